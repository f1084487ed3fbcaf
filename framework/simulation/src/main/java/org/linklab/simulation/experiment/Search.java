package org.linklab.simulation.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Axis;

/**
 * Chooses the next point of a sweep with a target, from the error rates so far. It takes the given points from the worst
 * channel on, until one is below the target. To find the target, it then walks outwards until it has points on both
 * sides, halves the gap between them, and makes sure of one point well above the target. That one gives the curve's
 * slope, which two close points cannot, and without which the result would have no uncertainty.
 */
final class Search {
    private static final int MAX_EXTRA_POINTS = 60;
    private static final double FIRST_STEP = 0.5;
    private static final double LONGEST_STEP = 8;
    /** Steps are in dB. A probability changes by this factor in the first. */
    private static final double FIRST_FACTOR = 0.8;

    private static final double LEAST_PROBABILITY = 1e-15;
    private static final MathContext PROBABILITY_DIGITS = new MathContext(4);
    private static final double WELL_ABOVE = 8;

    private final Sweep sweep;
    private final boolean decibels;
    /** The error rate at each point, from the worst channel to the best. */
    private final NavigableMap<Double, Double> rates;

    private @Nullable Double firstBelow;

    Search(Sweep sweep) {
        this.sweep = sweep;
        decibels = sweep.axis().decibels();
        rates = new TreeMap<>(decibels ? Comparator.<Double>naturalOrder() : Comparator.<Double>reverseOrder());
    }

    void add(double x, double bler) {
        rates.put(x, bler);
        if (bler < sweep.target() && (firstBelow == null || (decibels ? x < firstBelow : x > firstBelow))) {
            firstBelow = x;
        }
    }

    Optional<Double> next() {
        List<Double> given = sweep.points();
        if (firstBelow == null && rates.size() < given.size()) {
            return Optional.of(given.get(decibels ? rates.size() : given.size() - 1 - rates.size()));
        }
        if (sweep.goal() == Sweep.Goal.STOP || rates.size() > given.size() + MAX_EXTRA_POINTS) {
            return Optional.empty();
        }
        return extra().map(this::rounded).filter(x -> !rates.containsKey(x));
    }

    private double rounded(double x) {
        return Ranges.asPrinted(
                decibels ? x : new BigDecimal(x).round(PROBABILITY_DIGITS).doubleValue());
    }

    private Optional<Double> extra() {
        if (firstBelow == null) {
            return Optional.of(beyond(rates.descendingMap(), 1));
        }
        Double above = rates.lowerKey(firstBelow);
        if (above != null && Math.abs(above - firstBelow) > (decibels ? 0.13 : 0.02 * above)) {
            return Optional.of((above + firstBelow) / 2);
        }
        double wellAbove = Math.min(WELL_ABOVE * sweep.target(), (1 + sweep.target()) / 2);
        return rates.firstEntry().getValue() < wellAbove ? Optional.of(beyond(rates, -1)) : Optional.empty();
    }

    /** Returns a point past the first of these, on a better channel for the sign 1. Steps double where the curve is flat. */
    private double beyond(NavigableMap<Double, Double> fromEdge, int sign) {
        Map.Entry<Double, Double> edge = fromEdge.firstEntry();
        Map.Entry<Double, Double> inner = fromEdge.higherEntry(edge.getKey());
        double step = FIRST_STEP;
        if (inner != null && edge.getValue() <= 2 * inner.getValue() && inner.getValue() <= 2 * edge.getValue()) {
            step = Math.min(LONGEST_STEP, Math.max(step, 2 * distance(edge.getKey(), inner.getKey())));
        }
        double x = edge.getKey();
        if (decibels) {
            return Math.max(-Ranges.MAX_DECIBELS, Math.min(Ranges.MAX_DECIBELS, x + sign * step));
        }
        double worst = sweep.axis() == Axis.CROSSOVER ? Math.max(x, 0.5) : 1;
        double moved = x * StrictMath.pow(FIRST_FACTOR, (double) (sign * Math.round(step / FIRST_STEP)));
        return Math.max(LEAST_PROBABILITY, Math.min(worst, moved));
    }

    private double distance(double a, double b) {
        return Math.abs(decibels ? a - b : FIRST_STEP * StrictMath.log(a / b) / StrictMath.log(FIRST_FACTOR));
    }
}
