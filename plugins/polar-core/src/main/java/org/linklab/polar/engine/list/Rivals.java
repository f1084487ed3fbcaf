package org.linklab.polar.engine.list;

import java.util.Arrays;
import org.linklab.polar.RateMatching;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.Job;

/**
 * Weighs the codewords that compete with a decoded one, from the LLRs that SC meets on that word's own path. A rival leaves
 * the path at a free input, against its LLR, and then meets each later frozen input with the chance 1/2.
 */
final class Rivals {
    private static final float LN_2 = 0.6931472f;
    private static final float CERTAIN = 1e4f;

    private final boolean[] free;
    private final RateMatching matching;
    private final float[] llrs;

    Rivals(Constraints code) {
        matching = code.matching;
        llrs = new float[code.length];
        free = new boolean[code.length];
        Arrays.stream(code.freeInputs()).forEach(input -> free[input] = true);
    }

    /** Returns the logarithm of the odds of all rivals against a job's word, before any check bits are heeded. */
    float logOdds(ChannelLlrs channel, Job job) {
        for (int i = 0; i < llrs.length; i++) {
            float llr = Math.max(-CERTAIN, Math.min(CERTAIN, channel.value(i, job.frame)));
            llrs[i] = Float.intBitsToFloat(Float.floatToRawIntBits(llr) ^ ((job.codeword[i >>> 5] >>> i) << 31));
        }
        // With the word's signs taken out, every decision is 0, so all the inputs' LLRs follow in one transform.
        for (int span = llrs.length / 2; span > 0; span /= 2) {
            for (int high = span; high < llrs.length; high = (high + 1) | span) {
                float a = llrs[high - span];
                float b = llrs[high];
                llrs[high - span] = checkNode(a, b);
                llrs[high] = a + b;
            }
        }
        float odds = -Float.MAX_VALUE;
        for (int i = 0; i < llrs.length; i++) {
            odds += logSum(0, -llrs[i]);
            if (free[i]) {
                odds = logSum(odds, -llrs[i]);
            } else if (!matching.shortened(i)) {
                odds -= LN_2;
            }
        }
        return odds;
    }

    private static float checkNode(float a, float b) {
        float sum = Math.abs(a + b);
        float difference = Math.abs(a - b);
        return (sum - difference) / 2 + correction(sum) - correction(difference);
    }

    private static float logSum(float a, float b) {
        return (a > b ? a : b) + correction(Math.abs(a - b));
    }

    /** Returns ln(1 + e^-x) to within 0.03. */
    private static float correction(float x) {
        float rest = 1 - x * 0.3f;
        rest += Math.abs(rest);
        return LN_2 / 4 * rest * rest;
    }
}
