package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Axis;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.Tally;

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

    private static final int MAX_EXTRA_POINTS = 60;

    public Sweep {
        points = List.copyOf(points);
    }

    /** Returns the points that are called for, given the counts of each point that has ended. */
    public List<Double> wanted(DoubleFunction<Optional<Tally>> ended) {
        if (goal == Goal.ALL) {
            return points;
        }
        List<Double> wanted = new ArrayList<>();
        Double above = null;
        Double below = null;
        for (Double x = next(0, above, below); x != null; x = next(wanted.size(), above, below)) {
            wanted.add(x);
            Optional<Tally> tally = ended.apply(x);
            if (tally.isEmpty()) {
                break;
            }
            if (tally.get().bler() < target) {
                below = x;
            } else {
                above = x;
            }
        }
        return wanted;
    }

    /** Returns the next point, given the latest ones whose error rates were above and below the target. */
    private @Nullable Double next(int taken, @Nullable Double above, @Nullable Double below) {
        if (below == null && taken < points.size()) {
            return points.get(axis.decibels() ? taken : points.size() - 1 - taken);
        }
        if (goal == Goal.STOP || taken > points.size() + MAX_EXTRA_POINTS) {
            return null;
        }
        if (above != null && below != null) {
            boolean close = axis.decibels() ? below - above <= 0.13 : above - below <= 0.02 * above;
            return close ? null : rounded((above + below) / 2);
        }
        if (above != null) {
            return rounded(axis.decibels() ? above + 0.5 : above * 0.8);
        }
        double x = Objects.requireNonNull(below);
        return axis.decibels() || x * 1.25 <= 1 ? rounded(axis.decibels() ? x - 0.5 : x * 1.25) : null;
    }

    private static Double rounded(double x) {
        return Double.valueOf(Numbers.format(x));
    }

    /** Returns the rule for a point. A search need not count errors at a point that is far below its target. */
    public StopRule limit(StopRule rule) {
        if (goal != Goal.FIND || rule.errors() == 0) {
            return rule;
        }
        return new StopRule(
                rule.errors(), Math.min(rule.frames(), (long) (4 * (double) rule.errors() / target)), rule.seconds());
    }
}
