package org.linklab.lanes;

/**
 * Rounds the LLRs of some neighbouring frames to 16 bits, a frame per lane. An LLR keeps its sign however small it is,
 * and a large or infinite one goes to the limit.
 *
 * <p>For a decoder whose decisions do not depend on scale, each frame is first scaled by its own power of two, until
 * its greatest finite LLR is from 8 to 16. It is scaled down only as far as its least LLR stays at four steps or more.
 * So LLRs in an unknown unit fill the range, and strong LLRs on a fading channel never drown the weak ones.
 */
public class Quantiser {
    static final int INFINITY_BITS = 0x7F800000;

    /** Adding this to a float below 2^22 rounds it to a whole number, which the low bits of the sum then hold. */
    static final float ROUNDER = 0x1.8p23f;

    private static final int GREATEST_EXPONENT = 3;
    private static final int LEAST_STEPS_EXPONENT = 2;

    final int lanes;
    final int limit;
    final float[] scales;

    /** For each lane, the bits of the least magnitude above 0 and of the greatest finite one. */
    final int[] least;

    final int[] greatest;
    private final int fractionBits;
    private final boolean rescales;

    Quantiser(int lanes, int fractionBits, int limit, boolean rescales) {
        this.lanes = lanes;
        this.fractionBits = fractionBits;
        this.limit = limit;
        this.rescales = rescales;
        scales = new float[lanes];
        least = new int[lanes];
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
                int fills = fractionBits + GREATEST_EXPONENT - exponent(greatest[lane]);
                int resolves = Math.min(fractionBits, LEAST_STEPS_EXPONENT - exponent(least[lane]));
                exponent = Math.min(Float.MAX_EXPONENT, Math.max(fills, resolves));
            }
            scales[lane] = Math.scalb(1f, exponent);
        }
        round(llrs, first, steps);
    }

    /** Returns the number of steps in an LLR of 1, for a lane of the last call. */
    public final float scale(int lane) {
        return scales[lane];
    }

    private static int exponent(int bits) {
        return Math.getExponent(Float.intBitsToFloat(bits));
    }

    void measure(MotherLlrs llrs, int first) {
        least[0] = Integer.MAX_VALUE;
        greatest[0] = 0;
        for (int bit = 0; bit < llrs.length(); bit++) {
            int magnitude = Float.floatToRawIntBits(llrs.get(first, bit)) & Integer.MAX_VALUE;
            least[0] = magnitude > 0 ? Math.min(least[0], magnitude) : least[0];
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
