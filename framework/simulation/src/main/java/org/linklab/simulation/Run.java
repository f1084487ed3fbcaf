package org.linklab.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.linklab.api.BadInputException;
import org.linklab.kernel.Catalogue;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.results.Series;

/**
 * A set of curves being measured. Any thread may add experiments, stop the work or read the results; one thread calls
 * {@link #step} over and over.
 */
public final class Run {
    /** What to do with a chain whose label is taken by a series of another identity. */
    public enum OnChange {
        REFUSE,
        ADD_BESIDE
    }

    private static final long PATIENCE_MILLIS = 50;

    private final BatchRunner runner;
    private final List<SeriesRun> series = new ArrayList<>();
    private final Semaphore arrivals = new Semaphore(0);
    private final List<SeriesRun> started = new ArrayList<>();
    private final Scheduler scheduler;
    private final Countdown countdown = new Countdown();
    private long lastStep = System.nanoTime();

    /** Makes a run that goes on from stored series. */
    public Run(BatchRunner runner, List<Series> stored) {
        this.runner = runner;
        scheduler = new Scheduler(runner, arrivals::release);
        stored.forEach(each -> series.add(new SeriesRun(each)));
    }

    /** Runs an experiment to its end on every core, with no folder, and returns its curves. */
    public static List<Series> toEnd(Experiment experiment, Catalogue catalogue) {
        try (BatchRunner runner = new LocalRunner()) {
            return toEnd(experiment, catalogue, runner);
        }
    }

    /** The same on a given engine. */
    public static List<Series> toEnd(Experiment experiment, Catalogue catalogue, BatchRunner runner) {
        return toEnd(ResolvedExperiment.of(experiment, catalogue, LocalRunner.HANG_SECONDS), runner);
    }

    /** The same for chains that are built already. */
    public static List<Series> toEnd(ResolvedExperiment resolved, BatchRunner runner) {
        resolved.requireWhole();
        Run run = new Run(runner, List.of());
        run.add(resolved, OnChange.REFUSE, () -> {});
        while (run.step()) {
            if (Thread.currentThread().isInterrupted()) {
                run.stop();
            }
        }
        return run.series();
    }

    /** Returns why an experiment cannot join this run, if it cannot. */
    public synchronized Optional<String> conflict(ResolvedExperiment experiment, OnChange policy) {
        return experiment.entries().stream()
                .flatMap(entry -> Admission.conflict(series, entry, policy).stream())
                .findFirst()
                .or(() -> policy == OnChange.REFUSE ? Admission.labelConflict(series, experiment) : Optional.empty());
    }

    /**
     * Starts work on an experiment. A chain that is here already goes on from its counts.
     *
     * @param done runs once none of the experiment's chains is in use, when their catalogue can be closed
     * @return each entry's label in this run
     */
    public synchronized List<String> add(ResolvedExperiment experiment, OnChange policy, Runnable done) {
        conflict(experiment, policy).ifPresent(reason -> {
            throw new BadInputException("the run holds other results: " + reason);
        });
        AtomicInteger inUse = new AtomicInteger(experiment.entries().size() + 1);
        Runnable release = () -> {
            if (inUse.decrementAndGet() == 0) {
                done.run();
            }
        };
        relabel(experiment);
        List<String> labels = new ArrayList<>();
        for (ResolvedExperiment.Entry entry : experiment.entries()) {
            Series fresh = entry.emptySeries();
            Optional<SeriesRun> known = Admission.match(series, fresh);
            SeriesRun target = known.orElseGet(() -> new SeriesRun(fresh));
            if (known.isEmpty()) {
                target.rename(Admission.freeLabel(series, fresh));
                series.add(target);
            }
            target.start(entry, release, runner);
            started.add(target);
            labels.add(target.identity().label());
        }
        release.run();
        arrivals.release();
        return labels;
    }

    /** All old labels are given up first, so that two series can trade theirs. */
    private void relabel(ResolvedExperiment experiment) {
        Map<SeriesRun, String> renames = Admission.renames(series, experiment);
        renames.keySet().forEach(known -> known.rename(""));
        renames.forEach((known, label) ->
                known.rename(Admission.freeLabel(series, known.identity().labelled(label))));
    }

    /** Gives up the series of some labels, with their counts. */
    public synchronized void remove(Collection<String> labels) {
        List<SeriesRun> gone = series.stream()
                .filter(each -> labels.contains(each.identity().label()))
                .toList();
        gone.forEach(each -> each.stop(runner));
        series.removeAll(gone);
    }

    /** Stops all work. The counts so far stay. */
    public synchronized void stop() {
        series.forEach(each -> each.stop(runner));
    }

    /** Waits briefly for results, counts them and sends more batches. Returns whether work is left. */
    public boolean step() {
        try {
            if (arrivals.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                arrivals.drainPermits();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return advance();
    }

    private synchronized boolean advance() {
        long now = System.nanoTime();
        // A longer gap is a machine that slept.
        double elapsed = Math.min((now - lastStep) * 1e-9, 5);
        lastStep = now;
        started.forEach(each -> each.moveOn(scheduler));
        started.clear();
        scheduler.step(elapsed);
        return active();
    }

    /** Returns whether there is work to do. */
    public synchronized boolean active() {
        return series.stream().anyMatch(SeriesRun::active);
    }

    /** Returns the curves as they are now. */
    public synchronized List<Series> series() {
        return series.stream().map(SeriesRun::result).toList();
    }

    /** Returns whether a chain ended because what the user asked of it turned out to be impossible. */
    public synchronized boolean refused() {
        return series.stream().anyMatch(SeriesRun::refused);
    }

    public synchronized Progress progress() {
        double workers = scheduler.pace().workers();
        return new Progress(
                series.stream().mapToInt(SeriesRun::openPoints).sum(),
                series.stream().mapToLong(SeriesRun::decodings).sum(),
                scheduler.pace().framesPerSecond(),
                countdown.left(
                        System.nanoTime() * 1e-9,
                        () -> series.stream()
                                .mapToDouble(each -> each.secondsNeeded(workers))
                                .sum()));
    }
}
