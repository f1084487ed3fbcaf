package org.linklab.modems;

import java.util.List;
import java.util.stream.DoubleStream;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;

/** x = ((1 - 2 b0) + j (1 - 2 b1)) / sqrt 2, as in 3GPP TS 38.211, 5.1.3. It is BPSK on each of the two axes. */
final class Qpsk implements Modulator, TakesPriors {
    private static final float AMPLITUDE = (float) Math.sqrt(0.5);

    @Override
    public int bitsPerSymbol() {
        return 2;
    }

    @Override
    public SignalKind kind() {
        return SignalKind.COMPLEX;
    }

    @Override
    public boolean usesGains() {
        return true;
    }

    @Override
    public void modulate(Bits bits, Samples symbols) {
        Rows.fastest().antipodal(bits.words(), AMPLITUDE, symbols.values());
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        float scale = (float) Math.min(Math.sqrt(2) / received.noiseVariance(), 1e30);
        if (!received.hasGains()) {
            float[] y = received.values();
            float[] out = llrs.values();
            for (int i = 0; i < out.length; i++) {
                out[i] = scale * y[i];
            }
            return;
        }
        for (int row = 0; row < llrs.length(); row++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                llrs.set(frame, row, scale * (received.get(frame, row) * received.gain(frame, row / 2)));
            }
        }
    }

    /** Each bit has an axis of its own, so priors add nothing. */
    @Override
    public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
        demodulate(received, extrinsic);
    }

    @Override
    public List<Double> alphabet() {
        return DoubleStream.of(1, 1, 1, -1, -1, 1, -1, -1)
                .mapToObj(sign -> sign * Math.sqrt(0.5))
                .toList();
    }
}
