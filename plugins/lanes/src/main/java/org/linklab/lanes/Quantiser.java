package org.linklab.lanes;

import java.util.Arrays;

/**
 * Rounds the LLRs of some neighbouring frames to 16 bits, a frame per lane. An LLR keeps its sign however small it is,
 * and a large or infinite one goes to the limit.
 *
 * <p>For a decoder whose decisions do not depend on scale, a frame whose greatest finite LLR is not from 8 to 32 is
 * first scaled by its own power of two. It is scaled down only as far as 31 in 32 of its LLRs stay at two steps or
 * more. So LLRs in an unknown unit fill the range, and on a fading channel strong LLRs do not drown the weak ones.
 */
public class Quantiser {
    static final int INFINITY_BITS = 0x7F800000;

    /** Adding this to a float below 2^22 rounds it to a whole number, which the low bits of the sum then hold. */
    static final float ROUNDER = 0x1.8p23f;

    private static final int GREATEST_EXPONENT = 3;
    private static final int FAINT_SHARE = 32;

    final int lanes;
    final int limit;
    final float[] scales;

    /** For each lane, the bits of the greatest finite magnitude. */
    final int[] greatest;

    private final int[] byExponent = new int[256];
    private final int fractionBits;
    private final boolean rescales;

    Quantiser(int lanes, int fractionBits, int limit, boolean rescales) {
        this.lanes = lanes;
        this.fractionBits = fractionBits;
        this.limit = limit;
        this.rescales = rescales;
        scales = new float[lanes];
        greatest = new int[lanes];
    }

    /**
     * Makes a quantiser.
     *
     * @param lanes 1 for plain code, or else the length of the preferred vector of shorts
     * @param fractionBits an LLR of 1 is 2 to this power steps, unless the frame is rescaled
     * @param limit the greatest magnitude, in steps
     * @param rescales whether each frame may have a scale of its own
     */
    public static Quantiser of(int lanes, int fractionBits, int limit, boolean rescales) {
        return lanes == 1
                ? new Quantiser(1, fractionBits, limit, rescales)
                : VectorQuantiser.create(fractionBits, limit, rescales);
    }

    /** Writes bit i of frame {@code first + lane} to {@code steps[i * lanes + lane]}. */
    public final void quantise(MotherLlrs llrs, int first, short[] steps) {
        if (rescales) {
            measure(llrs, first);
        }
        for (int lane = 0; lane < lanes; lane++) {
            int exponent = fractionBits;
            if (rescales && greatest[lane] > 0) {
                int fills = Math.min(Float.MAX_EXPONENT, fractionBits + GREATEST_EXPONENT - exponent(greatest[lane]));
                int least = fills < fractionBits - 1 ? 1 - faintExponent(llrs, first + lane) : fractionBits;
                exponent = Math.max(fills, Math.min(fractionBits, least));
            }
            scales[lane] = Math.scalb(1f, exponent);
        }
        round(llrs, first, steps);
    }

    /** Returns the number of steps in an LLR of 1, for a lane of the last call. */
    public final float scale(int lane) {
        return scales[lane];
    }

    /** Returns the exponent below which lies only a small share of a frame's LLRs, those at 0 not counted. */
    private int faintExponent(MotherLlrs llrs, int frame) {
        Arrays.fill(byExponent, 0);
        int counted = 0;
        for (int bit = 0; bit < llrs.length(); bit++) {
            float llr = llrs.get(frame, bit);
            if (llr != 0 && Float.isFinite(llr)) {
                byExponent[Math.getExponent(llr) + Float.MAX_EXPONENT]++;
                counted++;
            }
        }
        int biased = 0;
        for (int seen = byExponent[0]; seen <= counted / FAINT_SHARE; seen += byExponent[biased]) {
            biased++;
        }
        return biased - Float.MAX_EXPONENT;
    }

    private static int exponent(int bits) {
        return Math.getExponent(Float.intBitsToFloat(bits));
    }

    void measure(MotherLlrs llrs, int first) {
        greatest[0] = 0;
        for (int bit = 0; bit < llrs.length(); bit++) {
            int magnitude = Float.floatToRawIntBits(llrs.get(first, bit)) & Integer.MAX_VALUE;
            greatest[0] = magnitude < INFINITY_BITS ? Math.max(greatest[0], magnitude) : greatest[0];
        }
    }

    void round(MotherLlrs llrs, int first, short[] steps) {
        for (int bit = 0; bit < llrs.length(); bit++) {
            float llr = llrs.get(first, bit);
            int size = llr == 0 ? 0 : Math.max(1, (int) Math.rint(Math.min(Math.abs(llr) * scales[0], limit)));
            steps[bit] = (short) (llr < 0 ? -size : size);
        }
    }
}
