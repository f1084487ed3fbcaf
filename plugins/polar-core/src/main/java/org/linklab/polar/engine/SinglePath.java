package org.linklab.polar.engine;

import java.util.Arrays;

/**
 * One path through the tree that can back up at no cost. Every node has storage of its own, so after a return to input
 * i, all that was computed for the inputs up to i still holds.
 */
final class SinglePath {
    private final Tree tree;
    private final Arithmetic arithmetic;
    private final double[][] llrs;
    private final byte[][] codewords;

    /** The running sums before each input. */
    private final int[][] sums;

    SinglePath(Tree tree, Arithmetic arithmetic) {
        this.tree = tree;
        this.arithmetic = arithmetic;
        llrs = new double[tree.levels + 1][tree.length + tree.code.extraBits];
        codewords = new byte[tree.levels + 1][tree.length];
        sums = new int[tree.length + 1][tree.sumWords];
        sums[0] = tree.initialSums;
    }

    void load(ChannelLlrs channel, int frame) {

        for (int row = 0; row < channel.rows; row++) {
            llrs[tree.levels][row] = arithmetic.finite(channel.value(row, frame));
        }
    }

    /** Computes the LLR of an input, once all earlier ones are decided. */
    void reach(int input) {

        int level = Math.min(Integer.numberOfTrailingZeros(input), tree.levels);
        if (level < tree.levels) {
            double[] parent = llrs[level + 1];
            double[] child = llrs[level];
            byte[] left = codewords[level];
            int half = 1 << level;
            for (int i = input; i < input + half; i++) {
                child[i] = parent[i] + (1 - 2 * left[i - half]) * parent[i - half];
            }
        }
        for (; level > 0; level--) {
            double[] parent = llrs[level];
            double[] child = llrs[level - 1];
            int half = 1 << (level - 1);
            for (int i = input; i < input + half; i++) {
                child[i] = arithmetic.checkNode(parent[i], parent[half + i]);
            }
        }
    }

    /** Returns the value of an input that is not free, or the sum so far of an extra bit. */
    int frozenValue(int input, int at) {
        if (input < tree.length && tree.kind(0, input) == Tree.Kind.ZEROS) {
            return 0;
        }
        int slot = tree.slots[input];
        return (sums[at][slot >>> 5] >>> slot) & 1;
    }

    /** Returns what a value of an input that was reached adds to the metric. */
    double cost(int input, int bit) {
        double cost = charge(llrs[0][input], bit);
        for (int extra : tree.revealed[input]) {
            cost += charge(llrs[tree.levels][extra], bit ^ frozenValue(extra, input));
        }
        return cost;
    }

    private double charge(double llr, int bit) {
        return arithmetic.cost((1 - 2 * bit) * llr);
    }

    void decide(int input, int bit) {
        int[] feeds = tree.feeds[input];
        for (int w = 0; w < tree.sumWords; w++) {
            sums[input + 1][w] = sums[input][w] ^ (feeds.length == 0 ? 0 : feeds[w] & -bit);
        }
        codewords[0][input] = (byte) bit;
        for (int level = 0; ((input >>> level) & 1) == 1; level++) {
            int half = 1 << level;
            byte[] children = codewords[level];
            byte[] parent = codewords[level + 1];
            for (int i = input + 1 - half; i <= input; i++) {
                parent[i - half] = (byte) (children[i - half] ^ children[i]);
                parent[i] = children[i];
            }
        }
    }

    /** Packs x, once the last input is decided. */
    void writeTo(int[] codeword) {
        Arrays.fill(codeword, 0);
        for (int i = 0; i < tree.length; i++) {
            codeword[i >>> 5] |= codewords[tree.levels][i] << i;
        }
    }
}
