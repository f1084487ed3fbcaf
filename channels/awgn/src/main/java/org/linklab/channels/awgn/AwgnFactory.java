package org.linklab.channels.awgn;

import org.linklab.api.Arguments;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.osgi.service.component.annotations.Component;

/** y = x + n, where each real dimension of n is normal with variance N0/2 = 1 / (2 Es/N0). */
@Component
public final class AwgnFactory implements ChannelFactory {
    @Override
    public String name() {
        return "awgn";
    }

    @Override
    public String summary() {
        return "Additive white Gaussian noise on real or complex samples";
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        double variance = point.noiseVariance();
        float sigma = (float) Math.sqrt(variance);
        return (sent, received, random) -> {
            random.fillGaussian(received.values());
            addScaled(sent.samples().values(), sigma, received.values());
            received.setNoiseVariance(variance);
        };
    }

    private static void addScaled(float[] signal, float sigma, float[] noise) {
        for (int i = 0; i < noise.length; i++) {
            noise[i] = signal[i] + sigma * noise[i];
        }
    }
}
