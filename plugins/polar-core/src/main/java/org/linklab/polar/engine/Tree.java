package org.linklab.polar.engine;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The decoding tree of a code, with each node classified. A path keeps a running sum, one bit in a slot, for each
 * dynamic frozen input and each extra bit; a free input that is 1 flips the sums that it feeds.
 */
public final class Tree {
    public enum Kind {
        /** Every input below is frozen to 0. */
        ZEROS,
        /** Every input below is free and feeds no sum. */
        FREE,
        /** Any other node that is no leaf. */
        MIXED,
        /** A free leaf that feeds a sum. */
        FEEDING,
        /** A leaf that takes the value of its sum. */
        PARITY,
        /** A free leaf whose value the job's pattern gives. */
        FORCED
    }

    /** Up to this level, a node's codeword lies within one 32-bit word. */
    public static final int WORD_LEVEL = 5;

    public final Constraints code;
    public final int length;
    public final int levels;
    public final int sumWords;
    public final int[] initialSums;

    /** For a PARITY leaf or an extra bit, its slot; for a FORCED leaf, its bit of the pattern. */
    public final int[] slots;

    /** For each leaf, the slots that it feeds; empty if none. */
    public final int[][] feeds;

    /** For each leaf, the extra bits that become known with it. */
    public final int[][] revealed;

    /** For each position of a greatest {@link #whole} node, the slots that this bit of its codeword feeds; empty if none. */
    public final int[][] codewordFeeds;

    private final Kind[] kinds;
    private final boolean[] whole;
    private final boolean[] branching;

    public Tree(Constraints code, int... forced) {
        this.code = code;
        length = code.length;
        levels = Integer.numberOfTrailingZeros(length);
        int[] summed = IntStream.range(0, length + code.extraBits)
                .filter(i -> !code.isFree(i) && (i >= length || code.parents(i).length > 0 || code.constant(i) == 1))
                .toArray();
        sumWords = (summed.length + 31) >>> 5;
        initialSums = new int[sumWords];
        slots = new int[length + code.extraBits];
        feeds = new int[length][];
        revealed = new int[length][];
        Arrays.fill(feeds, new int[0]);
        Arrays.fill(revealed, new int[0]);
        kinds = new Kind[2 * length];
        for (int i = 0; i < length; i++) {
            kinds[length + i] = code.isFree(i) ? Kind.FREE : Kind.ZEROS;
        }
        for (int slot = 0; slot < summed.length; slot++) {
            assign(slot, summed[slot]);
        }
        for (int bit = 0; bit < forced.length; bit++) {
            kinds[length + forced[bit]] = Kind.FORCED;
            slots[forced[bit]] = forced.length - 1 - bit;
        }
        for (int node = length - 1; node >= 1; node--) {
            Kind left = kinds[2 * node];
            kinds[node] = left == kinds[2 * node + 1] && (left == Kind.ZEROS || left == Kind.FREE) ? left : Kind.MIXED;
        }
        branching = new boolean[length];
        for (int i = 0; i < length; i++) {
            branching[i] = kind(0, i) == Kind.FREE || kind(0, i) == Kind.FEEDING;
        }
        whole = new boolean[2 * length];
        codewordFeeds = feeds.clone();
        findWholeNodes(levels, 0);
    }

    private void findWholeNodes(int level, int first) {
        int end = first + (1 << level);
        if (level <= WORD_LEVEL
                && kind(0, first) != Kind.FORCED
                && branches(end - 1)
                && IntStream.range(first + 1, end).allMatch(this::branches)) {
            whole[(length + first) >>> level] = true;
            feedFromCodeword(first, end);
        } else if (level > 0) {
            findWholeNodes(level - 1, first);
            findWholeNodes(level - 1, first + (1 << (level - 1)));
        }
    }

    /** Returns whether paths choose the value of an input. */
    public boolean branches(int input) {
        return branching[input];
    }

    /** An input is the sum of the node's codeword bits whose positions have all the binary digits of its own. */
    private void feedFromCodeword(int first, int end) {
        for (int position = first; position < end; position++) {
            int[] sum = new int[sumWords];
            for (int input = first; input <= position; input++) {
                for (int w = 0; w < feeds[input].length && (input & ~position) == 0; w++) {
                    sum[w] ^= feeds[input][w];
                }
            }
            codewordFeeds[position] = Arrays.stream(sum).allMatch(word -> word == 0) ? new int[0] : sum;
        }
    }

    private void assign(int slot, int input) {
        slots[input] = slot;
        initialSums[slot >>> 5] |= code.constant(input) << slot;
        for (int parent : code.parents(input)) {
            if (feeds[parent].length == 0) {
                feeds[parent] = new int[sumWords];
            }
            feeds[parent][slot >>> 5] |= 1 << slot;
            kinds[length + parent] = Kind.FEEDING;
        }
        int last = input < length ? -1 : code.lastParent(input - length);
        if (input < length) {
            kinds[length + input] = Kind.PARITY;
        } else if (last >= 0) {
            revealed[last] = IntStream.concat(Arrays.stream(revealed[last]), IntStream.of(input))
                    .toArray();
        }
    }

    /** Returns the kind of the node at a level whose first input is given. */
    public Kind kind(int level, int first) {
        return kinds[(length + first) >>> level];
    }

    /** Returns whether a node is a greatest one of up to 32 inputs that are all free, or all free but the first. */
    public boolean whole(int level, int first) {
        return whole[(length + first) >>> level];
    }

    /** Returns the bits of a word that the left child of a node within that word occupies. */
    public static int leftBits(int level, int first) {
        return ((1 << (1 << (level - 1))) - 1) << first;
    }
}
