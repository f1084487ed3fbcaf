package org.linklab.analysis.bounds;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.Axis;

/**
 * Where a measured curve meets a target BLER. It is interpolated in ln BLER between the two neighbouring points that
 * bracket the target, and never extrapolated.
 *
 * @param x the operating point
 * @param uncertainty half the width of its 95% interval, from the error counts and from how far the curve may bend
 *     between its points; NaN if the error counts are not known, or too few to give the curve's slope
 * @param bracket the two points between which it lies, the one with the higher BLER first
 * @param pointToAdd where the grid is too coarse, the point that would help the most
 */
public record Crossing(double x, double uncertainty, List<Point> bracket, OptionalDouble pointToAdd) {
    private static final double Z95 = 1.959964;

    /** A slope is taken only from a fall of at least this many of its own standard deviations. */
    private static final double CLEAR_FALL = 5;

    /** A grid is too coarse if its bend may be greater than the noise, and than so many dB or this share of x. */
    private static final double COARSE_DECIBELS = 0.12;

    private static final double COARSE_SHARE = 0.03;

    /** Makes a crossing whose neighbours are not known. */
    public Crossing(double x, double uncertainty) {
        this(x, uncertainty, List.of(), OptionalDouble.empty());
    }

    /**
     * A point of a curve.
     *
     * @param errors the number of block errors behind it, or 0 if that is not known
     */
    public record Point(double x, double bler, long errors) {
        double logVariance() {
            return errors > 0 ? (1 - bler) / errors : Double.NaN;
        }
    }

    /**
     * Finds the crossing, or nothing if no two neighbours with errors bracket the target. Of several crossings it takes
     * the one on the best channel, after which the curve stays below the target.
     */
    public static Optional<Crossing> of(List<Point> points, Axis axis, double target) {
        List<Point> bestFirst = bestFirst(points, axis);
        for (int i = 1; i < bestFirst.size(); i++) {
            Point good = bestFirst.get(i - 1);
            Point poor = bestFirst.get(i);
            if (good.bler() > 0 && good.bler() <= target && target <= poor.bler() && good.bler() < poor.bler()) {
                return Optional.of(between(bestFirst, i, axis, target));
            }
        }
        return Optional.empty();
    }

    /** Returns the point to add to a curve that falls from above the target straight to no errors at all. */
    public static OptionalDouble pointBeforeNoErrors(List<Point> points, Axis axis, double target) {
        List<Point> bestFirst = bestFirst(points, axis);
        return IntStream.range(1, bestFirst.size())
                .filter(i ->
                        bestFirst.get(i - 1).bler() == 0 && bestFirst.get(i).bler() > target)
                .mapToDouble(i -> inside(bestFirst.get(i), bestFirst.get(i - 1), 0.5))
                .findFirst();
    }

    private static List<Point> bestFirst(List<Point> points, Axis axis) {
        Comparator<Point> byX = Comparator.comparingDouble(Point::x);
        return points.stream().sorted(axis.decibels() ? byX.reversed() : byX).toList();
    }

    private static Crossing between(List<Point> bestFirst, int poorIndex, Axis axis, double target) {
        Point good = bestFirst.get(poorIndex - 1);
        Point poor = bestFirst.get(poorIndex);
        double share = FastMath.log(poor.bler() / target) / fall(good, poor);
        double x = poor.x() + share * (good.x() - poor.x());
        double variance = (1 - share) * (1 - share) * poor.logVariance() + share * share * good.logVariance();
        // Points whose order is in doubt were picked by their noise, so nothing averages out between them.
        double deviation = Math.sqrt(clear(good, poor) ? variance : Math.max(poor.logVariance(), good.logVariance()));
        double noise = Z95 * deviation / slope(bestFirst, poorIndex);
        Bend bend = new Bend(bestFirst, poorIndex, axis, target);
        double off = bend.farthest() * Math.abs(good.x() - poor.x());
        boolean coarse = off > (axis.decibels() ? COARSE_DECIBELS : COARSE_SHARE * x) && !(off < noise);
        return new Crossing(
                x,
                noise + off,
                List.of(poor, good),
                coarse ? OptionalDouble.of(inside(poor, good, bend.likeliest())) : OptionalDouble.empty());
    }

    /** Returns a round value about a share of the way between two points, and well away from both. */
    private static double inside(Point poor, Point good, double share) {
        double width = good.x() - poor.x();
        int decimals = (int) Math.ceil(-FastMath.log10(Math.abs(width) / 5));
        return BigDecimal.valueOf(poor.x() + Math.max(0.25, Math.min(0.75, share)) * width)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
    /** Returns the fall of ln BLER per unit of x, between the nearest points about a bracket that show it clearly. */
    private static double slope(List<Point> bestFirst, int poorIndex) {
        int good = poorIndex - 1;
        int poor = poorIndex;
        while (!clear(bestFirst.get(good), bestFirst.get(poor))) {
            boolean poorLeft =
                    poor + 1 < bestFirst.size() && bestFirst.get(poor + 1).errors() > 0;
            // A point with few errors adds more noise than fall.
            boolean goodLeft = good > 0
                    && 2 * bestFirst.get(good - 1).errors()
                            > bestFirst.get(good).errors();
            if (poorLeft && (!goodLeft || poor - poorIndex < poorIndex - good)) {
                poor++;
            } else if (goodLeft) {
                good--;
            } else {
                return Double.NaN;
            }
        }
        return fall(bestFirst.get(good), bestFirst.get(poor))
                / Math.abs(bestFirst.get(good).x() - bestFirst.get(poor).x());
    }

    static double fall(Point good, Point poor) {
        return FastMath.log(poor.bler() / good.bler());
    }

    private static boolean clear(Point good, Point poor) {
        return fall(good, poor) >= CLEAR_FALL * Math.sqrt(good.logVariance() + poor.logVariance());
    }

    /** Returns how much better a channel this needs than a bound that reaches the same target at {@code boundX}. */
    public double gapTo(double boundX, Axis axis) {
        return axis.decibels() ? x - boundX : boundX - x;
    }
}
