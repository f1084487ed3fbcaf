package org.linklab.spectrum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.linklab.api.coding.BitMatrix;

/**
 * Lists the light codewords by a depth-first walk of the successive-cancellation tree, with every channel LLR +1. With
 * min-sum, a path's metric is the least weight of any word that continues it. So cutting the paths above a weight loses
 * no word, and the metric at the end of a path is the weight of its word.
 *
 * <p>Going back needs no undoing: each part has LLRs of its own, and a row of the plan changes no earlier bit.
 */
final class TreeWalk {
    private static final int STEPS_PER_REPORT = 1 << 19;

    private final WalkPlan plan;
    private final Effort effort;
    private final WalkPlan.Leaf[] leaves;
    private final WalkPlan.Descent[][] descents;
    private final int[] llrs;
    private final long[] state;
    /** The choices still to try, as leaf, offset, bit and metric. A path holds at most one for each free bit. */
    private final int[] choices;

    private int open;
    private int limit;
    private int lightestCut;
    private long unreported;

    private final @Nullable Consumer<BitSet> listener;

    /** The listener, if there is one, gets each word that is counted. */
    TreeWalk(BitMatrix generator, Effort effort, @Nullable Consumer<BitSet> listener) {
        this.effort = effort;
        this.listener = listener;
        plan = new WalkPlan(generator, listener != null);
        leaves = plan.leaves.toArray(WalkPlan.Leaf[]::new);
        descents = plan.leaves.stream()
                .map(leaf -> leaf.descents().toArray(WalkPlan.Descent[]::new))
                .toArray(WalkPlan.Descent[][]::new);
        llrs = new int[plan.llrCount()];
        state = new long[(plan.rows.length + 63) / 64];
        choices = new int[4 * generator.rows()];
        Arrays.fill(llrs, 0, plan.length, 1);
        // The padding is known to be zero: a one there outweighs any word.
        Arrays.fill(llrs, plan.length, plan.size, plan.length + 1);
    }

    /** Counts the words up to a weight, unless the effort is stopped or the walk is no longer worth going on with. */
    Spectrum count(int maxWeight, BooleanSupplier worthwhile) {
        long[] counts = new long[maxWeight + 1];
        long words = 0;
        limit = maxWeight;
        lightestCut = plan.length + 1;
        open = 0;
        descend(0);
        int weight = follow(0, 0, 0);
        while (true) {
            if (weight >= 0) {
                counts[weight]++;
                words++;
                if (listener != null) {
                    listener.accept(BitSet.valueOf(state).get(plan.word, plan.word + plan.length));
                }
            }
            if (open == 0) {
                return Spectrum.of(plan.length, counts, maxWeight, maxWeight);
            }
            if (unreported >= STEPS_PER_REPORT) {
                boolean proceed = effort.spend(unreported, maxWeight, words - 1, Double.NaN);
                unreported = 0;
                if (!proceed || !worthwhile.getAsBoolean()) {
                    return Spectrum.of(plan.length, counts, maxWeight, 0);
                }
            }
            open -= 4;
            int leaf = choices[open];
            int offset = choices[open + 1];
            set(leaves[leaf].bits() + offset, choices[open + 2]);
            weight = follow(leaf, offset + 1, choices[open + 3]);
        }
    }

    /** Returns a weight below which the last complete count left out no word. */
    int nextWeight() {
        return lightestCut;
    }

    /** Follows the hard decisions, noting the other choices. Returns the word's weight, or -1 if the path is cut. */
    private int follow(int firstLeaf, int firstOffset, int firstMetric) {
        int metric = firstMetric;
        int offset = firstOffset;
        for (int at = firstLeaf; ; ) {
            WalkPlan.Leaf leaf = leaves[at];
            unreported += leaf.size() - offset + 1;
            for (; offset < leaf.size(); offset++) {
                int llr = llrs[leaf.llrs() + offset];
                int bit = leaf.bits() + offset;
                int hard = llr >>> 31;
                if (plan.rows[bit].length == 0) {
                    metric += Math.abs(llr) & -(get(bit) ^ hard);
                } else {
                    note(at, offset, hard ^ 1, metric + Math.abs(llr));
                    set(bit, hard);
                }
            }
            if (metric > limit) {
                lightestCut = Math.min(lightestCut, metric);
                return -1;
            }
            if (++at == leaves.length) {
                return metric;
            }
            descend(at);
            offset = 0;
        }
    }

    private void note(int leaf, int offset, int bit, int metric) {
        if (metric > limit) {
            lightestCut = Math.min(lightestCut, metric);
            return;
        }
        choices[open] = leaf;
        choices[open + 1] = offset;
        choices[open + 2] = bit;
        choices[open + 3] = metric;
        open += 4;
    }

    private int get(int bit) {
        return (int) (state[bit >>> 6] >>> bit) & 1;
    }

    private void set(int bit, int value) {
        if (get(bit) != value) {
            long[] row = plan.rows[bit];
            for (int w = bit >>> 6; w < row.length; w++) {
                state[w] ^= row[w];
            }
        }
    }

    private void descend(int leaf) {
        for (WalkPlan.Descent descent : descents[leaf]) {
            unreported += descent.size();
            if (descent.left() < 0) {
                checkNodes(descent.parent(), descent.child(), descent.size());
            } else {
                variableNodes(descent.parent(), descent.child(), descent.size(), descent.left());
            }
        }
    }

    private void checkNodes(int parent, int child, int size) {
        for (int i = 0; i < size; i++) {
            int a = llrs[parent + i];
            int b = llrs[parent + size + i];
            llrs[child + i] = (Math.abs(a + b) - Math.abs(a - b)) >> 1;
        }
    }

    private void variableNodes(int parent, int child, int size, int left) {
        for (int i = 0; i < size; i++) {
            int flip = get(left + i);
            llrs[child + i] = llrs[parent + size + i] + (llrs[parent + i] ^ -flip) + flip;
        }
    }
}
