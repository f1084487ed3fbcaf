package org.linklab.modems;

import java.util.List;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;

/** x = 1 - 2b, and LLR = 2 g y / sigma^2 for a gain g. */
final class Bpsk implements Modulator, TakesPriors {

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

    /** A symbol has one bit, so priors add nothing. */
    @Override
    public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
        demodulate(received, extrinsic);
    }

    @Override
    public List<Double> alphabet() {
        return List.of(1.0, -1.0);
    }
}
