package org.linklab.simulation.experiment;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.analysis.Replica;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Replicas;

/**
 * How many replicas a point gets, by Stein's two-stage design. Pilots choose the effort and the number of the replicas
 * that follow, and are left out of the estimate. A stop that looked at the estimate's own replicas would come before
 * their rare large values, and so read low.
 *
 * @param effort how many times the least work each replica has
 * @param pilots how many are wanted at that effort, in all
 * @param replicas how many are wanted after the pilots; 0 until those are in, or if they found no error at all
 */
public record ReplicaPlan(int effort, int pilots, int replicas) {
    private static final int FIRST_PILOTS = 10;
    private static final int MOST_PILOTS = 80;

    /** There is a pilot for so many replicas at least. */
    private static final int REPLICAS_PER_PILOT = 4;

    private static final int EFFORT_FACTOR = 4;
    private static final int MOST_EFFORT = 16;

    /** Replicas that spread more have a long tail, which more moves remove sooner than more replicas do. */
    private static final double WIDEST_SPREAD = 0.45;

    /** The chance that the pilots understate the spread so much that the precision is missed, for normal values. */
    private static final double RISK = 0.1;

    /** Returns what is wanted after some replicas.  The effort does not depend on the precision, so a finer one goes on from them. */
    public static ReplicaPlan after(Estimation done, double precision) {
        for (int effort = 1; ; effort *= EFFORT_FACTOR) {
            Replicas pilots = done.of(effort, true);
            Replicas first = pilots.first(FIRST_PILOTS);
            if (first.size() < FIRST_PILOTS || first.sum(Replica.BLER) == 0) {
                return new ReplicaPlan(effort, FIRST_PILOTS, 0);
            }
            if (effort == MOST_EFFORT || first.spread(Replica.BLER) <= WIDEST_SPREAD) {
                return sized(effort, pilots, precision);
            }
        }
    }

    private static ReplicaPlan sized(int effort, Replicas pilots, double precision) {
        int count = FIRST_PILOTS;
        for (; count <= pilots.size(); count *= 2) {
            int replicas = needed(pilots.first(count), precision);
            if (replicas <= REPLICAS_PER_PILOT * count || count == MOST_PILOTS) {
                return new ReplicaPlan(effort, count, replicas);
            }
        }
        return new ReplicaPlan(effort, count, 0);
    }

    /** The interval of a long tail holds only with many replicas, so those get the usual precision at least. */
    private static int needed(Replicas pilots, double precision) {
        int freedom = pilots.size() - 1;
        double margin = freedom / new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(RISK);
        double spread = pilots.spread(Replica.BLER);
        double wanted = spread > WIDEST_SPREAD ? Math.min(precision, StopRule.DEFAULT_PRECISION) : precision;
        double errors = Estimation.student(Estimation.MIN_REPLICAS) * spread / FastMath.asinh(wanted);
        return (int)
                Math.max(Estimation.MIN_REPLICAS, Math.min(StopRule.MAX_REPLICAS, Math.ceil(margin * errors * errors)));
    }

    /** Returns whether the next replica is a pilot. */
    public boolean piloting(Estimation done) {
        return done.of(effort, true).size() < pilots;
    }

    /** Returns how many replicas can be run before the plan is made again. At 0 the point has ended. */
    public int left(Estimation done) {
        return piloting(done)
                ? pilots - done.of(effort, true).size()
                : Math.max(0, replicas - done.of(effort, false).size());
    }
}
