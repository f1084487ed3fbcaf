package org.linklab.analysis.bench;

import java.util.stream.DoubleStream;

/** The median of some rounds, and the least and greatest of them. */
public record Spread(double median, double least, double greatest) {
    static Spread of(DoubleStream rounds) {
        double[] sorted = rounds.sorted().toArray();
        int last = sorted.length - 1;
        return new Spread((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
    }
}
