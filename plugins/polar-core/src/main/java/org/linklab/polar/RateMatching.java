package org.linklab.polar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/** Which bits of the transform's output x are sent, and which inputs that rules out. Immutable. */
public final class RateMatching {
    /** How a length other than the transform's is reached. */
    public enum Mode {
        /** Some bits are not sent, and the receiver knows nothing of them. */
        PUNCTURE,
        /** Some bits are made zero and not sent. */
        SHORTEN,
        /** Bits are sent again, cyclically. */
        REPEAT;

        /** Returns the choice of 3GPP TS 38.212, 5.4.1.2, for {@code dataBits} message and CRC bits. */
        public static Mode of(int length, int sent, int dataBits) {
            if (sent >= length) {
                return REPEAT;
            }
            return 16 * dataBits <= 7 * sent ? PUNCTURE : SHORTEN;
        }
    }

    /** 3GPP TS 38.212, table 5.4.1.1-1. */
    private static final int[] SUB_BLOCKS = {
        0, 1, 2, 4, 3, 5, 6, 7, 8, 16, 9, 17, 10, 18, 11, 19, 12, 20, 13, 21, 14, 22, 15, 23, 24, 25, 26, 28, 27, 29,
        30, 31
    };

    private final int length;
    private final int[] sources;
    private final BitSet shortened;
    private final BitSet barred;
    private final int weakened;

    private RateMatching(int length, int[] sources, BitSet shortened, BitSet barred, int weakened) {
        if (length < 2 || length > PolarTransform.MAX_LENGTH || Integer.bitCount(length) != 1) {
            throw new BadInputException(
                    "the length " + length + " is not a power of two from 2 to " + PolarTransform.MAX_LENGTH);
        }
        this.length = length;
        this.sources = sources;
        this.shortened = shortened;
        this.barred = barred;
        this.weakened = weakened;
    }

    /** Sends x as it is. */
    public static RateMatching none(int length) {
        return of(length, IntStream.range(0, length).toArray(), new int[0]);
    }

    /** Sends x[sources[j]] as bit j. The precoder must keep x zero at the shortened positions. */
    public static RateMatching of(int length, int[] sources, int[] shortened) {
        BitSet zeros = new BitSet();
        Arrays.stream(shortened).forEach(zeros::set);
        return new RateMatching(length, sources.clone(), zeros, new BitSet(), 0);
    }

    /** Selects {@code sent} bits as 3GPP TS 38.212, 5.4.1, does, in its order. Below length 32 it has no sub-blocks. */
    public static RateMatching nr(int length, int sent, Mode mode) {
        if ((mode == Mode.REPEAT) != (sent >= length)) {
            throw new BadInputException(
                    "cannot " + mode.name().toLowerCase(Locale.ROOT) + " " + length + " bits to get " + sent
                            + "; repeat to lengthen a code, and puncture or shorten to make it shorter");
        }
        int size = length / SUB_BLOCKS.length;
        int[] order = IntStream.range(0, length)
                .map(i -> size == 0 ? i : SUB_BLOCKS[i / size] * size + i % size)
                .toArray();
        int skipped = mode == Mode.PUNCTURE ? length - sent : 0;
        int[] sources =
                IntStream.range(0, sent).map(j -> order[(j + skipped) % length]).toArray();
        BitSet unsent = new BitSet();
        unsent.set(0, length);
        Arrays.stream(sources).forEach(unsent::clear);
        int weakened = 4 * sent >= 3 * length ? 3 * length / 4 - sent / 2 : 9 * length / 16 - sent / 4;
        return new RateMatching(
                length,
                sources,
                mode == Mode.SHORTEN ? unsent : new BitSet(),
                unsent,
                mode == Mode.PUNCTURE ? weakened : 0);
    }

    /** Returns the same selection interleaved: its bit j is bit {@code order[j]} of this one. */
    public RateMatching reordered(int[] order) {
        return new RateMatching(
                length, Arrays.stream(order).map(j -> sources[j]).toArray(), shortened, barred, weakened);
    }

    /** Returns the same selection, sent by increasing position. */
    public RateMatching inNaturalOrder() {
        return new RateMatching(length, Arrays.stream(sources).sorted().toArray(), shortened, barred, weakened);
    }

    /** Returns N, the length of the transform. */
    public int length() {
        return length;
    }

    /** Returns E, the number of bits sent. */
    public int sent() {
        return sources.length;
    }

    /** Returns the position in x of a sent bit. */
    public int source(int sentBit) {
        return sources[sentBit];
    }

    /** Returns whether a position of x is known to be zero. */
    public boolean shortened(int position) {
        return shortened.get(position);
    }

    /** Returns whether an input must be frozen, because it would disturb a shortened bit or has no capacity. */
    public boolean barred(int input) {
        return barred.get(input);
    }

    /** Returns how many of the first inputs the standard also freezes, since its fixed order ignores puncturing. */
    int weakened() {
        return weakened;
    }

    /** Returns how often each position of x is sent. */
    int[] copies() {
        int[] copies = new int[length];
        Arrays.stream(sources).forEach(position -> copies[position]++);
        return copies;
    }
}
