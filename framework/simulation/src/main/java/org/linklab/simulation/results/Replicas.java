package org.linklab.simulation.results;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.linklab.api.analysis.Replica;

/**
 * Independent replicas of one estimator, in the order of their numbers.
 *
 * @param figures those of each replica, as {@link Replica} names them
 */
public record Replicas(List<Map<String, Double>> figures) {
    /** Replicas that agree better than this are ruled by the light words, and may all have missed a small remainder. */
    private static final double LEAST_SPREAD = 0.12;

    public int size() {
        return figures.size();
    }

    public Replicas first(int count) {
        return new Replicas(figures.subList(0, Math.min(count, size())));
    }

    Replicas and(Replicas others) {
        return new Replicas(
                Stream.concat(figures.stream(), others.figures.stream()).toList());
    }

    DoubleStream values(String figure) {
        return figures.stream().mapToDouble(replica -> replica.getOrDefault(figure, 0.0));
    }

    public double sum(String figure) {
        return values(figure).reduce(0, Double::sum);
    }

    public double mean(String figure) {
        return sum(figure) / Math.max(1, size());
    }

    /** Returns the standard deviation of a figure over its mean; infinite where nothing is known. */
    public double spread(String figure) {
        double mean = mean(figure);
        if (size() < 2 || mean == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double squares = values(figure)
                .map(value -> (value / mean - 1) * (value / mean - 1))
                .reduce(0, Double::sum);
        return Math.max(LEAST_SPREAD, Math.sqrt(squares / (size() - 1)));
    }
}
