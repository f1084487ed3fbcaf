package org.linklab.modems;

import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** Labelled points with one coordinate or two. A symbol's first bit is the highest of its label. */
final class Constellation implements Modulator {
    private final double[][] points;
    private final double[] energies;
    private final int dimensions;
    private final int bits;
    private final Demapper demapper;

    /** Takes the points and their energies by label. The energies may lack a constant, so equal ones can be 0. */
    Constellation(double[][] points, double[] energies, Arguments arguments) {
        this.points = points;
        this.energies = energies;
        dimensions = points[0].length;
        bits = Integer.numberOfTrailingZeros(points.length);
        demapper = new Demapper(bits, arguments);
    }

    @Override
    public int bitsPerSymbol() {
        return bits;
    }

    @Override
    public SignalKind kind() {
        return dimensions == 1 ? SignalKind.REAL : SignalKind.COMPLEX;
    }

    @Override
    public boolean usesGains() {
        return true;
    }

    @Override
    public void modulate(Bits source, Samples symbols) {
        for (int symbol = 0; symbol < symbols.length(); symbol++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double[] point = points[demapper.label(source, frame, bits * symbol, 1)];
                for (int axis = 0; axis < dimensions; axis++) {
                    symbols.set(frame, dimensions * symbol + axis, (float) point[axis]);
                }
            }
        }
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        double precision = Demapper.precision(received);
        int last = dimensions - 1;
        for (int symbol = 0; symbol < received.length(); symbol++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double gain = received.gain(frame, symbol);
                double i = received.get(frame, dimensions * symbol);
                double q = last == 0 ? 0 : received.get(frame, 2 * symbol + 1);
                for (int label = 0; label < points.length; label++) {
                    double correlation = i * points[label][0] + q * points[label][last];
                    demapper.logLikelihoods[label] = precision * gain * (correlation - gain * energies[label] / 2);
                }
                demapper.demap(llrs, frame, bits * symbol, 1);
            }
        }
    }
}
