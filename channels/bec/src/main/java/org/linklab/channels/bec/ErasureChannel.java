package org.linklab.channels.bec;

import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.GaussianCoins;
import org.linklab.api.GaussianDriven;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** Erases each bit independently. An erased bit gets the LLR 0, and any other an infinite one. */
final class ErasureChannel implements Channel, GaussianDriven {
    /** By whether the bit is erased, then by its value. */
    private static final float[] LLRS = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 0, 0};

    private final double erasure;
    private final GaussianCoins coins;

    ErasureChannel(double erasure) {
        this.erasure = erasure;
        coins = new GaussianCoins(erasure);
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        for (int i = 0; i < sent.length(); i++) {
            erase(sent.bits(), i, random.nextBits(erasure), received);
        }
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] state) {
        for (int i = 0; i < sent.length(); i++) {
            erase(sent.bits(), i, coins.happens(noise, i), received);
        }
    }

    private static void erase(Bits bits, int position, long erased, Samples received) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            received.set(frame, position, LLRS[2 * ((int) (erased >>> frame) & 1) + bits.get(frame, position)]);
        }
    }

    @Override
    public int noiseRows(Samples received) {
        return 2 * received.length();
    }

    @Override
    public double favour(Signal sent, Signal rival, int frame, float[] noise, RandomSource random) {
        double weight = 1;
        for (int i = 0; i < sent.length(); i++) {
            if (sent.bits().get(frame, i) != rival.bits().get(frame, i)) {
                coins.force(noise, i, frame, true);
                weight *= erasure;
            }
        }
        return weight;
    }
}
