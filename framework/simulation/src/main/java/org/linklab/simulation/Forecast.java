package org.linklab.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.experiment.Sweep;

/**
 * Guesses the time that one curve still needs. A point with few errors takes its error rate from the line through its
 * neighbours, and one that has hardly run takes the cost of a frame from the nearest that has. NaN means unknown.
 */
final class Forecast {
    private static final int ENOUGH_ERRORS = 5;

    private final Plan plan;
    private final StopRule rule;
    /** The logarithms of the error rates that are known, by x. */
    private final TreeMap<Double, Double> rates = new TreeMap<>();

    private final TreeMap<Double, Double> costs = new TreeMap<>();

    Forecast(Plan plan, Collection<PointRun> points) {
        this.plan = plan;
        rule = plan.sweep().limit(plan.stop());
        for (PointRun point : points) {
            if (point.tally().blockErrors() >= ENOUGH_ERRORS) {
                rates.put(point.x(), Math.log(point.tally().bler()));
            }
            point.steadyCost().ifPresent(cost -> costs.put(point.x(), cost));
        }
    }

    double seconds(List<PointRun> wanted, double workers) {
        Sweep sweep = plan.sweep();
        if (sweep.goal() == Sweep.Goal.FIND) {
            // How many points a search will add is not known.
            return Double.NaN;
        }
        double seconds = 0;
        for (PointRun point : wanted.stream().filter(PointRun::open).toList()) {
            double work = rule.estimates(point.tally()) ? point.replicaSecondsNeeded() : work(point.x(), point.tally());
            seconds += limited(work / workers, point.seconds());
        }
        if (sweep.goal() == Sweep.Goal.STOP && !wanted.isEmpty()) {
            List<Double> points = new ArrayList<>(sweep.points());
            if (!sweep.axis().decibels()) {
                Collections.reverse(points);
            }
            for (int i = wanted.size(); i < points.size() && !(rate(points.get(i - 1)) < sweep.target()); i++) {
                seconds += limited(work(points.get(i), Tally.EMPTY) / workers, 0);
            }
        }
        return seconds;
    }

    private double limited(double guess, double spent) {
        return rule.seconds() > 0 ? Math.max(0, Math.min(guess, rule.seconds() - spent)) : guess;
    }

    private double work(double x, Tally tally) {
        double frames = frames(x, tally);
        if (rule.rare() && !(frames < (double) (rule.countingLimit(tally, false) - tally.frames()))) {
            // Replicas may take over, and their cost is not known before the first.
            return Double.NaN;
        }
        return rule.errors() == 0 && rule.frames() == StopRule.MAX_FRAMES
                ? Double.POSITIVE_INFINITY
                : frames
                        * nearest(costs, x).findFirst().map(Map.Entry::getValue).orElse(Double.NaN);
    }

    private double frames(double x, Tally tally) {
        double done = (double) tally.frames();
        double room = (double) rule.frames() - done;
        double errors = (double) tally.blockErrors();
        double wanted = (double) rule.errorsLeft(tally);
        if (rule.errors() == 0 || wanted * done / (errors + 3) >= room) {
            return room;
        }
        // The neighbours' rate weighs as much as one error of the point's own.
        double rate = errors >= ENOUGH_ERRORS ? errors / done : (errors + 1) / (done + 1 / rate(x));
        return Math.min(room, wanted / rate);
    }

    /** Returns the rate on the line through the two nearest known points. */
    private double rate(double x) {
        List<Map.Entry<Double, Double>> near = nearest(rates, x).limit(2).toList();
        if (near.size() < 2) {
            return Math.exp(rates.getOrDefault(x, Double.NaN));
        }
        Map.Entry<Double, Double> a = near.get(0);
        Map.Entry<Double, Double> b = near.get(1);
        double slope = (b.getValue() - a.getValue()) / (b.getKey() - a.getKey());
        return Math.exp(Math.min(0, a.getValue() + slope * (x - a.getKey())));
    }

    private static Stream<Map.Entry<Double, Double>> nearest(NavigableMap<Double, Double> known, double x) {
        return Stream.concat(
                        known.headMap(x, true).descendingMap().entrySet().stream()
                                .limit(2),
                        known.tailMap(x, false).entrySet().stream().limit(2))
                .sorted(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - x)));
    }
}
