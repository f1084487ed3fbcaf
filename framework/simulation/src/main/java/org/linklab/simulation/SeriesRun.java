package org.linklab.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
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
    private static final AtomicLong MADE = new AtomicLong();

    private final long number = MADE.getAndIncrement();
    private final Set<PointRun> open = new LinkedHashSet<>();
    private long decodings;
    private boolean onTrial;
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
        decodings = points.values().stream().mapToLong(PointRun::decodings).sum();
    }

    /** Returns what orders the series by their age. */
    long number() {
        return number;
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
        onTrial = wanted.stream().allMatch(point -> point.tally().frames() == 0);
    }

    void stop(BatchRunner runner) {
        points.values().forEach(point -> point.workTo(null));
        wanted = List.of();
        open.clear();
        if (work != null) {

            runner.release(work.entry.chain(), work.done);
            work = null;
        }
    }

    private void plan(Plan plan) {
        StopRule rule = plan.sweep().limit(plan.stop());
        DoubleFunction<PointRun> at = x -> {
            PointRun point = points.computeIfAbsent(x, key -> new PointRun(pointAt(key)));
            point.workTo(rule);
            return point;
        };
        wanted = plan
                .sweep()
                .wanted(x -> Optional.of(at.apply(x))
                        .filter(point -> !point.open())
                        .map(point -> point.result(false))
                        .filter(point -> !undecided(point, plan.sweep().target()))
                        .map(PointResult::bler))
                .stream()
                .map(at::apply)
                .toList();
        open.clear();
        wanted.stream().filter(PointRun::open).forEach(open::add);
    }

    /** A point that ran out of time before its first error does not say on which side of a target it lies. */
    private static boolean undecided(PointResult point, double target) {
        return point.stopReason() == StopReason.TIME
                && point.bler() == 0
                && point.interval().high() > target;
    }

    /** Counts what has come in for a point. */
    void collect(PointRun point, Scheduler scheduler) {
        if (work == null) {
            return;
        }
        long before = point.decodings();
        try {
            point.collect();
        } catch (PluginFailure | BadInputException e) {
            failure = String.valueOf(e.getMessage());
            System.getLogger(Run.class.getName()).log(System.Logger.Level.DEBUG, failure, e);
            refused = e instanceof BadInputException;
            stop(scheduler.runner());
            return;
        } finally {
            decodings += point.decodings() - before;
        }
        boolean passed = onTrial && point.tally().frames() > 0;
        onTrial &= !passed;
        if (!point.open()) {
            open.remove(point);
        }
        if (passed || open.isEmpty()) {
            moveOn(scheduler);
        }
    }

    /** Moves the sweep on, puts its points in line, and lets go of the chain once nothing is left to do. */
    void moveOn(Scheduler scheduler) {
        if (work != null && open.isEmpty()) {
            plan(work.entry.plan());
        }
        if (open.isEmpty()) {
            stop(scheduler.runner());
        }
        open.forEach(point -> scheduler.offer(this, point));
    }

    boolean active() {
        return work != null;
    }

    boolean refused() {
        return refused;
    }

    int openPoints() {
        return open.size();
    }

    /** Until one batch of a chain has come back, only one is sent, so that a plugin which hangs takes one thread. */
    boolean admits(PointRun point) {
        return open.contains(point) && (!onTrial || point.equals(open.iterator().next()));
    }

    CompletableFuture<?> send(PointRun point, BatchRunner runner) {
        return point.send(Objects.requireNonNull(work).entry, runner);
    }

    /** Returns a guess at the time still needed by so many workers, or NaN. */
    double secondsNeeded(double workers) {
        return work == null ? 0 : new Forecast(work.entry.plan(), points.values()).seconds(wanted, workers);
    }

    long decodings() {
        return decodings;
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

    /** Returns what made its estimates, if it has any that say. */
    Optional<String> estimator() {
        return points.values().stream()
                .map(point -> point.estimation().source())
                .filter(source -> !source.isEmpty())
                .findFirst();
    }
}
