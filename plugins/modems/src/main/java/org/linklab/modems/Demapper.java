package org.linklab.modems;

import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;

/**
 * Turns the log-likelihoods of labelled points into the LLRs of their bits: the logarithm of the sum over the labels with
 * a 0, less that over those with a 1. The max-log form keeps the largest term of each sum.
 */
final class Demapper {
    static final Parameter<String> RULE = Parameter.choice(
                    "demapper",
                    "Whether to sum over all points, or take the nearest for each bit value",
                    "exact",
                    "max-log")
            .withDefault("exact");

    /** A sum this far below the other has underflowed. Its largest term is then within a third of a percent. */
    private static final double NEGLIGIBLE = 1e-290;

    /** To be filled by the modulator, by label. The first bit is the label's highest. */
    final double[] logLikelihoods;

    private final double[] likelihoods;
    private final int bits;
    private final boolean exact;

    Demapper(int bits, Arguments arguments) {
        this.bits = bits;
        exact = arguments.get(RULE).equals("exact");
        logLikelihoods = new double[1 << bits];
        likelihoods = new double[1 << bits];
    }

    /** Returns 1 / sigma^2, finite even without noise. */
    static double precision(Samples received) {
        return Math.min(1 / received.noiseVariance(), 1e30);
    }

    /** Returns the label that some evenly spaced bits of a frame spell. */
    int label(Bits source, int frame, int first, int stride) {
        int label = 0;
        for (int bit = 0; bit < bits; bit++) {
            label = 2 * label + source.get(frame, first + bit * stride);
        }
        return label;
    }

    /** Writes the LLRs of those bits. */
    void demap(Samples llrs, int frame, int first, int stride) {
        if (exact) {
            double top = largest(0, 0);
            for (int label = 0; label < likelihoods.length; label++) {
                likelihoods[label] = StrictMath.exp(logLikelihoods[label] - top);
            }
        }
        for (int bit = 0; bit < bits; bit++) {
            llrs.set(frame, first + bit * stride, (float) llr(1 << (bits - 1 - bit)));
        }
    }

    private double llr(int mask) {
        double zero = 0;
        double one = 0;
        for (int label = 0; exact && label < likelihoods.length; label++) {
            if ((label & mask) == 0) {
                zero += likelihoods[label];
                one += likelihoods[label | mask];
            }
        }
        return zero > NEGLIGIBLE && one > NEGLIGIBLE
                ? StrictMath.log(zero / one)
                : largest(mask, 0) - largest(mask, mask);
    }

    private double largest(int mask, int value) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int label = 0; label < logLikelihoods.length; label++) {
            if ((label & mask) == value && logLikelihoods[label] > largest) {
                largest = logLikelihoods[label];
            }
        }
        return largest;
    }
}
