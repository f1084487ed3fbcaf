package org.linklab.simulation.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A computed curve, such as a bound.
 *
 * @param name such as {@code meta_converse} or {@code union}
 * @param label for a legend
 * @param n the length of the codes that it is about
 * @param k their number of message bits
 * @param x increasing, on the run's axis
 */
public record Curve(String name, String label, int n, int k, List<Double> x, List<Double> bler) {
    public Curve {
        x = List.copyOf(x);
        bler = List.copyOf(bler);
    }

    /** Makes one curve of those that have the same label: the later, continued by the earlier where that goes further. */
    public static List<Curve> joined(Stream<Curve> curves) {
        Map<String, Curve> byLabel = new LinkedHashMap<>();
        curves.forEach(curve -> byLabel.merge(curve.label, curve, Curve::updatedBy));
        return List.copyOf(byLabel.values());
    }

    private Curve updatedBy(Curve newer) {
        SortedMap<Double, Double> values = new TreeMap<>();
        IntStream.range(0, x.size()).forEach(i -> values.put(x.get(i), bler.get(i)));
        if (!newer.x.isEmpty()) {
            values.subMap(Collections.min(newer.x), Collections.max(newer.x)).clear();
        }
        IntStream.range(0, newer.x.size()).forEach(i -> values.put(newer.x.get(i), newer.bler.get(i)));
        return new Curve(name, label, n, k, List.copyOf(values.keySet()), List.copyOf(values.values()));
    }
}
