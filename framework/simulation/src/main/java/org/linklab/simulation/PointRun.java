package org.linklab.simulation;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.BatchStream;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.StopReason;

/**
 * One point under way. Batches are counted strictly in the order of their frames. One that was sent with a looser error
 * limit than holds by its turn, and reaches that limit, is run again, so the point ends at the very frame of its last error.
 */
final class PointRun {
    private static final int GROWTH = 4;
    /** The first batches are small, and their time is mostly that of loading and compiling. */
    private static final int WARM_UP_BATCHES = 4;

    /** In seconds. A decoder that likes large batches gets them, unless they would take longer than this. */
    private static final double LONGEST_BATCH = 5;

    /** The growth above is for an engine that takes so many batches in a second; a slower one needs more. */
    private static final double BATCHES_A_SECOND = 40;

    /** The most of a time limit that one batch may take. */
    private static final double SHARE_OF_TIME = 0.25;

    /** A batch holds this many times the frames that seem to be needed, so that a second is seldom wanted. */
    private static final double SURPLUS = 1.2;

    /** The weight of the earlier batches in the recent cost of a frame. */
    private static final double MEMORY = 0.8;

    private final Point point;
    private final BatchStream<Batch.Count, Tally> pending = new BatchStream<>();
    private final ReplicaRun replicas;
    private Tally tally = Tally.EMPTY;
    private double seconds;
    private double workerSeconds;

    /** Kept apart, so that the recorded time over the frames stays the cost of a frame. */
    private double replicaSeconds;

    private StopReason storedReason = StopReason.INTERRUPTED;
    private @Nullable StopRule rule;
    private boolean refuted;
    private long nextFrame;
    private long lastBatchFrames;
    private double secondsPerFrame;
    private int batches;
    private double recentSeconds;
    private double recentFrames;

    PointRun(Point point) {
        this(point, new PointResult(point.x(), Tally.EMPTY, 0, 0, StopReason.INTERRUPTED));
    }

    PointRun(Point point, PointResult stored) {
        this.point = point;
        replicas = new ReplicaRun(point, stored.estimation());
        tally = stored.tally();
        seconds = stored.seconds();
        workerSeconds = stored.workerSeconds();
        storedReason = stored.stopReason();
        nextFrame = tally.frames();
    }

    /** Sets the rule to work to, or with null, stops the work. */
    void workTo(@Nullable StopRule newRule) {
        if (!Objects.equals(rule, newRule)) {
            storedReason = reason();
            rule = newRule;
            settleMethod();
            discardPending();
        }
    }

    private void settleMethod() {
        if (rule != null) {
            replicas.setInForce(rule.estimates(tally));
            refuted = rule.estimates(tally)
                    && replicas.verdict(rule).isPresent()
                    && resultFor(StopReason.FRAMES).refuted();
        }
    }

    private long countingLimit(StopRule limits) {
        return limits.countingLimit(tally, refuted);
    }

    private boolean estimates(StopRule limits) {
        return limits.estimates(tally) && tally.frames() >= countingLimit(limits);
    }

    private Optional<StopReason> reached(StopRule limits) {
        return estimates(limits) ? replicas.reached(limits, seconds) : limits.reached(tally, seconds);
    }

    boolean open() {
        return rule != null && reached(rule).isEmpty();
    }

    /** Returns why the work ended on whichever the point shows, its counts or its estimate. */
    private StopReason reason() {
        if (rule == null) {
            return storedReason;
        }
        StopReason reason = reached(rule).orElse(StopReason.INTERRUPTED);
        if (reason == StopReason.INTERRUPTED || replicas.estimation().replicas().isEmpty()) {
            return reason;
        }
        if (resultFor(reason).estimated()) {
            return estimates(rule)
                    ? reason
                    : rule.rare() ? replicas.verdict(rule).orElse(reason) : storedReason;
        }
        boolean outdone = estimates(rule) && reason != StopReason.TIME && (tally.blockErrors() > 0 || refuted);
        return outdone ? StopReason.FRAMES : reason;
    }

    Tally tally() {
        return tally;
    }

    /** Returns the frames that were decoded, for counts and in replicas. */
    long decodings() {
        return tally.frames() + replicas.decodings();
    }

    double workerSeconds() {
        return workerSeconds + replicaSeconds;
    }

    /** Returns the number of batches sent and not yet counted. */
    int sent() {
        return pending.size() + replicas.sent();
    }

    int underWay() {
        return pending.underWay() + replicas.underWay();
    }

    void charge(double elapsed) {
        seconds += elapsed;
    }

