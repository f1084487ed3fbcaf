package org.linklab.polar;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What is known of the inputs' reliabilities without a channel. An order lists the most reliable input first. */
final class InputOrder {
    private InputOrder() {}

    /** The polarisation weight of an input is the sum of 2^(j/4) over the ones j of its index. No two are equal. */
    static int[] byPolarisationWeight(int length) {
        double[] weights = new double[length];
        for (int i = 1; i < length; i++) {
            weights[i] = weights[i & (i - 1)] + StrictMath.pow(2, Integer.numberOfTrailingZeros(i) / 4.0);
        }
        return sorted(IntStream.range(0, length), Comparator.comparingDouble(i -> -weights[i]));
    }

    /** The sort is stable. */
    static int[] sorted(IntStream indices, Comparator<Integer> order) {
        return indices.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
    }

    /**
     * On every symmetric channel, setting a bit of an index gives an input that is at least as reliable. Returns how
     * many such pairs an order of all the inputs has the wrong way round.
     */
    static int contradictions(int[] order) {
        BitSet better = new BitSet();
        int count = 0;
        for (int input : order) {
            for (int ones = input; ones != 0; ones &= ones - 1) {
                count += better.get(input ^ Integer.lowestOneBit(ones)) ? 1 : 0;
            }
            better.set(input);
        }
        return count;
    }
}
