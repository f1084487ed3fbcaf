package org.linklab.bounds;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The information density of equally likely points in Gaussian noise. For coded modulation it is ln p(y|x) / p(y). For
 * BICM it is the sum of ln p(y|b) / p(y) over the bits b of the label. Its mean is the capacity, and its variance the
 * dispersion. The mean over the noise is taken by the trapezoid rule.
 */
final class Constellation {
    /** In nats. */
    record Moments(double mean, double variance) {}

    private static final double REACH = 6;
    /** A point whose likelihood is smaller than the sent one's by this much, as a logarithm, is left out. */
    private static final double NEGLIGIBLE = -40;

    private final double[] coordinates;
    private final int dimensions;
    private final int bits;

    private Constellation(double[] coordinates, int dimensions) {
        this.coordinates = coordinates;
        this.dimensions = dimensions;
        bits = Integer.numberOfTrailingZeros(coordinates.length / dimensions);
    }

    static Moments moments(List<Double> alphabet, int dimensions, double noiseVariance, boolean bitwise) {
        Constellation whole = new Constellation(
                alphabet.stream().mapToDouble(Double::doubleValue).toArray(), dimensions);
        List<Moments> parts = whole.axes().stream()
                .map(part -> part.moments(Math.sqrt(noiseVariance), bitwise))
                .toList();
        return new Moments(
                parts.stream().mapToDouble(Moments::mean).sum(),
                parts.stream().mapToDouble(Moments::variance).sum());
    }

    /** Returns the two axes if each has bits of its own, as in square QAM, since their densities then add; else this. */
    private List<Constellation> axes() {
        if (dimensions == 1) {
            return List.of(this);
        }
        int[] masks = new int[2];
        for (int i = 0; i < coordinates.length; i++) {
            for (int bit = 0; bit < bits; bit++) {
                masks[i % 2] |= coordinates[i] == coordinates[i ^ (2 << bit)] ? 0 : 1 << bit;
            }
        }
        return (masks[0] & masks[1]) != 0
                ? List.of(this)
                : IntStream.range(0, 2)
                        .mapToObj(axis -> new Constellation(
                                IntStream.range(0, 1 << bits)
                                        .filter(label -> (label & ~masks[axis]) == 0)
                                        .mapToDouble(label -> coordinates[2 * label + axis])
                                        .toArray(),
                                1))
                        .toList();
    }

    /** Returns the steps that the moments take. */
    static double work(List<Double> alphabet, int dimensions) {
        return new Constellation(
                        alphabet.stream().mapToDouble(Double::doubleValue).toArray(), dimensions)
                .axes().stream()
                        .mapToDouble(part -> Math.scalb(Math.pow(part.nodes(), part.dimensions), 2 * part.bits))
                        .sum();
    }

    private int nodes() {
        return dimensions == 1 ? 241 : 25;
    }

    private Moments moments(double sigma, boolean bitwise) {
        double step = 2 * REACH / (nodes() - 1);
        double mass = 0;
        double loss = 0;
        double squares = 0;
        for (int node = 0; node < (dimensions == 1 ? nodes() : nodes() * nodes()); node++) {
            int row = node / nodes();
            double[] z = {node % nodes() * step - REACH, dimensions == 1 ? 0 : row * step - REACH};
            double radius = z[0] * z[0] + z[1] * z[1];
            double weight = StrictMath.exp(-radius / 2);
            for (int sent = 0; sent < 1 << bits && radius <= REACH * REACH; sent++) {
                double value = shortfall(sent, z, sigma, bitwise);
                mass += weight;
                loss += weight * value;
                squares += weight * value * value;
            }
        }
        return new Moments(bits * LlrGrid.LN2 - loss / mass, squares / mass - loss * loss / (mass * mass));
    }

    /** Returns by how much the density falls short of all the label's bits, for a point under the noise sigma z. */
    private double shortfall(int sent, double[] z, double sigma, boolean bitwise) {
        double others = 0;
        double[] against = new double[bitwise ? bits : 0];
        double[] agreeing = new double[against.length];
        for (int label = 0; label < 1 << bits; label++) {
            double exponent = 0;
            for (int d = 0; d < dimensions; d++) {
                double away = (coordinates[sent * dimensions + d] - coordinates[label * dimensions + d]) / sigma;
                exponent -= away * (away / 2 + z[d]);
            }
            if (label != sent && exponent > NEGLIGIBLE) {
                double ratio = StrictMath.exp(exponent);
                others += ratio;
                for (int bit = 0; bit < against.length; bit++) {
                    (((label ^ sent) >> bit & 1) == 0 ? agreeing : against)[bit] += ratio;
                }
            }
        }
        return bitwise
                ? IntStream.range(0, bits)
                        .mapToDouble(bit -> StrictMath.log1p(against[bit] / (1 + agreeing[bit])))
                        .sum()
                : StrictMath.log1p(others);
    }
}
