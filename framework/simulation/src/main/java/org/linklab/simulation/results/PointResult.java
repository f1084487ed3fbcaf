package org.linklab.simulation.results;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.experiment.StopRule;

/**
 * One point of a curve: the counts of its frames from 0 on, and perhaps an estimate. It shows the better of the two.
 *
 * @param seconds the point's own simulation time: the time that workers spent on it, over the number that ran at once
 * @param workerSeconds the time that workers spent on it, added up; over the frames, it is the cost of one frame
 * @param estimation the work of a method other than counting, which is never added to the counts
 * @param objection what the counts of the curve's other points say against the estimate; else empty
 */
public record PointResult(
        double x,
        Tally tally,
        double seconds,
        double workerSeconds,
        StopReason stopReason,
        Estimation estimation,
        String objection) {
    /** A count of so many errors is better than an estimate that is in doubt. */
    private static final int SOUND_COUNT = 10;

    /** Makes a point that stands alone. */
    public PointResult(
            double x, Tally tally, double seconds, double workerSeconds, StopReason stopReason, Estimation estimation) {
        this(x, tally, seconds, workerSeconds, stopReason, estimation, "");
    }

    /** Makes a point that was only counted. */
    public PointResult(double x, Tally tally, double seconds, double workerSeconds, StopReason stopReason) {
        this(x, tally, seconds, workerSeconds, stopReason, Estimation.NONE);
    }

    PointResult objecting(String reason) {
        return new PointResult(x, tally, seconds, workerSeconds, stopReason, estimation, reason);
    }

    private boolean hasEstimate() {
        return !estimation.replicas().isEmpty() && estimation.sample().size() > 1 && estimation.sum(Replica.BLER) > 0;
    }

    /** Returns the 95% limits of Clopper and Pearson for the counts. */
    Interval counted() {
        return Interval.clopperPearson(tally.blockErrors(), tally.frames());
    }

    /** Returns whether there is an estimate whose interval does not meet that of the counts. */
    public boolean refuted() {
        if (!hasEstimate()) {
            return false;
        }
        Interval counted = counted();
        Interval estimate = estimation.interval(Replica.BLER);
        return counted.above(estimate) || estimate.above(counted);
    }

    /** Returns whether the error rate is an estimate: there is one, the counts allow it, and it is the more precise. */
    public boolean estimated() {
        return hasEstimate()
                && !refuted()
                && estimation.precision() < counted().relativeTo(tally.bler())
                && (tally.blockErrors() < SOUND_COUNT || estimation.doubt().isEmpty());
    }

    /** Returns the block error rate, estimated or counted. */
    public double bler() {
        return estimated() ? estimation.mean(Replica.BLER) : tally.bler();
    }

    /** Returns the 95% limits of the block error rate. */
    public Interval interval() {
        return estimated() ? estimation.interval(Replica.BLER) : counted();
    }

    /** Returns the mean number of wrong message bits in a frame. */
    public double bitErrorsPerFrame() {
        return estimated() ? estimation.mean(Replica.BIT_ERRORS) : (double) tally.bitErrors() / tally.frames();
    }

    /** Returns the rate of the errors that an ML decoder makes too. */
    public double mlLowerBound() {
        return estimated() ? estimation.mean(Replica.ML) : (double) tally.mlErrors() / tally.frames();
    }

    /** Returns the block errors that were counted, or those that would give an estimate's precision. */
    public long evidence() {
        return estimated()
                ? (long) Math.min(1e12, Math.max(1, Math.pow(1.96 / estimation.precision(), 2)))
                : tally.blockErrors();
    }

    /** Returns why an estimate should not be trusted or is not shown, if there is a reason. */
    public Optional<String> doubt() {
        if (refuted()) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "it is %.2e, but %d errors were counted in %d frames, so the point shows its counts",
                    estimation.mean(Replica.BLER),
                    tally.blockErrors(),
                    tally.frames()));
        }
        if (estimated()) {
            String reasons = Stream.of(objection, estimation.doubt().orElse(""), shortfall())
                    .filter(reason -> !reason.isEmpty())
                    .collect(Collectors.joining("; "));
            return Optional.of(reasons).filter(any -> !any.isEmpty());
        }
        if (estimation.method().equals(Estimation.COUNT) || hasEstimate()) {
            return Optional.empty();
        }
        return switch (stopReason) {
            case TIME -> Optional.of("time ran out before there was one, so the point shows only its counts");
            case REPLICAS ->
                Optional.of(
                        "no error was found, so the rate is 0 or below 1e-300, and the point shows only its counts");
            default -> Optional.empty();
        };
    }

    private String shortfall() {
        if (stopReason != StopReason.REPLICAS && stopReason != StopReason.TIME) {
            return "";
        }
        String remedy = stopReason == StopReason.TIME
                ? "; a longer --time goes on with it"
                : estimation.sample().size() < StopRule.MAX_REPLICAS ? "; a smaller --precision goes on with it" : "";
        return String.format(
                Locale.ROOT, "it ended short of its precision, at %.1f%%%s", 100 * estimation.precision(), remedy);
    }
}
