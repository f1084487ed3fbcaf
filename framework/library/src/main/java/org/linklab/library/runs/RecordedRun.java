package org.linklab.library.runs;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Release;
import org.linklab.kernel.chain.Chain;
import org.linklab.report.Comparison;
import org.linklab.report.ResultTable;
import org.linklab.report.RunReport;
import org.linklab.report.Table;
import org.linklab.report.TargetTable;
import org.linklab.simulation.Recipe;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.ExperimentWriter;
import org.linklab.simulation.experiment.Sweep;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Provenance;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * A {@link Run} that lives in a folder: it goes on from what is stored there, saves every few seconds, and writes the
 * table, plots and report. Both {@code run} and the lab drive this. Any thread may call it.
 */
public final class RecordedRun implements AutoCloseable {
    private static final long SAVE_NANOS = 2_000_000_000L;

    /** A large run is saved less often, so that it works this many times as long as it saves. */
    private static final int WORK_PER_SAVE = 10;

    /** An experiment with its chains built and its bounds computed, so that nothing in it can still be refused. */
    public record Prepared(ResolvedExperiment resolved, BoundCurves bounds, List<Curve> curves) {
        /** Checks an experiment against the plugins, or throws {@link BadInputException}. */
        public static Prepared of(Experiment experiment, Catalogue catalogue, double hangSeconds) {
            return of(ResolvedExperiment.of(experiment, catalogue, hangSeconds), catalogue);
        }

        /** Does the same for chains that are built already. */
        public static Prepared of(ResolvedExperiment built, Catalogue catalogue) {
            Bounds installed = Bounds.in(catalogue);
            Experiment experiment = built.experiment();
            ResolvedExperiment resolved = built.checkedBy(entry -> installed.floors(
                    entry.chain().description(), entry.plan().sweep().axis()));
            List<Chain> chains = resolved.entries().stream()
                    .map(ResolvedExperiment.Entry::chain)
                    .toList();
            List<Double> points = experiment.plans().stream()
                    .flatMap(plan -> plan.sweep().points().stream())
                    .distinct()
                    .sorted()
                    .toList();
            Axis axis = experiment.plans().get(0).sweep().axis();
            FigureCheck.require(resolved);
            BoundCurves bounds =
                    BoundCurves.of(installed, chains.isEmpty() ? List.of() : experiment.bounds(), chains, axis);
            return new Prepared(resolved, bounds, bounds.over(points));
        }
    }

    private final RunFolder folder;
    private final Run run;
    private final Supplier<Catalogue> plugins;
    private final String command;
    private final String engine;
    private final Recipe recipe;
    private final Set<Path> filesRead = new LinkedHashSet<>();
    private List<Curve> bounds = List.of();

    /** The bounds of searches for a BLER, whose span is known only once they have run. */
    private final List<BoundCurves> boundsOfSearches = new ArrayList<>();

    private final Queue<String> lateWarnings = new ConcurrentLinkedQueue<>();

    private long nextSave = System.nanoTime() + SAVE_NANOS;

    /**
     * Opens a folder, or throws {@link BadInputException} if it is in use, damaged or somebody else's.
     *
     * @param plugins lends the bounds to which a report measures gaps
     * @param command the command line, for the record
     */
    public RecordedRun(Path path, BatchRunner runner, Supplier<Catalogue> plugins, String command) {
        this.plugins = plugins;
        folder = RunFolder.open(path);
        this.command = command;
        engine = runner.describe();
        run = new Run(runner, folder.stored().map(RunRecord::series).orElse(List.of()));
        recipe = new Recipe(folder.stored());
        folder.stored().ifPresent(stored -> keep(stored.bounds()));
    }

    private void keep(List<Curve> curves) {
        bounds = Curve.joined(Stream.concat(bounds.stream(), curves.stream()));
    }

    public Path path() {
        return folder.path();
    }

    /** Returns the engine, to stop it or to ask how far it is. */
    public Run run() {
        return run;
    }

