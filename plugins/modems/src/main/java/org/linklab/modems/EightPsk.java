package org.linklab.modems;

import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** Eight points on the unit circle. That at the angle 45 i degrees has the Gray code of i as its label. */
final class EightPsk implements Modulator {
    private static final int BITS = 3;

    private final double[] inPhase = new double[1 << BITS];
    private final double[] quadrature = new double[1 << BITS];
    private final Demapper demapper;

    EightPsk(Arguments arguments) {
        for (int i = 0; i < inPhase.length; i++) {
            inPhase[i ^ (i >> 1)] = StrictMath.cos(i * Math.PI / 4);
            quadrature[i ^ (i >> 1)] = StrictMath.sin(i * Math.PI / 4);
        }
        demapper = new Demapper(BITS, arguments);
    }

    @Override
    public int bitsPerSymbol() {
        return BITS;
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
        for (int symbol = 0; symbol < symbols.length(); symbol++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                int label = demapper.label(bits, frame, BITS * symbol, 1);
                symbols.set(frame, 2 * symbol, (float) inPhase[label]);
                symbols.set(frame, 2 * symbol + 1, (float) quadrature[label]);
            }
        }
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        double precision = Demapper.precision(received);
        for (int symbol = 0; symbol < received.length(); symbol++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double scale = precision * received.gain(frame, symbol);
                double i = received.get(frame, 2 * symbol);
                double q = received.get(frame, 2 * symbol + 1);
                for (int label = 0; label < inPhase.length; label++) {
                    demapper.logLikelihoods[label] = scale * (i * inPhase[label] + q * quadrature[label]);
                }
                demapper.demap(llrs, frame, BITS * symbol, 1);
            }
        }
    }
}
