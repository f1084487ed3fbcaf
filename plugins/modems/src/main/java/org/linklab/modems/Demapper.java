package org.linklab.modems;

import java.util.Arrays;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/**
 * Turns the log-likelihoods of labelled points into the LLRs of their bits: the logarithm of the sum over the labels with
 * a 0, less that over those with a 1. The max-log form keeps the largest term of each sum. It works on one symbol of all
 * the frames of a block at a time.
 */
final class Demapper {
    static final Parameter<String> RULE = Parameter.choice(
                    "demapper",
                    "Whether to sum over all points, or take the nearest for each bit value",
                    "exact",
                    "max-log")
            .withDefault("exact");

    private static final int FRAMES = Signal.FRAMES;
    private static final float SURE = 1000;

    /** By label and then frame. The first bit is the label's highest. */
    private final float[] logLikelihoods;

    private final float[] sums;
    private final float[] unitGains = new float[FRAMES];
    private final int[] labels = new int[FRAMES];
    private final int bits;
    private final boolean exact;
    private Rows rows = Rows.SCALAR;

    Demapper(int bits, Arguments arguments) {
        this.bits = bits;
        exact = arguments.get(RULE).equals("exact");
        logLikelihoods = new float[FRAMES << bits];
        sums = new float[FRAMES << bits];
        Arrays.fill(unitGains, 1);
    }

    /** Returns, for each frame, the label that some evenly spaced bits spell. The next call overwrites it. */
    int[] labels(Bits source, int first, int stride) {
        Arrays.fill(labels, 0);
        for (int bit = 0; bit < bits; bit++) {
            long word = source.words()[first + bit * stride];
            for (int frame = 0; frame < FRAMES; frame++) {
                labels[frame] = 2 * labels[frame] + ((int) (word >>> frame) & 1);
            }
        }
        return labels;
    }

    /** Starts a symbol, or one axis of it. */
    void clear() {
        rows = Rows.fastest();
        Arrays.fill(logLikelihoods, 0);
    }

    /** Takes in one coordinate of a symbol: a row of what was received, and each label's value on that axis. */
    void observe(Samples received, int row, int symbol, float[] coordinates) {
        // Finite even without noise.
        float halfPrecision = (float) Math.min(0.5 / received.noiseVariance(), 1e30);
        float[] gains = received.hasGains() ? received.gains() : unitGains;
        for (int label = 0; label < coordinates.length; label++) {
            rows.subtractSquares(
                    received.values(),
                    row * FRAMES,
                    gains,
                    received.hasGains() ? symbol * FRAMES : 0,
                    coordinates[label],
                    halfPrecision,
                    logLikelihoods,
                    label * FRAMES);
        }
    }

    /** Writes the extrinsic LLRs of the bits, with each label weighed by the priors of its ones. */
    void demap(Samples priors, Samples llrs, int first, int stride) {
        float[] known = priors.values();
        for (int bit = 0; bit < bits; bit++) {
            int row = (first + bit * stride) * FRAMES;
            for (int label = 0; label < 1 << bits; label++) {
                if (((label >>> (bits - 1 - bit)) & 1) != 0) {
                    for (int frame = 0; frame < FRAMES; frame++) {
                        logLikelihoods[label * FRAMES + frame] -= limited(known[row + frame]);
                    }
                }
            }
        }
        demap(llrs, first, stride);
        for (int bit = 0; bit < bits; bit++) {
            int row = (first + bit * stride) * FRAMES;
            for (int at = row; at < row + FRAMES; at++) {
                llrs.values()[at] -= limited(known[at]);
            }
        }
    }

    /** A greater prior would say no more, and would round the channel's share away. */
    private static float limited(float prior) {
        return Math.max(-SURE, Math.min(SURE, prior));
    }

    /** Writes the LLRs of the bits. Once a bit's LLR is known, its two halves of the labels are merged. */
    void demap(Samples llrs, int first, int stride) {
        for (int bit = 0, half = logLikelihoods.length / 2; bit < bits; bit++, half /= 2) {
            float[] terms = logLikelihoods;
            for (int span = half / 2; span >= FRAMES; span /= 2) {
                rows.logSum(terms, 0, span, sums, exact);
                rows.logSum(terms, half, span, sums, exact);
                terms = sums;
            }
            rows.difference(terms, half, llrs.values(), (first + bit * stride) * FRAMES);
            if (bit + 1 < bits) {
                rows.logSum(logLikelihoods, 0, half, logLikelihoods, exact);
            }
        }
    }
}
