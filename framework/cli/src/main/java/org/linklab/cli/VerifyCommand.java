package org.linklab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.report.Table;
import org.linklab.testkit.Check;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the testkit on the factories of a jar, loaded as a run would load it. */
@Command(
        name = "verify",
        description = "Check a plugin jar against the contracts: LLR sign, determinism, power and more.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "JAR", description = "The plugins.")
    List<Path> jars = new ArrayList<>();

    @Option(
            names = {"--code", "--decoder", "--modulator", "--channel", "--stage", "--harq"},
            paramLabel = "COMPONENT",
            description = "Check the plugin with these arguments, in place of its presets and small guessed values."
                    + " A code from another jar is one to try the decoders on. May be repeated.")
    List<String> given = new ArrayList<>();

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    private final Table table = new Table("jar", "component", "checks", "result", "detail");
    private int passed;
    private int failed;
    private int unchecked;

    @Override
    public Integer call() {
        for (Path jar : jars) {
            if (!Files.isRegularFile(jar)) {
                throw new BadInputException(
                        "there is no file " + jar + "; name the jar that mvn package left in target");
            }
        }
        Set<String> problems = new LinkedHashSet<>();
        jars.forEach(jar -> verify(jar, problems));
        problems.forEach(problem -> Streams.say("warning: " + problem));
        format.print(table);
        Streams.note(passed + " checks passed and " + failed + " failed"
                + (unchecked > 0 ? "; " + unchecked + " of the factories could not be checked." : "."));
        return failed > 0 ? Main.FAILED : unchecked > 0 ? Main.BAD_INPUT : Main.DONE;
    }

    private void verify(Path jar, Set<String> problems) {
        try (PluginHost host = startWith(jar);
                Catalogue catalogue = host.lease()) {
            BundleStatus status = host.bundles().get(0);
            if (status.state() == BundleStatus.State.REFUSED) {
                throw new BadInputException(status.sentence());
            }
            problems.addAll(host.problems());
            List<Verification.Subject> subjects =
                    new Verification(catalogue, status, given, jars.size() == 1).subjects();
            if (subjects.isEmpty()) {
                table.add(jar.getFileName(), "", 0, "loads", "a library, with no factory to check");
            }
            subjects.forEach(subject -> check(jar, subject));
        }
    }

    /** Loads the jar with all other plugins but its own earlier builds, which would make its names ambiguous. */
    private PluginHost startWith(Path jar) {
        PluginHost host = PluginHost.start(Stream.of(List.of(jar), plugins.folders(), jars)
                .flatMap(List::stream)
                .toList());
        List<BundleStatus> all = host.bundles();
        List<Path> kept = all.stream()
                .filter(status -> status.file().equals(jar)
                        || status.state() == BundleStatus.State.DUPLICATE
                        || !status.name().equals(all.get(0).name()))
                .map(BundleStatus::file)
                .toList();
        if (kept.size() == all.size()) {
            return host;
        }
        host.close();
        return PluginHost.start(kept);
    }

    private void check(Path jar, Verification.Subject subject) {
        // One fault fails several checks with the same words, which are shown once.
        Map<String, String> faults = new LinkedHashMap<>();
        for (Check check : subject.checks()) {
            try {
                check.run();
                passed++;
            } catch (AssertionError e) {
                faults.putIfAbsent(String.valueOf(e.getMessage()), check.name());
                failed++;
            }
        }
        int count = subject.checks().size();
        faults.forEach(
                (fault, rule) -> table.add(jar.getFileName(), subject.title(), count, "FAILED", rule + ": " + fault));
        if (faults.isEmpty()) {
            unchecked += count == 0 ? 1 : 0;
            table.add(jar.getFileName(), subject.title(), count, count == 0 ? "not checked" : "passed", subject.note());
        }
    }
}
