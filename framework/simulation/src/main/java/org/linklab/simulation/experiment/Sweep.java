package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.linklab.api.Axis;

/**
 * The points of a curve. With a target they are taken one at a time, from the worst channel to the best, so that which
 * ones are run depends on the counts alone.
 *
 * @param points by increasing value
 * @param target the block error rate that the goal speaks of; 0 for {@link Goal#ALL}
 */
public record Sweep(Axis axis, List<Double> points, Goal goal, double target) {
    /** What a sweep is for. */
    public enum Goal {
        /** Every point. */
        ALL,
        /** The points up to the first that is below the target. */
        STOP,
        /** Two close points on either side of the target, between or beyond the given ones. */
        FIND
    }

    public Sweep {
        points = List.copyOf(points);
    }

    /** Returns the points that are called for, given the block error rate of each point that has ended. */
    public List<Double> wanted(DoubleFunction<Optional<Double>> ended) {
        if (goal == Goal.ALL) {
            return points;
        }
        List<Double> wanted = new ArrayList<>();
        Search search = new Search(this);
        for (Optional<Double> x = search.next(); x.isPresent(); x = search.next()) {
            wanted.add(x.get());
            Optional<Double> bler = ended.apply(x.get());
            if (bler.isEmpty()) {
                break;
            }
            search.add(x.get(), bler.get());
        }
        return wanted;
    }

    /** Returns the rule for a point. A search need not count errors at a point that is far below its target. */
    public StopRule limit(StopRule rule) {
        if (goal != Goal.FIND || rule.errors() == 0) {
            return rule;
        }
        return new StopRule(
                rule.errors(),
                Math.min(rule.frames(), (long) (4 * (double) rule.errors() / target)),
                rule.seconds(),
                rule.precision());
    }
}
