package org.linklab.simulation.results;

import org.linklab.kernel.chain.Tally;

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
    /** Returns the 95% Clopper-Pearson limits of the block error rate. */
    public Interval interval() {
        return Interval.clopperPearson(tally.blockErrors(), tally.frames());
    }
}
