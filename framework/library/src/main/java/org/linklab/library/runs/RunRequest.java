package org.linklab.library.runs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Settings;

/**
 * One experiment as a front names it, by a file and the settings that override it, and the folder that it goes to.
 *
 * @param amongSeveral whether {@code --out} names the parent of several run folders
 */
public record RunRequest(Optional<Path> file, Settings flags, boolean amongSeveral) {
    private static final Path RESULTS = Path.of("results");
    private static final int MAX_NAME = 60;

    public Experiment read(Consumer<String> warnings) {
        return file.map(path -> Experiment.read(path, flags, warnings)).orElseGet(() -> Experiment.of(flags));
    }

    /** Opens the named folder. With none named, it is the first of name, name-2, ... that holds nothing in the way. */
    public RecordedRun open(
            RecordedRun.Prepared prepared,
            BatchRunner runner,
            Supplier<Catalogue> plugins,
            Run.OnChange policy,
            String command,
            Consumer<String> notes) {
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
                    plugins,
                    command);
        }
        for (int copy = 1; ; copy++) {
            RecordedRun run =
                    new RecordedRun(RESULTS.resolve(copy == 1 ? name : name + "-" + copy), runner, plugins, command);
            Optional<String> conflict = run.run().conflict(prepared.resolved(), policy);
            if (conflict.isEmpty()) {
                return run;
            }
            run.close();
            notes.accept(run.path() + " holds other results and is left as it is: " + conflict.get());
        }
    }

    /** Returns the folder that is named after the file, unless the experiment names its own. */
    public Optional<Path> folderByName(Experiment experiment) {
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
}
