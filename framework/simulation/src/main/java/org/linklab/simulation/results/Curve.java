package org.linklab.simulation.results;

import java.util.List;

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
}
