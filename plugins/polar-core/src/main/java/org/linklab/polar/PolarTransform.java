package org.linklab.polar;

/** x = u G, where G is a Kronecker power of [[1,0],[1,1]]. G is its own inverse. Each word is a bit of 64 frames. */
public final class PolarTransform {
    /** The longest transform that codes may use. */
    public static final int MAX_LENGTH = 1 << 15;

    private PolarTransform() {}

    /** Multiplies the first {@code length} words by G, in place. */
    public static void apply(long[] words, int length) {
        for (int span = 1; span < length; span *= 2) {
            for (int pair = 0; pair < length / 2; pair++) {
                int low = pair + (pair & -span);
                words[low] ^= words[low + span];
            }
        }
    }

    /** Multiplies the first {@code length} words by the transpose of G, in place. */
    public static void applyTransposed(long[] words, int length) {
        for (int span = 1; span < length; span *= 2) {
            for (int pair = 0; pair < length / 2; pair++) {
                int low = pair + (pair & -span);
                words[low + span] ^= words[low];
            }
        }
    }

    /** Returns the weight of a row of G. */
    public static int rowWeight(int index) {
        return 1 << Integer.bitCount(index);
    }

    /** Returns the least length of a transform that has room for so many bits. */
    public static int lengthFor(int bits) {
        return bits <= 2 ? 2 : Integer.highestOneBit(bits - 1) * 2;
    }
}
