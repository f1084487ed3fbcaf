package org.linklab.simulation.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The independent replicas of a method that estimates an error rate.
 *
 * @param method its name; {@code count} where there is none
 * @param replicas in the order of their numbers; each holds named figures
 * @param floors by what gives them, error rates that the true one cannot be below
 */
public record Estimation(String method, List<Map<String, Double>> replicas, Map<String, Double> floors) {
    public static final Estimation NONE = new Estimation("count", List.of(), Map.of());

    public Estimation {
        replicas = replicas.stream().map(Estimation::sorted).toList();
        floors = sorted(floors);
    }

    private static Map<String, Double> sorted(Map<String, Double> figures) {
        return Collections.unmodifiableMap(new TreeMap<>(figures));
    }
}
