package org.linklab.modems;

import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

/** x = 1 - 2b, and LLR = 2 g y / sigma^2 for a gain g. */
final class Bpsk implements Modulator {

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
        Rows.fastest().antipodal(bits.words(), 1, symbols.values());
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
