package org.linklab.api;

import org.osgi.annotation.versioning.ProviderType;

/** The random numbers of one block. They are a function of the run's seed, the operating point and the block. */
@ProviderType
public interface RandomSource {
    /** Returns 64 fair bits. */
    long nextLong();

    /** Returns a uniform number from 0, inclusive, to 1, exclusive. */
    default double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** Returns 64 independent bits, each 1 with the given probability. */
    default long nextBits(double probability) {
        if (probability >= 1) {
            return -1L;
        }
        // Compares 64 uniform numbers with the probability, one binary digit at a time.
        long below = 0;
        long undecided = -1L;
        for (double rest = probability; undecided != 0 && rest > 0; ) {
            rest *= 2;
            long digits = nextLong();
            if (rest >= 1) {
                rest -= 1;
                below |= undecided & ~digits;
                undecided &= digits;
            } else {
                undecided &= ~digits;
            }
        }
        return below;
    }

    /** Fills an array with independent normal values of mean 0 and variance 1. */
    void fillGaussian(float[] values);
}
