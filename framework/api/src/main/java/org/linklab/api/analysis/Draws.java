package org.linklab.api.analysis;

import java.util.Arrays;
import org.linklab.api.RandomSource;
import org.linklab.api.Signal;

/** All that chance decides in a block of frames. */
public final class Draws {
    /** The message bits, and after them those that pad the last symbol. */
    public final long[] bits;

    /** The standard normal values of a {@link org.linklab.api.GaussianDriven} channel's noise. */
    public final float[] noise;
    /** Those of its state, such as its gains. */
    public final float[] state;

    /** Makes zeros, with so many of each in a frame. */
    public Draws(int bitRows, int noiseRows, int stateRows) {
        bits = new long[bitRows];
        noise = new float[noiseRows * Signal.FRAMES];
        state = new float[stateRows * Signal.FRAMES];
    }

    /** Draws a block afresh, with the noise scaled. */
    public void draw(RandomSource random, double scale) {
        Arrays.setAll(bits, i -> random.nextLong());
        random.fillGaussian(noise);
        for (int i = 0; i < noise.length; i++) {
            noise[i] *= (float) scale;
        }
        if (state.length > 0) {
            random.fillGaussian(state);
        }
    }

    /** Overwrites one frame with a frame of other draws. */
    public void copyFrame(int frame, Draws source, int sourceFrame) {
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (bits[i] & ~(1L << frame)) | (((source.bits[i] >>> sourceFrame) & 1) << frame);
        }
        copyFrame(noise, frame, source.noise, sourceFrame);
        copyFrame(state, frame, source.state, sourceFrame);
    }

    /** Does that for the noise or the state alone. */
    public static void copyFrame(float[] to, int frame, float[] from, int sourceFrame) {
        for (int row = 0; row < to.length; row += Signal.FRAMES) {
            to[row + frame] = from[row + sourceFrame];
        }
    }

    /** Returns the sum of the squares of a frame's noise. */
    public double energy(int frame) {
        double sum = 0;
        for (int i = frame; i < noise.length; i += Signal.FRAMES) {
            sum += (double) noise[i] * noise[i];
        }
        return sum;
    }
}
