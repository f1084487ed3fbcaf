package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a {@link Channel}: to take its randomness from the caller, as independent standard normal values. That
 * lets {@code --method rare} steer it towards errors. Values are laid out as in {@link Samples}: row r of frame f is at
 * {@code r * FRAMES + f}. {@link GaussianCoins} turns them into erasures or flips.
 */
@ConsumerType
public interface GaussianDriven {
    /** Returns the number of noise values in a frame. Scaling them all up must make the channel worse. */
    default int noiseRows(Samples received) {
        return received.rows();
    }

    /** Returns the number of further values in a frame, such as those behind fading gains. They are never scaled. */
    default int stateRows(Samples received) {
        return 0;
    }

    /**
     * Does what {@link Channel#transmit} does, with the same distribution if the values are standard normal. It states
     * the noise variance of its own operating point, whatever the values are, and leaves them unchanged.
     */
    void transmit(Signal sent, Samples received, float[] noise, float[] state);

    /**
     * Changes one frame's fresh noise so that it favours a rival signal. Any noise under which the rival is at least as
     * likely as the sent signal must remain possible.
     *
     * @return the density of the result as plain noise, over its density as drawn here; NaN if the channel cannot do this
     */
    default double favour(Signal sent, Signal rival, int frame, float[] noise, RandomSource random) {
        return Double.NaN;
    }
}
