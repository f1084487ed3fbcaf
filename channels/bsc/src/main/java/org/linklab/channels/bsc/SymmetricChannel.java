package org.linklab.channels.bsc;

import org.linklab.api.Channel;
import org.linklab.api.GaussianCoins;
import org.linklab.api.GaussianDriven;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** Flips each bit independently with probability p. A received 0 gets the LLR ln((1 - p) / p). */
final class SymmetricChannel implements Channel, GaussianDriven {
    private final double crossover;
    private final float llr;
    private final GaussianCoins coins;

    SymmetricChannel(double crossover) {
        this.crossover = crossover;
        llr = (float) StrictMath.log((1 - crossover) / crossover);
        coins = new GaussianCoins(crossover);
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        for (int i = 0; i < sent.length(); i++) {
            hear(i, sent.bits().words()[i] ^ random.nextBits(crossover), received);
        }
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] state) {
        for (int i = 0; i < sent.length(); i++) {
            hear(i, sent.bits().words()[i] ^ coins.happens(noise, i), received);
        }
    }

    private void hear(int position, long heard, Samples received) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            received.set(frame, position, llr * (1 - 2 * ((int) (heard >>> frame) & 1)));
        }
    }

    @Override
    public int noiseRows(Samples received) {
        return 2 * received.length();
    }

    /** Flips each bit in which the two differ with the probability 1/2. */
    @Override
    public double favour(Signal sent, Signal rival, int frame, float[] noise, RandomSource random) {
        double weight = 1;
        for (int i = 0; i < sent.length(); i++) {
            if (sent.bits().get(frame, i) != rival.bits().get(frame, i)) {
                boolean flip = random.nextLong() < 0;
                coins.force(noise, i, frame, flip);
                weight *= 2 * (flip ? crossover : 1 - crossover);
            }
        }
        return weight;
    }
}
