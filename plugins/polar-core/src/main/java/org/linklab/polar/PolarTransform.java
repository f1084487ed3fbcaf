package org.linklab.polar;

/** x = u G, where G is a Kronecker power of [[1,0],[1,1]]. G is its own inverse. Each word is a bit of 64 frames. */
public final class PolarTransform {
    /** The longest transform that codes may use. */
    public static final int MAX_LENGTH = 1 << 15;

    private PolarTransform() {}

    /** Multiplies the first {@code length} words by G, in place. */
    public static void apply(long[] words, int length) {
        int span = 1;
        // Two stages at a time take half the loads and stores.
        for (; 4 * span <= length; span *= 4) {
            for (int four = 0; four < length / 4; four++) {
                int low = four + 3 * (four & -span);
                long last = words[low + 3 * span];
                long third = words[low + 2 * span] ^ last;
                long second = words[low + span];
                words[low] ^= second ^ third;
                words[low + span] = second ^ last;
                words[low + 2 * span] = third;
            }
        }
        for (int low = 0; span < length && low < span; low++) {
            words[low] ^= words[low + span];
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
