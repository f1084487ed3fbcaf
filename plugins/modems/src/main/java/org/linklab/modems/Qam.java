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

/**
 * Square QAM with the Gray mapping of 3GPP TS 38.211, 5.1. A symbol's even bits set its in-phase level and its odd bits
 * its quadrature level, so each axis is demapped alone. With s = 1 - 2b, 64-QAM's level is s0 (4 - s2 (2 - s4)).
 */
final class Qam implements Modulator, TakesPriors {
    private final int bitsPerSymbol;
    private final float[] levels;
    private final Demapper demapper;

    Qam(int order, Arguments arguments) {
        bitsPerSymbol = Integer.numberOfTrailingZeros(order);
        int bitsPerAxis = bitsPerSymbol / 2;
        double norm = Math.sqrt(2 * (order - 1) / 3.0);
        levels = new float[1 << bitsPerAxis];
        for (int label = 0; label < levels.length; label++) {
            int level = 0;
            for (int fromLast = 0; fromLast < bitsPerAxis; fromLast++) {
                level = (1 - 2 * ((label >> fromLast) & 1)) * ((1 << fromLast) - level);
            }
            levels[label] = (float) (level / norm);
        }
        demapper = new Demapper(bitsPerAxis, arguments);
    }

    @Override
    public int bitsPerSymbol() {
        return bitsPerSymbol;
    }

    @Override
    public SignalKind kind() {
        return SignalKind.COMPLEX;
    }

    @Override
    public boolean usesGains() {
        return true;
    }

    private int firstBit(int row) {
        return row / 2 * bitsPerSymbol + row % 2;
    }

    @Override
    public void modulate(Bits bits, Samples symbols) {
        for (int row = 0; row < symbols.rows(); row++) {
            int[] labels = demapper.labels(bits, firstBit(row), 2);
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                symbols.set(frame, row, levels[labels[frame]]);
            }
        }
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        for (int row = 0; row < received.rows(); row++) {
            demapper.clear();
            demapper.observe(received, row, row / 2, levels);
            demapper.demap(llrs, firstBit(row), 2);
        }
    }

    @Override
    public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
        for (int row = 0; row < received.rows(); row++) {
            demapper.clear();
            demapper.observe(received, row, row / 2, levels);
            demapper.demap(priors, extrinsic, firstBit(row), 2);
        }
    }

    @Override
    public List<Double> alphabet() {
        return IntStream.range(0, 2 << bitsPerSymbol)
                .mapToObj(i -> {
                    int ofAxis = 0;
                    for (int bit = bitsPerSymbol - 1 - i % 2; bit >= 0; bit -= 2) {
                        ofAxis = 2 * ofAxis + (((i / 2) >> bit) & 1);
                    }
                    return (double) levels[ofAxis];
                })
                .toList();
    }
}
