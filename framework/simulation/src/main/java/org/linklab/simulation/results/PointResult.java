package org.linklab.simulation.results;

import org.linklab.kernel.chain.Tally;

/**
 * One point of a curve: the counts of its frames from 0 on.
 *
 * @param seconds the point's own simulation time: the time that workers spent on it, over the number that ran at once
 * @param workerSeconds the time that workers spent on it, added up; over the frames, it is the cost of one frame
 */
public record PointResult(double x, Tally tally, double seconds, double workerSeconds, StopReason stopReason) {
    /** Returns the 95% Clopper-Pearson limits of the block error rate. */
    public Interval interval() {
        return Interval.clopperPearson(tally.blockErrors(), tally.frames());
    }
}
