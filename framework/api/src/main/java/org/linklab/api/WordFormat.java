package org.linklab.api;

/**
 * A signed word of a circuit, with a symmetric range.
 *
 * @param bits its width, the sign included
 * @param fractionBits an LLR of 1 is 2 to this power steps
 */
public record WordFormat(int bits, int fractionBits) {
    /** The width of a channel LLR. */
    public static final Parameter<Integer> LLR_BITS = Parameter.integer(
                    "llr-bits", "the width of a channel LLR, the sign included", 2, 15)
            .withDefault(6);

    /** How many of those bits are fractional. */
    public static final Parameter<Integer> FRACTION_BITS = Parameter.integer(
                    "fraction-bits", "an LLR of 1 is 2 to this power steps, in every word", -4, 12)
            .withDefault(1);

    /** Returns the format of the channel's LLRs, from arguments that have those two parameters. */
    public static WordFormat ofChannel(Arguments arguments) {
        return new WordFormat(arguments.get(LLR_BITS), arguments.get(FRACTION_BITS));
    }

    /** Returns the greatest magnitude. */
    public int limit() {
        return (1 << (bits - 1)) - 1;
    }

    /** Returns a whole number clipped to the range. */
    public int saturate(int steps) {
        return Math.max(-limit(), Math.min(limit(), steps));
    }

    /** Returns an LLR in steps. Halves are rounded away from zero. */
    public int quantise(float llr) {
        int size = Math.min(limit(), (int) (Math.scalb((double) Math.abs(llr), fractionBits) + 0.5));
        return llr < 0 ? -size : size;
    }
}
