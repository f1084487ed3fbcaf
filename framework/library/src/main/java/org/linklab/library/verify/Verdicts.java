package org.linklab.library.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.program.ProgramSource;
import org.linklab.report.Table;
import org.linklab.testkit.Check;

/** Runs the testkit on the factories of some jars, each loaded as a run would load it, and keeps the results. */
public final class Verdicts {
    private final List<Path> jars;
    private final List<Path> folders;
    private final List<String> given;
    private final Table table = new Table("jar", "component", "checks", "result", "detail");
    private final Set<String> warnings = new LinkedHashSet<>();
    private int passed;
    private int failed;
    private int unchecked;

    /**
     * Checks the jars.
     *
     * @param folders where the other plugins are
     * @param given components to check in place of the examples, presets and guesses, and codes to try decoders on
     */
    public Verdicts(List<Path> jars, List<Path> folders, List<String> given) {
        this.jars = jars.stream().flatMap(jar -> pluginsAt(jar).stream()).toList();
        this.folders = folders;
        this.given = given;
        this.jars.forEach(this::verify);
    }

    private static List<Path> pluginsAt(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException("there is no file " + path
                    + "; name the jar that mvn package left in target, a Python script or a plugin's folder");
        }
        List<Path> plugins = PluginHost.pluginsAt(path);
        if (plugins.isEmpty()) {
            throw new BadInputException(path + " holds no jar, no " + ProgramSource.MANIFEST
                    + " and no script with the line 'from linklab import plugin'");
        }
        return plugins;
    }

    /** Returns a row for each component that passed, and for each fault. */
    public Table table() {
        return table;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public boolean anyFailed() {
        return failed > 0;
    }

    /** Returns whether no arguments were found for some factory. */
    public boolean anyUnchecked() {
        return unchecked > 0;
    }

    public String summary() {
        return passed + " checks passed and " + failed + " failed"
                + (unchecked > 0 ? "; " + unchecked + " of the factories could not be checked." : ".");
    }

    private void verify(Path jar) {
        try (PluginHost host = startWith(jar);
                Catalogue catalogue = host.lease()) {
            BundleStatus status = host.bundles().get(0);
            if (status.state() == BundleStatus.State.REFUSED) {
                throw new BadInputException(status.sentence());
            }
            warnings.addAll(host.problems());
            List<Verification.Subject> subjects =
                    new Verification(catalogue, status, given, jars.size() == 1, warnings::add).subjects();
            if (subjects.isEmpty()) {
                table.add(jar.getFileName(), "", 0, "loads", "a library, with no factory to check");
            }
            subjects.forEach(subject -> check(jar, subject));
        }
    }

    /** Loads the jar with all other plugins but its own earlier builds, which would make its names ambiguous. */
    private PluginHost startWith(Path jar) {
        PluginHost host = PluginHost.start(
                Stream.of(List.of(jar), folders, jars).flatMap(List::stream).toList());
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