    /** Returns a guess at the frames still needed, from the error rate so far. */
    double framesNeeded() {
        if (rule == null || !open()) {
            return 0;
        }
        double forErrors = (double) rule.errorsLeft(tally)
                * (double) (tally.frames() + Signal.FRAMES)
                / (double) (tally.blockErrors() + 1);
        return Math.min((double) (countingLimit(rule) - tally.frames()), forErrors);
    }

    double x() {
        return point.x();
    }

    double seconds() {
        return seconds;
    }

    /** Returns a worker's time for a frame over the last batches, once there have been enough. */
    OptionalDouble steadyCost() {
        return batches > WARM_UP_BATCHES ? OptionalDouble.of(recentSeconds / recentFrames) : OptionalDouble.empty();
    }

    /** Returns a guess at the time that one worker still needs for the replicas, or NaN. */
    double replicaSecondsNeeded() {
        return rule == null || !estimates(rule) ? Double.NaN : replicas.secondsNeeded(rule);
    }

    /** Returns whether another batch is likely to be needed. The first goes alone, and shows what a frame costs. */
    boolean wantsBatch() {
        if (rule != null && estimates(rule)) {
            return open() && replicas.wantsMore(rule);
        }
        return open()
                && (pending.size() == 0
                        || (lastBatchFrames > 0 && (double) (nextFrame - tally.frames()) < framesNeeded()));
    }

    CompletableFuture<?> send(ResolvedExperiment.Entry entry, BatchRunner runner) {
        Chain chain = entry.chain();
        StopRule limits = Objects.requireNonNull(rule);
        if (estimates(limits)) {
            return replicas.send(entry, runner);
        }
        double budget = limits.seconds() > 0
                ? Math.min(runner.batchSeconds(), SHARE_OF_TIME * limits.seconds())
                : runner.batchSeconds();
        double growth = GROWTH * Math.max(1, runner.batchSeconds() * BATCHES_A_SECOND);
        double cost = Math.max(secondsPerFrame, 1e-9);
        double patience =
                limits.seconds() > 0 ? Math.min(LONGEST_BATCH, SHARE_OF_TIME * limits.seconds()) : LONGEST_BATCH;
        double affordable = Math.max(budget / cost, Math.min(chain.batchFrames(), patience / cost));
        double size = Math.min(Math.min(growth * (double) lastBatchFrames, affordable), SURPLUS * framesNeeded());
        long blocks = Math.max(1, (long) (size / Signal.FRAMES));
        long end = Math.min(countingLimit(limits), (nextFrame / Signal.FRAMES + blocks) * Signal.FRAMES);
        Batch.Count batch = new Batch.Count(point, nextFrame, end - nextFrame, limits.errorsLeft(tally));
        nextFrame = end;
        return pending.send(runner, chain, batch);
    }

    /** Counts the batches whose turn has come. Throws what the first failed one threw. */
    void collect() {
        while (open() && pending.ready()) {
            long maxErrors = pending.next().maxErrors();
            BatchResult<Tally> result = pending.take();
            lastBatchFrames = Math.max(Signal.FRAMES, result.value().frames());
            secondsPerFrame = result.seconds() / (double) lastBatchFrames;
            double kept = ++batches > WARM_UP_BATCHES ? MEMORY : 0;
            recentSeconds = kept * recentSeconds + result.seconds();
            recentFrames = kept * recentFrames + (double) lastBatchFrames;
            long errorsLeft = Objects.requireNonNull(rule).errorsLeft(tally);
            if (result.value().blockErrors() >= errorsLeft && maxErrors != errorsLeft) {
                discardPending();
            } else {
                tally = tally.plus(result.value());
                workerSeconds += result.seconds();
            }
        }
        settleMethod();
        while (open()) {
            OptionalDouble spent = replicas.collect(Objects.requireNonNull(rule));
            if (spent.isEmpty()) {
                break;
            }
            replicaSeconds += spent.getAsDouble();
            settleMethod();
        }
        if (!open()) {
            discardPending();
        }
    }

    private void discardPending() {
        pending.cancel();
        replicas.discardPending();
        nextFrame = tally.frames();
    }

    PointResult result(boolean failed) {
        StopReason reason = reason();
        return resultFor(failed && reason == StopReason.INTERRUPTED ? StopReason.FAILED : reason);
    }

    private PointResult resultFor(StopReason reason) {
        return new PointResult(point.x(), tally, seconds, workerSeconds, reason, replicas.estimation());
    }

    Estimation estimation() {
        return replicas.estimation();
    }
}
