package org.linklab.simulation.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
 * @param key tells apart different curves that have one label; empty where the label says all
 */
public record Curve(String name, String label, int n, int k, List<Double> x, List<Double> bler, String key) {
    public Curve {
        x = List.copyOf(x);
        bler = List.copyOf(bler);
    }

    /** Makes a curve of which the label says all. */
    public Curve(String name, String label, int n, int k, List<Double> x, List<Double> bler) {
        this(name, label, n, k, x, bler, "");
    }

    public Curve keyed(String newKey) {
        return new Curve(name, label, n, k, x, bler, newKey);
    }

    /**
     * Makes one curve of those that have the same label and key: the later, continued by the earlier where that goes
     * further. Different curves of one label get numbers.
     */
    public static List<Curve> joined(Stream<Curve> curves) {
        Map<List<String>, Curve> distinct = new LinkedHashMap<>();
        curves.forEach(curve -> distinct.merge(List.of(curve.plainLabel(), curve.key), curve, Curve::updatedBy));
        Map<String, Integer> uses = new HashMap<>();
        List<Curve> joined = new ArrayList<>();
        for (Curve curve : distinct.values()) {
            int use = uses.merge(curve.plainLabel(), 1, Integer::sum);
            String label = curve.plainLabel() + (use == 1 ? "" : " #" + use);
            joined.add(new Curve(curve.name, label, curve.n, curve.k, curve.x, curve.bler, curve.key));
        }
        return List.copyOf(joined);
    }

    private String plainLabel() {
        return label.replaceFirst(" #\\d+$", "");
    }

    private Curve updatedBy(Curve newer) {
        SortedMap<Double, Double> values = new TreeMap<>();
        IntStream.range(0, x.size()).forEach(i -> values.put(x.get(i), bler.get(i)));
        if (!newer.x.isEmpty()) {
            values.subMap(Collections.min(newer.x), Collections.max(newer.x)).clear();
        }
        IntStream.range(0, newer.x.size()).forEach(i -> values.put(newer.x.get(i), newer.bler.get(i)));
        return new Curve(name, label, n, k, List.copyOf(values.keySet()), List.copyOf(values.values()), key);
    }
}
