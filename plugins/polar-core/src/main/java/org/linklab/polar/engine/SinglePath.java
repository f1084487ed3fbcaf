package org.linklab.polar.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.linklab.polar.PolarTransform;

/**
 * One path through the tree that can back up at no cost. Every node has storage of its own, so after a return to input
 * i, all that was computed for the inputs up to i still holds. A subclass says what a node holds of each of its bits.
 */
public abstract class SinglePath {
    private final Tree tree;
    private final int length;

    /** By level, then position. The root's are followed by the extra bits. */
    private final double[] beliefs;

    /** The inputs, packed. Those past the last decision are left over from earlier paths. */
    private final long[] inputs;

    private final long[] codeword;

    /** For each input and extra bit, its parents as a packed mask, less the words that come before the first of them. */
    private final long[][] parents;

    private final int[] firstWords;
    private final int[] constants;

    public SinglePath(Tree tree) {
        this.tree = tree;
        length = tree.length;
        int all = length + tree.code.extraBits;
        beliefs = new double[tree.levels * length + all];
        inputs = new long[(length + Long.SIZE - 1) / Long.SIZE];
        codeword = new long[inputs.length];
        parents = new long[all][];
        firstWords = new int[all];
        constants = IntStream.range(0, all).map(tree.code::constant).toArray();
        for (int input = 0; input < all; input++) {
            BitSet mask = new BitSet();
            Arrays.stream(tree.code.parents(input)).forEach(mask::set);
            long[] words = mask.toLongArray();
            firstWords[input] = Math.max(0, mask.nextSetBit(0)) / Long.SIZE;
            parents[input] = Arrays.copyOfRange(words, firstWords[input], words.length);
        }
    }

    protected abstract double ofLlr(float llr);

    protected abstract double checkNode(double a, double b);

    /** Returns what is known of a bit from b, and from a, which speaks of its sum with {@code bit}. */
    protected abstract double bitNode(double a, double b, int bit);

    /** Returns what a value of a bit adds to the metric. */
    protected abstract double charge(double belief, int bit);

    public final void load(ChannelLlrs channel, int frame) {
        for (int row = 0; row < channel.rows; row++) {
            beliefs[tree.levels * length + row] = ofLlr(channel.value(row, frame));
        }
    }

    /** Computes what is known of an input, once all earlier ones are decided, and returns it. */
    public final double reach(int input) {
        double[] all = beliefs;
        int n = length;
        if ((input & 1) == 1) {
            all[input] = bitNode(all[n + input - 1], all[n + input], decision(input - 1));
            return all[input];
        }
        if ((input & 2) == 2) {
            int at = 2 * n + input;
            int second = decision(input - 1);
            double a = bitNode(all[at - 2], all[at], decision(input - 2) ^ second);
            double b = bitNode(all[at - 1], all[at + 1], second);
            all[n + input] = a;
            all[n + input + 1] = b;
            all[input] = checkNode(a, b);
            return all[input];
        }
        int level = Math.min(Integer.numberOfTrailingZeros(input), tree.levels);
        if (level < tree.levels) {
            right(level, input);
        }
        for (; level > 0; level--) {
            int half = 1 << (level - 1);
            int i = level * n + input;
            // These loops are short. In this form the JIT does not prepare them as it would a long one.
            do {
                all[i - n] = checkNode(all[i], all[i + half]);
            } while ((++i & (half - 1)) != 0);
        }
        return all[input];
    }

    private void right(int level, int first) {
        double[] all = beliefs;
        int n = length;
        int half = 1 << level;
        encode(first - half, level);
        int i = (level + 1) * n + first;
        for (int w = 0; w << 6 < half; w++) {
            long left = codeword[w];
            do {
                all[i - n] = bitNode(all[i - half], all[i], (int) left & 1);
                left >>>= 1;
            } while ((++i & (half - 1) & 63) != 0);
        }
    }

    /** Packs the codeword of a node whose inputs are decided. */
    private void encode(int first, int level) {
        int words = Math.max(1, (1 << level) >>> 6);
        for (int w = 0; w < words; w++) {
            long word = (inputs[(first >>> 6) + w] >>> first) & (-1L >>> -Math.min(1 << level, Long.SIZE));
            word ^= (word >>> 1) & 0x5555555555555555L;
            word ^= (word >>> 2) & 0x3333333333333333L;
            word ^= (word >>> 4) & 0x0F0F0F0F0F0F0F0FL;
            word ^= (word >>> 8) & 0x00FF00FF00FF00FFL;
            word ^= (word >>> 16) & 0x0000FFFF0000FFFFL;
            codeword[w] = word ^ (word >>> 32);
        }
        if (words > 1) {
            PolarTransform.apply(codeword, words);
        }
    }

    public final int decision(int input) {
        return (int) (inputs[input >>> 6] >>> input) & 1;
    }

    public final void decide(int input, int bit) {
        inputs[input >>> 6] = (inputs[input >>> 6] & ~(1L << input)) | ((long) bit << input);
    }

    /** Returns the value of an input that is not free, or of an extra bit, once its parents are decided. */
    public final int frozenValue(int input) {
        long[] mask = parents[input];
        long sum = 0;
        for (int w = 0; w < mask.length; w++) {
            sum ^= inputs[firstWords[input] + w] & mask[w];
        }
        return (Long.bitCount(sum) ^ constants[input]) & 1;
    }

    /** Returns what a value of an input that was reached adds to the metric. */
    public final double cost(int input, int bit) {
        double cost = charge(beliefs[input], bit);
        for (int extra : tree.revealed[input]) {
            cost += charge(beliefs[tree.levels * length + extra], frozenValue(extra) ^ decision(input) ^ bit);
        }
        return cost;
    }

    /** Packs x, once the last input is decided. */
    public final void writeTo(int[] words) {
        encode(0, tree.levels);
        for (int w = 0; w < words.length; w++) {
            words[w] = (int) (codeword[w >>> 1] >>> (w << 5));
        }
    }
}
