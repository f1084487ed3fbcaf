package org.linklab.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.coding.BitMatrix;

/**
 * A code laid out for {@link TreeWalk}. The codeword, padded with zeros to a power of two, is split as (a + b, b), then
 * a and b likewise, until a part is a leaf: one that is so constrained or so free that splitting it would prune nothing.
 *
 * <p>The state of a walk is one long vector that holds every leaf and every left part, in the order in which they become
 * known. It is linear in the message, so its reduced echelon form tells which bits are free, and which row sets each.
 */
final class WalkPlan {
    private static final int LONGEST_CHECKED_LEAF = 8;

    /**
     * Computes the LLRs of a part from those of its parent.
     *
     * @param left for a right part, where its left sibling lies in the state; -1 for a left part
     */
    record Descent(int parent, int child, int size, int left) {}

    /** A leaf, with the descents that lead to it from the leaf before. Its LLRs and its bits lie at the offsets given. */
    record Leaf(List<Descent> descents, int llrs, int bits, int size) {}

    final int length;
    final int size;
    final List<Leaf> leaves = new ArrayList<>();
    /** For each bit of the state, the row that flips it and no earlier bit; empty if earlier bits fix it. */
    final long[][] rows;

    private final int[] freeBefore;
    private final List<BitSet> states = new ArrayList<>();
    private final List<Descent> pending = new ArrayList<>();
    private int stateBits;
    private int llrCount;

    /** Where the whole word lies in the state, if it is kept. */
    final int word;

    WalkPlan(BitMatrix generator, boolean keepWord) {
        length = generator.columns();
        size = Integer.highestOneBit(2 * length - 1);
        List<BitSet> words =
                IntStream.range(0, generator.rows()).mapToObj(generator::row).toList();
        freeBefore = freeInputsBefore(words);
        words.forEach(word -> states.add(new BitSet()));
        llrCount = size;
        word = split(words, 0, size, 0, keepWord);
        BitMatrix echelon = BitMatrix.of(stateBits, states).reduced();
        rows = new long[stateBits][0];
        for (int r = 0; r < echelon.rows(); r++) {
            rows[echelon.row(r).nextSetBit(0)] = echelon.packedRow(r);
        }
    }

    int llrCount() {
        return llrCount;
    }

    private int[] freeInputsBefore(List<BitSet> words) {
        BitMatrix echelon =
                BitMatrix.of(size, words.stream().map(this::inputs).toList()).reduced();
        int[] before = new int[size + 1];
        for (int r = 0; r < echelon.rows(); r++) {
            before[echelon.row(r).nextSetBit(0) + 1] = 1;
        }
        Arrays.parallelPrefix(before, Integer::sum);
        return before;
    }

    private BitSet inputs(BitSet word) {
        BitSet inputs = (BitSet) word.clone();
        for (int span = 1; span < size; span *= 2) {
            for (int i = inputs.nextSetBit(0); i >= 0; i = inputs.nextSetBit(i + 1)) {
                if ((i & span) != 0) {
                    inputs.flip(i - span);
                }
            }
        }
        return inputs;
    }

    /** Plans one part, given its value for each row of the generator, and returns where it lies in the state. */
    private int split(List<BitSet> parts, int first, int span, int llrs, boolean keep) {
        int free = freeBefore[first + span] - freeBefore[first];
        if (free <= 1 || free == span || (free == span - 1 && span <= LONGEST_CHECKED_LEAF)) {
            leaves.add(new Leaf(List.copyOf(pending), llrs, stateBits, span));
            pending.clear();
            return append(parts, span);
        }
        int half = span / 2;
        List<BitSet> rights = parts.stream().map(part -> part.get(half, span)).toList();
        List<BitSet> lefts = parts.stream().map(part -> part.get(0, half)).toList();
        for (int r = 0; r < lefts.size(); r++) {
            lefts.get(r).xor(rights.get(r));
        }
        int left = split(lefts, first, half, descend(llrs, half, -1), true);
        split(rights, first + half, half, descend(llrs, half, left), false);
        return keep ? append(parts, span) : -1;
    }

    private int descend(int parent, int half, int left) {
        pending.add(new Descent(parent, llrCount, half, left));
        llrCount += half;
        return llrCount - half;
    }

    private int append(List<BitSet> parts, int span) {
        for (int r = 0; r < parts.size(); r++) {
            BitSet state = states.get(r);
            parts.get(r).stream().forEach(i -> state.set(stateBits + i));
        }
        stateBits += span;
        return stateBits - span;
    }
}
