package org.linklab.polar.engine;

import java.util.Arrays;

/**
 * One path through the tree that can back up at no cost. Every node has storage of its own, so after a return to input
 * i, all that was computed for the inputs up to i still holds. A subclass says what a node holds of each of its bits.
 */
public abstract class SinglePath {
    private final Tree tree;
    private final double[][] beliefs;
    private final byte[][] codewords;

    /** The running sums before each input. */
    private final int[][] sums;

    public SinglePath(Tree tree) {
        this.tree = tree;
        beliefs = new double[tree.levels + 1][tree.length + tree.code.extraBits];
        codewords = new byte[tree.levels + 1][tree.length];
        sums = new int[tree.length + 1][tree.sumWords];
        sums[0] = tree.initialSums;
    }

    protected abstract double ofLlr(float llr);

    protected abstract double checkNode(double a, double b);

    /** Returns what is known of a bit from b, and from a, which speaks of its sum with {@code bit}. */
    protected abstract double bitNode(double a, double b, int bit);

    /** Returns what a value of a bit adds to the metric. */
    protected abstract double charge(double belief, int bit);

    public final void load(ChannelLlrs channel, int frame) {
        for (int row = 0; row < channel.rows; row++) {
            beliefs[tree.levels][row] = ofLlr(channel.value(row, frame));
        }
    }

    /** Computes what is known of an input, once all earlier ones are decided. */
    public final void reach(int input) {
        if ((input & 1) == 1) {
            beliefs[0][input] = bitNode(beliefs[1][input - 1], beliefs[1][input], codewords[0][input - 1]);
            return;
        }
        int level = Math.min(Integer.numberOfTrailingZeros(input), tree.levels);
        if (level < tree.levels) {
            double[] parent = beliefs[level + 1];
            double[] child = beliefs[level];
            byte[] left = codewords[level];
            int half = 1 << level;
            int i = input;
            // These loops are short. In this form the JIT does not prepare them as it would a long one.
            do {
                child[i] = bitNode(parent[i - half], parent[i], left[i - half]);
            } while ((++i & (half - 1)) != 0);
        }
        for (; level > 0; level--) {
            double[] parent = beliefs[level];
            double[] child = beliefs[level - 1];
            int half = 1 << (level - 1);
            int i = input;
            do {
                child[i] = checkNode(parent[i], parent[half + i]);
            } while ((++i & (half - 1)) != 0);
        }
    }

    /** Returns the value of an input that is not free, or the sum so far of an extra bit. */
    public final int frozenValue(int input, int at) {
        if (input < tree.length && tree.kind(0, input) == Tree.Kind.ZEROS) {
            return 0;
        }
        int slot = tree.slots[input];
        return (sums[at][slot >>> 5] >>> slot) & 1;
    }

    /** Returns what a value of an input that was reached adds to the metric. */
    public final double cost(int input, int bit) {
        double cost = charge(beliefs[0][input], bit);
        for (int extra : tree.revealed[input]) {
            cost += charge(beliefs[tree.levels][extra], bit ^ frozenValue(extra, input));
        }
        return cost;
    }

    public final void decide(int input, int bit) {
        int[] feeds = tree.feeds[input];
        int[] before = sums[input];
        int[] after = sums[input + 1];
        for (int w = 0; w < after.length; w++) {
            after[w] = before[w] ^ (feeds.length == 0 ? 0 : feeds[w] & -bit);
        }
        codewords[0][input] = (byte) bit;
        for (int level = 0; ((input >>> level) & 1) == 1; level++) {
            int half = 1 << level;
            byte[] children = codewords[level];
            byte[] parent = codewords[level + 1];
            int i = input + 1 - half;
            do {
                parent[i - half] = (byte) (children[i - half] ^ children[i]);
                parent[i] = children[i];
            } while ((++i & (half - 1)) != 0);
        }
    }

    /** Packs x, once the last input is decided. */
    public final void writeTo(int[] codeword) {
        Arrays.fill(codeword, 0);
        for (int i = 0; i < tree.length; i++) {
            codeword[i >>> 5] |= codewords[tree.levels][i] << i;
        }
    }
}
