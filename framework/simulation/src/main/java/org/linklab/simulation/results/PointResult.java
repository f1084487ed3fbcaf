package org.linklab.simulation.results;

import java.util.Optional;
import org.linklab.kernel.chain.Tally;
import org.linklab.kernel.rare.Replica;

/**
 * One point of a curve: the counts of its frames from 0 on.
 *
 * @param seconds the point's own simulation time: the time that workers spent on it, over the number that ran at once
 * @param workerSeconds the time that workers spent on it, added up; over the frames, it is the cost of one frame
 * @param estimation the work of a method other than counting, which is never added to the counts
 */
public record PointResult(
        double x, Tally tally, double seconds, double workerSeconds, StopReason stopReason, Estimation estimation) {
    /** Makes a point that was only counted. */
    public PointResult(double x, Tally tally, double seconds, double workerSeconds, StopReason stopReason) {
        this(x, tally, seconds, workerSeconds, stopReason, Estimation.NONE);
    }
    /** Returns whether the error rate is an estimate. The counts are then only those that showed counting to be too slow. */
    public boolean estimated() {
        return !estimation.method().equals(Estimation.COUNT)
                && estimation.replicas().size() > 1
                && estimation.sum(Replica.BLER) > 0;
    }

    /** Returns the block error rate, estimated or counted. */
    public double bler() {
        return estimated() ? estimation.mean(Replica.BLER) : tally.bler();
    }

    /** Returns the 95% limits of the block error rate; for counts, those of Clopper and Pearson. */
    public Interval interval() {
        return estimated()
                ? estimation.interval(Replica.BLER)
                : Interval.clopperPearson(tally.blockErrors(), tally.frames());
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

    /** Returns why an estimate should not be trusted, if there is a reason. */
    public Optional<String> doubt() {
        if (estimated()) {
            return estimation.doubt();
        }
        return Optional.of(
                        stopReason == StopReason.TIME
                                ? "time ran out before there was one, so the point shows only its counts"
                                : "no error was found, so the rate is 0 or below 1e-300, and the point shows only its counts")
                .filter(any -> !estimation.method().equals(Estimation.COUNT)
                        && (stopReason == StopReason.TIME || stopReason == StopReason.REPLICAS));
    }
}
