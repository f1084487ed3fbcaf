package org.linklab.analysis.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.Axis;

/**
 * Where a measured curve meets a target BLER. It is interpolated in ln BLER between the two neighbouring points that
 * bracket the target, and never extrapolated.
 *
 * @param x the operating point
 * @param uncertainty half the width of its 95% interval, from the error counts of those two points; NaN without counts
 */
public record Crossing(double x, double uncertainty) {
    private static final double Z95 = 1.959964;

    /**
     * A point of a curve.
     *
     * @param errors the number of block errors behind it, or 0 if that is not known
     */
    public record Point(double x, double bler, long errors) {
        private double logVariance() {
            return errors > 0 ? (1 - bler) / errors : Double.NaN;
        }
    }

    /**
     * Finds the crossing, or nothing if no two neighbours with errors bracket the target. Of several crossings it takes
     * the one on the best channel, after which the curve stays below the target.
     */
    public static Optional<Crossing> of(List<Point> points, Axis axis, double target) {
        Comparator<Point> byX = Comparator.comparingDouble(Point::x);
        List<Point> bestFirst =
                points.stream().sorted(axis.decibels() ? byX.reversed() : byX).toList();
        for (int i = 1; i < bestFirst.size(); i++) {
            Point good = bestFirst.get(i - 1);
            Point poor = bestFirst.get(i);
            if (good.bler() > 0 && good.bler() <= target && target <= poor.bler() && good.bler() < poor.bler()) {
                double fall = FastMath.log(poor.bler() / good.bler());
                double share = FastMath.log(poor.bler() / target) / fall;
                double variance = (1 - share) * (1 - share) * poor.logVariance() + share * share * good.logVariance();
                double span = good.x() - poor.x();
                return Optional.of(
                        new Crossing(poor.x() + share * span, Z95 * Math.sqrt(variance) * Math.abs(span) / fall));
            }
        }
        return Optional.empty();
    }

    /** Returns how much better a channel this needs than a bound that reaches the same target at {@code boundX}. */
    public double gapTo(double boundX, Axis axis) {
        return axis.decibels() ? x - boundX : boundX - x;
    }
}
