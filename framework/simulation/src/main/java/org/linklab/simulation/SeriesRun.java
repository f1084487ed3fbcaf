package org.linklab.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

/** One curve of a run: its stored points and, while there is work on it, its plan and chain. */
final class SeriesRun {
    private final Map<Double, PointRun> points = new TreeMap<>();
    private Series identity;
    private String failure;
    private boolean refused;
    private @Nullable Work work;
    private List<PointRun> wanted = List.of();

    /** What is being worked on, and what to do when that ends. */
    private record Work(ResolvedExperiment.Entry entry, Runnable done) {}

    SeriesRun(Series stored) {
        identity = stored;
        failure = stored.failure();
        stored.points().forEach(point -> points.put(point.x(), new PointRun(pointAt(point.x()), point)));
    }

    private Point pointAt(double x) {
        return new Point(identity.axis(), x, identity.seed(), identity.noiseOnly());
    }

    Series identity() {
        return identity;
    }

    void rename(String label) {
        identity = identity.labelled(label);
    }

    void start(ResolvedExperiment.Entry entry, Runnable done, BatchRunner runner) {
        stop(runner);
        failure = "";
        refused = false;
        work = new Work(entry, done);
        if (!entry.plan().varied().isEmpty()) {
            identity = identity.varying(entry.plan().varied());
        }
        plan(entry.plan());
    }

    void stop(BatchRunner runner) {
        points.values().forEach(point -> point.workTo(null));
        wanted = List.of();
        if (work != null) {
            runner.release(work.entry.chain(), work.done);
            work = null;
        }
    }

    private void plan(Plan plan) {
        StopRule rule = plan.sweep().limit(plan.stop());
        DoubleFunction<PointRun> open = x -> {
            PointRun point = points.computeIfAbsent(x, key -> new PointRun(pointAt(key)));
            point.workTo(rule);
            return point;
        };
        wanted = plan
                .sweep()
                .wanted(x -> Optional.of(open.apply(x))
                        .filter(point -> !point.open())
                        .map(point -> point.result(false))
                        .filter(point -> !undecided(point, plan.sweep().target()))
                        .map(PointResult::bler))
                .stream()
                .map(open::apply)
                .toList();
    }

    /** A point that ran out of time before its first error does not say on which side of a target it lies. */
    private static boolean undecided(PointResult point, double target) {
        return point.stopReason() == StopReason.TIME
                && point.bler() == 0
                && point.interval().high() > target;
    }

    /** Counts what has come in, moves the sweep on, and lets go of the chain once nothing is left to do. */
    void collect(BatchRunner runner) {
        if (work == null) {
            return;
        }
        Plan plan = work.entry.plan();
        try {
            wanted.forEach(PointRun::collect);
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof PluginFailure || e.getCause() instanceof BadInputException)) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
            failure = String.valueOf(e.getCause().getMessage());
            System.getLogger(Run.class.getName()).log(System.Logger.Level.DEBUG, failure, e.getCause());
            refused = e.getCause() instanceof BadInputException;
            stop(runner);
            return;
        }
        if (wanted.stream().noneMatch(PointRun::open)) {
            plan(plan);
        }
        if (wanted.stream().noneMatch(PointRun::open)) {
            stop(runner);
        }
    }

    boolean active() {
        return work != null;
    }

    boolean refused() {
        return refused;
    }

    List<PointRun> wanted() {
        return wanted;
    }

    /** Until one batch of a chain has come back, only one is sent, so that a plugin which hangs takes one thread. */
    Stream<PointRun> wantingBatches() {
        boolean onTrial = wanted.stream().allMatch(point -> point.tally().frames() == 0);
        return onTrial && wanted.stream().anyMatch(point -> point.underWay() > 0)
                ? Stream.empty()
                : wanted.stream().filter(PointRun::wantsBatch);
    }

    ResolvedExperiment.Entry entry() {
        return Objects.requireNonNull(work).entry;
    }

    /** Returns a guess at the time still needed by so many workers, or NaN. */
    double secondsNeeded(double workers) {
        return work == null ? 0 : new Forecast(work.entry.plan(), points.values()).seconds(wanted, workers);
    }

    long frames() {
        return points.values().stream()
                .mapToLong(point -> point.tally().frames())
                .sum();
    }

    Series result() {
        List<PointResult> results = points.values().stream()
                .filter(point -> point.tally().frames() > 0)
                .map(point -> point.result(!failure.isEmpty()))
                .toList();
        return new Series(
                identity.label(),
                identity.chain(),
                identity.axis(),
                identity.seed(),
                results,
                failure,
                identity.varied(),
                identity.noiseOnly());
    }
}
