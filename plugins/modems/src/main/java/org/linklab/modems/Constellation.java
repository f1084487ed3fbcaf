package org.linklab.modems;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;

/** Labelled points with one coordinate or two. A symbol's first bit is the highest of its label. */
final class Constellation implements Modulator, TakesPriors {
    /** By axis, then label. */
    private final float[][] coordinates;

    private final int dimensions;
    private final int bits;
    private final Demapper demapper;

    /** Takes the points by label. */
    Constellation(double[][] points, Arguments arguments) {
        dimensions = points[0].length;
        coordinates = new float[dimensions][points.length];
        for (int label = 0; label < points.length; label++) {
            for (int axis = 0; axis < dimensions; axis++) {
                coordinates[axis][label] = (float) points[label][axis];
            }
        }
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
            int[] labels = demapper.labels(source, bits * symbol, 1);
            for (int axis = 0; axis < dimensions; axis++) {
                for (int frame = 0; frame < Signal.FRAMES; frame++) {
                    symbols.set(frame, dimensions * symbol + axis, coordinates[axis][labels[frame]]);
                }
            }
        }
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        for (int symbol = 0; symbol < received.length(); symbol++) {
            observe(received, symbol);
            demapper.demap(llrs, bits * symbol, 1);
        }
    }

    @Override
    public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
        for (int symbol = 0; symbol < received.length(); symbol++) {
            observe(received, symbol);
            demapper.demap(priors, extrinsic, bits * symbol, 1);
        }
    }

    private void observe(Samples received, int symbol) {
        demapper.clear();
        for (int axis = 0; axis < dimensions; axis++) {
            demapper.observe(received, dimensions * symbol + axis, symbol, coordinates[axis]);
        }
    }

    @Override
    public List<Double> alphabet() {
        return IntStream.range(0, dimensions << bits)
                .mapToObj(i -> (double) coordinates[i % dimensions][i / dimensions])
                .toList();
    }
}