    /**
     * Starts work on an experiment, and returns the labels of its series.
     *
     * @param done runs once the experiment's catalogue can be closed
     * @throws BadInputException if it conflicts with what is stored; then {@code done} is not run
     */
    public synchronized List<String> add(Prepared prepared, Run.OnChange policy, Runnable done) {
        run.conflict(prepared.resolved, policy).ifPresent(reason -> {
            throw new BadInputException(
                    path() + " holds other results, which were left as they are: " + reason
                            + ". Choose another folder with --out; a changed chain on the same axis can also join under another label");
        });
        List<String> labels = run.add(prepared.resolved, policy, () -> {
            try {
                lateWarnings.addAll(prepared.resolved.warningsAt(run.series()));
            } finally {
                done.run();
            }
        });
        recipe.add(prepared.resolved, labels, run.series());
        keep(prepared.curves);
        prepared.resolved
                .entries()
                .forEach(entry -> entry.chain()
                        .files()
                        .keySet()
                        .forEach(name ->
                                filesRead.add(entry.plan().folderOf(name).resolve(name))));
        if (prepared.resolved.entries().stream()
                .anyMatch(entry -> entry.plan().sweep().goal() == Sweep.Goal.FIND)) {
            boundsOfSearches.add(prepared.bounds);
        }
        save();
        return labels;
    }

    /** Deletes some series with their counts, and the bounds that were theirs alone. {@link #publish} saves that. */
    public synchronized void remove(Collection<String> labels) {
        List<String> present = run.series().stream().map(Series::label).toList();
        if (!present.containsAll(labels) || labels.containsAll(present)) {
            throw new BadInputException(
                    labels.containsAll(present)
                            ? "a run keeps at least one curve; start a new run instead"
                            : "this run has no curve '" + Names.brief(String.join(", ", labels)) + "'");
        }
        run.remove(labels);
        List<Series> left = run.series();
        recipe.keepOnly(left);
        bounds = bounds.stream()
                .filter(bound -> left.stream().anyMatch(series -> series.chain().k() == bound.k()))
                .toList();
    }

    /** Returns the files that the parameters of this run's chains name. A change to one makes a new series. */
    public synchronized List<Path> filesRead() {
        return List.copyOf(filesRead);
    }

    /** Moves the run on, and saves if it is time to. Returns whether work is left. */
    public boolean step() {
        boolean active = run.step();
        synchronized (this) {
            if (active && System.nanoTime() - nextSave > 0) {
                save();
            }
        }
        return active;
    }

    private RunRecord save() {
        long start = System.nanoTime();
        RunRecord record = record();
        folder.save(record);
        long end = System.nanoTime();
        nextSave = end + Math.max(SAVE_NANOS, WORK_PER_SAVE * (end - start));
        return record;
    }

    /** Returns what each curve needs for the targets. */
    public Table targets() {
        try (Catalogue catalogue = plugins.get()) {
            return TargetTable.of(Comparison.of(record(), Bounds.in(catalogue)));
        }
    }

    /** Returns the results so far. */
    public synchronized RunRecord record() {
        Experiment whole = recipe.experiment();
        String java = System.getProperty("java.vm.name") + " " + System.getProperty("java.version") + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch");
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        Provenance provenance =
                new Provenance(command, ExperimentWriter.write(whole), Release.VERSION, java, engine, now);
        return new RunRecord(
                RunRecord.FORMAT,
                whole.title(),
                run.series(),
                bounds,
                whole.mlBound(),
                whole.targets(),
                provenance,
                whole.figures());
    }

    /** Saves, and writes the files that people read. Returns a sentence about each that could not be drawn, and about each doubtful estimate. */
    public synchronized List<String> publish() {
        List<Double> measured = run.series().stream()
                .flatMap(series -> series.points().stream())
                .map(PointResult::x)
                .toList();
        if (!measured.isEmpty()) {
            boundsOfSearches.forEach(each -> keep(each.over(measured)));
        }
        if (!run.active()) {
            boundsOfSearches.clear();
        }
        RunRecord record = save();
        try (Catalogue catalogue = plugins.get()) {
            List<String> warnings = new ArrayList<>(RunReport.write(record, Bounds.in(catalogue), path()));
            warnings.addAll(ResultTable.doubts(record.series()));
            Stream.generate(lateWarnings::poll).takeWhile(Objects::nonNull).forEach(warnings::add);
            return warnings;
        }
    }

    @Override
    public void close() {
        run.stop();
        folder.close();
    }
}
