package org.linklab.analysis.bounds;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.Axis;

/**
 * How far from a straight line in ln BLER a curve may pass between two of its points. Places are shares of the way from
 * the poor point to the good one.
 *
 * <p>A curve that bends one way lies between its chord and the continued chords of its neighbours. Where those say
 * little, it is still taken to bend as a waterfall does, which is straight on the scale of the Gaussian tail.
 */
final class Bend {
    /** A real waterfall bends a little more than the Gaussian tail. */
    private static final double WATERFALL_MARGIN = 1.25;

    /** Above this BLER a point does not say where the waterfall begins. */
    private static final double SATURATED = 0.97;

    /** Without a neighbour, a floor could begin unseen within a greater fall than this. Two points alone show no bend at all. */
    private static final double UNSEEN_FALL = FastMath.log(100);

    private static final double UNSEEN_DECIBELS = 1.01;
    private static final double UNSEEN_FACTOR = 2;
    /** A curve has a floor if it flattens by so many times its noise. */
    private static final double CLEAR_FLOOR = 3;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Crossing.Point poor;
    private final Crossing.Point good;
    private final Optional<Crossing.Point> poorer;
    private final Optional<Crossing.Point> better;
    private final boolean decibels;
    private final double target;
    private final double fall;
    private final double chord;

    Bend(List<Crossing.Point> bestFirst, int poorIndex, Axis axis, double target) {
        poor = bestFirst.get(poorIndex);
        good = bestFirst.get(poorIndex - 1);
        poorer = bestFirst.stream()
                .skip(poorIndex + 1L)
                .findFirst()
                .filter(point -> point.bler() > 0 && point.x() != poor.x());
        better = bestFirst.stream()
                .limit(poorIndex - 1L)
                .reduce((far, near) -> near)
                .filter(point -> point.bler() > 0 && point.x() != good.x());
        decibels = axis.decibels();
        this.target = target;
        fall = Crossing.fall(good, poor);
        chord = FastMath.log(poor.bler() / target) / fall;
    }

    /** Returns where a waterfall through the two points would cross. */
    double likeliest() {
        double start = tail(Math.min(poor.bler(), (1 + Math.max(SATURATED, target)) / 2));
        return (tail(target) - start) / (tail(good.bler()) - start);
    }

    private static double tail(double bler) {
        // The inverse loses its digits in the far tail, where the first terms of its series serve.
        double twiceLog = -2 * FastMath.log(bler);
        return bler > 1e-12
                ? -NORMAL.inverseCumulativeProbability(bler)
                : Math.sqrt(twiceLog - FastMath.log(2 * Math.PI * twiceLog));
    }

    /** Returns the greatest distance from the chord's crossing at which the curve may cross. */
    double farthest() {
        if (chord == 0 || chord == 1) {
            return 0;
        }
        // The continued chords cross here. Without a neighbour, only the two points themselves limit the curve.
        double byPoorer = poorer.map(point -> smoothed(chord / steepness(poor, point), poor, point))
                .orElse(Double.NaN);
        double byBetter = better.map(point -> smoothed(1 - (1 - chord) / floored(point), good, point))
                .orElse(Double.NaN);
        boolean wide = (poorer.isEmpty() && better.isEmpty())
                || fall > UNSEEN_FALL
                || (decibels ? Math.abs(good.x() - poor.x()) > UNSEEN_DECIBELS : poor.x() > UNSEEN_FACTOR * good.x());
        double latest = Double.isNaN(byPoorer) ? wide ? 1 : chord : byPoorer;
        double earliest = Double.isNaN(byBetter) ? wide ? 0 : chord : byBetter;
        if (poor.bler() > SATURATED) {
            latest = 1;
        } else if (!wide && Double.isNaN(byBetter)) {
            latest = Math.min(latest, chord + 2 * (likeliest() - chord));
        }
        // Where both neighbours say that it steepens, the nearer limit holds.
        double off = latest > chord && byBetter > chord
                ? Math.min(offBy(latest), offBy(byBetter))
                : Math.max(offBy(latest), offBy(earliest));
        return Math.max(off, offBy(chord + WATERFALL_MARGIN * (modelled() - chord)));
    }

    /**
     * A floor begins with a corner, but a waterfall steepens smoothly. A parabola through the neighbour then goes this share
     * of the way to the continued chord at most.
     */
    private double smoothed(double place, Crossing.Point end, Crossing.Point neighbour) {
        double width = Math.abs(good.x() - poor.x());
        return place < chord ? place : chord + (place - chord) * width / (width + Math.abs(neighbour.x() - end.x()));
    }

    private double offBy(double place) {
        return Math.abs(Math.max(0, Math.min(1, place)) - chord);
    }

    /** Against a probability, a curve can also be a power law, which is straight in ln x. */
    private double modelled() {
        double powerLaw = decibels || good.x() == 0
                ? chord
                : (poor.x() * FastMath.pow(good.x() / poor.x(), chord) - poor.x()) / (good.x() - poor.x());
        return Math.max(likeliest(), powerLaw);
    }

    /** Returns the slope of a neighbouring chord over that of this one, as far as it differs from 1 beyond its noise. */
    private double steepness(Crossing.Point lower, Crossing.Point upper) {
        double ratio = ratio(lower, upper);
        return Math.max(1e-9, 1 + Math.copySign(Math.max(0, Math.abs(ratio - 1) - noise(lower, upper)), ratio - 1));
    }

    /** Returns that for the better neighbour. A crossing may lie on a clear floor, so its noise counts against it. */
    private double floored(Crossing.Point lower) {
        double ratio = ratio(lower, good);
        double noise = noise(lower, good);
        return ratio + CLEAR_FLOOR * noise < 1 ? Math.max(1e-9, ratio - noise) : steepness(lower, good);
    }

    private double widths(Crossing.Point lower, Crossing.Point upper) {
        return Math.abs((good.x() - poor.x()) / (lower.x() - upper.x()));
    }

    private double ratio(Crossing.Point lower, Crossing.Point upper) {
        return Crossing.fall(lower, upper) * widths(lower, upper) / fall;
    }

    private double noise(Crossing.Point lower, Crossing.Point upper) {
        return (deviation(lower, upper) * widths(lower, upper) + deviation(good, poor)) / fall;
    }

    private static double deviation(Crossing.Point a, Crossing.Point b) {
        double variance = a.logVariance() + b.logVariance();
        return Double.isNaN(variance) ? 0 : Math.sqrt(variance);
    }
}
