package org.linklab.modems;

import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** x = 1 - 2b, and LLR = 2 g y / sigma^2 for a gain g. */
final class Bpsk implements Modulator {
    /** The eight symbols of each byte. */
    private static final float[] SYMBOLS = new float[256 * Byte.SIZE];

    static {
        for (int i = 0; i < SYMBOLS.length; i++) {
            SYMBOLS[i] = 1 - 2 * (((i / Byte.SIZE) >> (i % Byte.SIZE)) & 1);
        }
    }

    @Override
    public int bitsPerSymbol() {
        return 1;
    }

    @Override
    public SignalKind kind() {
        return SignalKind.REAL;
    }

    @Override
    public boolean usesGains() {
        return true;
    }

    @Override
    public void modulate(Bits bits, Samples symbols) {
        long[] words = bits.words();
        float[] values = symbols.values();
        for (int i = 0; i < words.length; i++) {
            for (int frame = 0; frame < Signal.FRAMES; frame += Byte.SIZE) {
                int eight = (int) (words[i] >>> frame) & 0xFF;
                System.arraycopy(SYMBOLS, eight * Byte.SIZE, values, i * Signal.FRAMES + frame, Byte.SIZE);
            }
        }
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        // Finite even without noise, so that a sample of 0 gives the LLR 0.
        float scale = (float) Math.min(2 / received.noiseVariance(), 1e30);
        float[] y = received.values();
        float[] out = llrs.values();
        for (int i = 0; i < out.length; i++) {
            out[i] = scale * y[i];
        }
        if (received.hasGains()) {
            float[] gains = received.gains();
            for (int i = 0; i < out.length; i++) {
                out[i] *= gains[i];
            }
        }
    }
}
