package org.linklab.channels.awgn;

import org.linklab.api.Channel;
import org.linklab.api.GaussianDriven;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** y = x + sigma z, where z is standard normal and sigma^2 = N0/2 = 1 / (2 Es/N0). */
record AwgnChannel(double variance) implements Channel, GaussianDriven {
    private static final double LN_SQRT_2_PI = 0.9189385332046727;

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        random.fillGaussian(received.values());
        addScaled(sent.samples().values(), (float) Math.sqrt(variance), received.values());
        received.setNoiseVariance(variance);
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] state) {
        System.arraycopy(noise, 0, received.values(), 0, noise.length);
        addScaled(sent.samples().values(), (float) Math.sqrt(variance), received.values());
        received.setNoiseVariance(variance);
    }

    private static void addScaled(float[] signal, float sigma, float[] noise) {
        for (int i = 0; i < noise.length; i++) {
            noise[i] = signal[i] + sigma * noise[i];
        }
    }

    /** Moves the noise along the line to the rival: to the midpoint, and an exponential distance further. */
    @Override
    public double favour(Signal sent, Signal rival, int frame, float[] noise, RandomSource random) {
        float[] from = sent.samples().values();
        float[] to = rival.samples().values();
        double squares = 0;
        double along = 0;
        for (int i = frame; i < noise.length; i += Signal.FRAMES) {
            squares += (double) (to[i] - from[i]) * (to[i] - from[i]);
            along += (double) (to[i] - from[i]) * noise[i];
        }
        if (squares == 0) {
            return 1;
        }
        double distance = Math.sqrt(squares);
        double midpoint = distance / (2 * Math.sqrt(variance));
        double rate = (midpoint + Math.sqrt(midpoint * midpoint + 4)) / 2;
        double excess = -StrictMath.log1p(-random.nextDouble());
        double wanted = midpoint + excess / rate;
        for (int i = frame; i < noise.length; i += Signal.FRAMES) {
            noise[i] += (float) ((wanted - along / distance) * (to[i] - from[i]) / distance);
        }
        return StrictMath.exp(excess - wanted * wanted / 2 - LN_SQRT_2_PI) / rate;
    }
}
