package org.linklab.channels.isi;

import java.util.Arrays;
import org.linklab.api.Channel;
import org.linklab.api.GaussianDriven;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** y(t) = the sum of h(i) x(t - i), plus noise. It starts in silence, and puts out the tail of the last symbols. */
final class IsiChannel implements Channel, GaussianDriven {
    /** The side information: h(0), h(1) and so on. */
    static final String TAPS = "taps";

    private final float[] taps;
    private final double variance;

    IsiChannel(float[] taps, double variance) {
        this.taps = taps;
        this.variance = variance;
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        random.fillGaussian(received.values());
        addSignal(sent.samples(), received);
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] state) {
        System.arraycopy(noise, 0, received.values(), 0, noise.length);
        addSignal(sent.samples(), received);
    }

    /** {@code received} arrives with standard normal values in it. */
    private void addSignal(Samples sent, Samples received) {
        float[] x = sent.values();
        float[] y = received.values();
        float sigma = (float) Math.sqrt(variance);
        for (int i = 0; i < y.length; i++) {
            y[i] *= sigma;
        }
        int symbol = x.length / sent.length();
        for (int delay = 0; delay < taps.length; delay++) {
            for (int i = 0; i < x.length; i++) {
                y[delay * symbol + i] += taps[delay] * x[i];
            }
            Arrays.fill(received.side(TAPS), delay * Signal.FRAMES, (delay + 1) * Signal.FRAMES, taps[delay]);
        }
        received.setNoiseVariance(variance);
    }
}
