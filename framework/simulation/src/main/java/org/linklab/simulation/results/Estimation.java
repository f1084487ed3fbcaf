package org.linklab.simulation.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.linklab.api.analysis.Replica;

/**
 * The independent replicas of a method that estimates an error rate. Some are pilots, which settle how many of the others
 * there will be. The estimate is the mean of those others, so no replica has a say in its own weight, and the mean is as
 * unbiased as each of them.
 *
 * @param method what last worked on the point: {@code rare} for any estimator, or {@code count}
 * @param replicas in the order in which they were run; each holds the figures that {@link Replica} names
 * @param floors by what gives them, error rates that the true one cannot be below
 * @param source the method that made the replicas, with its values and its revision; empty before format 3
 */
public record Estimation(String method, List<Map<String, Double>> replicas, Map<String, Double> floors, String source) {
    public static final String COUNT = "count";
    public static final String RARE = "rare";
    public static final Estimation NONE = new Estimation(COUNT, List.of(), Map.of());

    /** The figure that marks a pilot. */
    public static final String PILOT = "pilot";

    /** The figure that says how many times the least work a replica had. Replicas of linklab 1.1.0 lack it. */
    public static final String EFFORT = "effort";

    /** With fewer, their spread is too uncertain to give an interval. */
    public static final int MIN_REPLICAS = 20;

    private static final double MAX_SHARE = 0.25;

    /** A floor is computed to a few percent. */
    private static final double FLOOR_TOLERANCE = 0.97;

    private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

    public Estimation {
        replicas = replicas.stream().map(Estimation::sorted).toList();
        floors = sorted(floors);
    }

    /** Makes replicas whose source is not known. */
    public Estimation(String method, List<Map<String, Double>> replicas, Map<String, Double> floors) {
        this(method, replicas, floors, "");
    }

    /** Returns the name of the method that made the replicas. */
    public String estimator() {
        return source.isEmpty() ? RARE : source.split("[: ]", 2)[0];
    }

    private static Map<String, Double> sorted(Map<String, Double> figures) {
        return Collections.unmodifiableMap(new TreeMap<>(figures));
    }

    /** Returns the pilots of an effort, or its other replicas. */
    public Replicas of(int effort, boolean pilots) {
        return new Replicas(replicas.stream()
                .filter(replica -> effortOf(replica) == effort && replica.containsKey(PILOT) == pilots)
                .toList());
    }

    /** Returns the effort of a replica, or 0 if it does not say. */
    public static int effortOf(Map<String, Double> replica) {
        return replica.getOrDefault(EFFORT, 0.0).intValue();
    }

    /** Returns the replicas whose mean is the estimate. Until the pilots' work is outweighed, they stand in. */
    public Replicas sample() {
        Replicas best = new Replicas(List.of());
        for (int effort :
                replicas.stream().mapToInt(Estimation::effortOf).distinct().toArray()) {
            Replicas main = of(effort, false);
            Replicas pilots = of(effort, true);
            Replicas own = main.size() >= Math.min(pilots.size(), MIN_REPLICAS) && main.size() > 0 ? main : pilots;
            if (own.sum(Replica.DECODINGS) >= best.sum(Replica.DECODINGS)) {
                best = own;
            }
        }
        return best;
    }

    /** Returns the sample with its pilots, which tell as much about the spread. */
    private Replicas withPilots(Replicas sample) {
        int effort = sample.figures().stream()
                .mapToInt(Estimation::effortOf)
                .findFirst()
                .orElse(0);
        return of(effort, true).and(of(effort, false));
    }

    public double sum(String figure) {
        return sample().sum(figure);
    }

    public double mean(String figure) {
        return sample().mean(figure);
    }

    /** Returns the part of the error rate that a figure makes up. */
    public double share(String figure) {
        return sum(figure) / sum(Replica.BLER);
    }

    /** Returns the share of all errors that are undetected and lie at each distance. */
    public SortedMap<Integer, Double> distances() {
        SortedMap<Integer, Double> shares = new TreeMap<>();
        sample().figures().stream()
                .flatMap(replica -> replica.keySet().stream())
                .distinct()
                .filter(figure -> figure.matches(Replica.DISTANCE + "\\d{1,9}"))
                .forEach(figure ->
                        shares.put(Integer.valueOf(figure.substring(Replica.DISTANCE.length())), share(figure)));
        return shares;
    }

    /** Returns the standard error of a figure's mean over that mean; infinite where nothing is known. */
    public double relativeError(String figure) {
        Replicas sample = sample();
        return sample.sum(figure) == 0
                ? Double.POSITIVE_INFINITY
                : withPilots(sample).spread(figure) / Math.sqrt(sample.size());
    }

    /** Returns the 97.5% point of Student's law for so many values. */
    public static double student(int values) {
        return STUDENT.computeIfAbsent(
                values, count -> new TDistribution(null, count - 1).inverseCumulativeProbability(0.975));
    }

    /** Returns Student's 95% interval of a figure's mean, taken on the logarithm. */
    public Interval interval(String figure) {
        double error = relativeError(figure);
        if (Double.isInfinite(error)) {
            return new Interval(0, 1);
        }
        Replicas sample = sample();
        double mean = sample.mean(figure);
        double factor = StrictMath.exp(student(withPilots(sample).size()) * error);
        return new Interval(mean / factor, Math.max(mean, Math.min(1, mean * factor)));
    }

    /** Returns half the interval of the block error rate, relative to the estimate. */
    public double precision() {
        return interval(Replica.BLER).relativeTo(mean(Replica.BLER));
    }

    /** Returns why the estimate should not be trusted, as far as its replicas and floors tell. */
    public Optional<String> doubt() {
        List<String> reasons = new ArrayList<>();
        Replicas sample = sample();
        double largestShare = sample.values(Replica.BLER).max().orElse(0) / sample.sum(Replica.BLER);
        if (sample.size() < MIN_REPLICAS) {
            reasons.add(
                    "it has only " + sample.size() + " of the " + MIN_REPLICAS + " replicas that an interval needs");
        } else if (largestShare > MAX_SHARE) {
            reasons.add(String.format(
                    Locale.ROOT,
                    "its replicas disagree: one of %d holds %.0f%% of the estimate, so some kind of error is rarely found",
                    sample.size(),
                    100 * largestShare));
        }
        double high = interval(Replica.BLER).high();
        floors.forEach((source, floor) -> {
            if (high < floor * FLOOR_TOLERANCE) {
                reasons.add(String.format(
                        Locale.ROOT, "it lies below the %.2e that no decoder can beat, by %s", floor, source));
            }
        });
        return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", reasons));
    }
}
