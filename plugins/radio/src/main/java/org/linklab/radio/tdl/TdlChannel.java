package org.linklab.radio.tdl;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Channel;
import org.linklab.api.GaussianDriven;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.radio.Numerology;
import org.linklab.radio.Rows;

/** y = H x + n at each resource element. The gains H go with the samples as side information. */
final class TdlChannel implements Channel, GaussianDriven {
    private final Function<Shape, Fading> fadings;
    private final double variance;
    private @Nullable Shape shape;
    private @Nullable Fading fading;
    private float[] state = new float[0];

    /** Takes what makes the fading for a shape of the output. */
    TdlChannel(Function<Shape, Fading> fadings, double variance) {
        this.fadings = fadings;
        this.variance = variance;
    }

    private Fading fading(Samples received) {
        if (fading == null || !received.shape().equals(shape)) {
            shape = received.shape();
            fading = fadings.apply(shape);
            state = new float[fading.draws() * Rows.ELEMENT];
        }
        return fading;
    }

    @Override
    public int stateRows(Samples received) {
        return 2 * fading(received).draws();
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        Fading ready = fading(received);
        random.fillGaussian(received.values());
        random.fillGaussian(state);
        ready.write(state, received.side(Numerology.RESPONSE));
        addSignal(sent.samples(), received);
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] given) {
        System.arraycopy(noise, 0, received.values(), 0, noise.length);
        fading(received).write(given, received.side(Numerology.RESPONSE));
        addSignal(sent.samples(), received);
    }

    /** {@code received} arrives with the gains, and with noise of variance 1. */
    private void addSignal(Samples sent, Samples received) {
        Rows rows = Rows.fastest();
        float[] y = received.values();
        float[] h = received.side(Numerology.RESPONSE);
        float sigma = (float) Math.sqrt(variance);
        for (int i = 0; i < y.length; i++) {
            y[i] *= sigma;
        }
        int elements = received.shape().length();
        int layers = sent.shape().streams();
        for (int pair = 0; pair < received.shape().streams() * layers; pair++) {
            int from = pair % layers * elements;
            int to = pair / layers * elements;
            for (int i = 0; i < elements; i++) {
                rows.addProduct(h, pair * elements + i, 1, sent.values(), from + i, y, to + i);
            }
        }
        received.setNoiseVariance(variance);
    }
}
