package org.linklab.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.text.Names;
import org.linklab.report.RecordedRun;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Settings;

/**
 * One experiment as the command line names it, and the folder that it goes to.
 *
 * @param amongSeveral whether {@code --out} names the parent of several run folders
 */
record RunRequest(Optional<Path> file, Settings flags, boolean amongSeveral) {
    private static final Path RESULTS = Path.of("results");
    private static final int MAX_NAME = 60;

    Experiment read() {
        return file.map(path -> Experiment.read(path, flags, Warnings::show)).orElseGet(() -> Experiment.of(flags));
    }

    /** Opens the named folder. With none named, it is the first of name, name-2, ... that holds nothing in the way. */
    RecordedRun open(RecordedRun.Prepared prepared, BatchRunner runner, Run.OnChange policy) {
        if (prepared.resolved().entries().isEmpty()) {
            prepared.resolved().requireWhole();
        }
        Experiment experiment = prepared.resolved().experiment();
        String name = name(experiment);
        if (experiment.out().isPresent()) {
            return new RecordedRun(
                    amongSeveral
                            ? experiment.out().get().resolve(name)
                            : experiment.out().get(),
                    runner,
                    commandLine());
        }
        for (int copy = 1; ; copy++) {
            RecordedRun run =
                    new RecordedRun(RESULTS.resolve(copy == 1 ? name : name + "-" + copy), runner, commandLine());
            Optional<String> conflict = run.run().conflict(prepared.resolved(), policy);
            if (conflict.isEmpty()) {
                return run;
            }
            run.close();
            Streams.note(run.path() + " holds other results and is left as it is: " + conflict.get());
        }
    }

    /** Returns the folder that is named after the file, unless the experiment names its own. */
    Optional<Path> folderByName(Experiment experiment) {
        return experiment.out().isPresent() && !amongSeveral
                ? Optional.empty()
                : Optional.of(experiment.out().orElse(RESULTS).resolve(name(experiment)));
    }

    private String name(Experiment experiment) {
        if (file.isPresent()) {
            return String.valueOf(file.get().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        }
        String codes = experiment.plans().stream()
                .map(plan -> Names.normalise(plan.chain().code()))
                .distinct()
                .collect(Collectors.joining("_"));
        String safe = codes.replace("=", "").replaceAll("[^a-z0-9_]+", "-");
        return safe.substring(0, Math.min(safe.length(), MAX_NAME));
    }

    /** Returns the command line, quoted for a POSIX shell. */
    static String commandLine() {
        return Stream.concat(Stream.of("linklab"), Main.arguments().stream())
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
