package org.linklab.polar.engine.list;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import jdk.incubator.vector.IntVector;

/**
 * A node that is decoded in one piece, and each path's place in it. Its codewords are all words, or if it is checked,
 * all of one parity. A path starts from its best codeword, and may then flip its weakest LLR, its next weakest, and so
 * on. In a checked node the very weakest is set aside, and flips whenever another does.
 *
 * <p>An LLR is known by its key: its magnitude, and below that the number of its row.
 */
final class WholeNode {
    static final int ROW_BITS = 5;

    /** Each path's codeword. */
    final int[] words;

    /** The key of the LLR that each path may flip next. */
    final int[] next;

    /** The key that is set aside, or 0. Its sign bit is set while that LLR is flipped. */
    final int[] aside;

    /** The metric that each path would have after its next flip. */
    final int[] flips;

    /** The number of LLRs that a path may flip in turn. */
    int choices;

    /** The keys of all rows, in the lanes that the paths had before the node. */
    private final int[] keys;

    private int width;
    private int count;

    WholeNode(int lanes) {
        words = new int[lanes];
        next = new int[lanes];
        aside = new int[lanes];
        flips = new int[lanes];
        keys = new int[Integer.SIZE * lanes];
    }

    /** Starts a node whose inputs are all free. */
    void openFree(int[] llrs, int rows, int lanes, int[] metrics) {
        survey(llrs, rows, lanes, next, flips);
        choices = rows;
        for (int lane = 0; lane < lanes; lane += LANES) {
            IntVector.zero(INTS).intoArray(aside, lane);
            IntVector.fromArray(INTS, next, lane)
                    .lanewise(LSHR, ROW_BITS)
                    .add(IntVector.fromArray(INTS, metrics, lane))
                    .intoArray(flips, lane);
        }
    }

    /** Starts a node whose first input is given, as 0 or -1 in each lane, and charges the paths whose signs break it. */
    void openChecked(int[] llrs, int rows, int lanes, int[] metrics, int[] parities) {
        survey(llrs, rows, lanes, aside, next);
        choices = rows - 1;
        for (int lane = 0; lane < lanes; lane += LANES) {
            IntVector sum = IntVector.fromArray(INTS, words, lane);
            sum = sum.lanewise(XOR, sum.lanewise(LSHL, 16));
            sum = sum.lanewise(XOR, sum.lanewise(LSHL, 8));
            sum = sum.lanewise(XOR, sum.lanewise(LSHL, 4));
            sum = sum.lanewise(XOR, sum.lanewise(LSHL, 2));
            sum = sum.lanewise(XOR, sum.add(sum));
            IntVector wrong = sum.lanewise(ASHR, 31).lanewise(XOR, IntVector.fromArray(INTS, parities, lane));
            IntVector key = IntVector.fromArray(INTS, aside, lane);
            IntVector magnitude = key.lanewise(LSHR, ROW_BITS);
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            IntVector charge = magnitude.and(wrong);
            key.or(wrong.lanewise(LSHL, 31)).intoArray(aside, lane);
            metric.add(charge).intoArray(metrics, lane);
            IntVector.fromArray(INTS, next, lane)
                    .lanewise(LSHR, ROW_BITS)
                    .add(metric.add(magnitude.sub(charge)))
                    .intoArray(flips, lane);
        }
    }

    /** Makes the keys and each path's word of signs, and finds its two least keys. */
    private void survey(int[] llrs, int rows, int lanes, int[] leastKeys, int[] secondKeys) {
        int[] all = keys;
        int end = rows * lanes;
        width = lanes;
        count = end;
        for (int lane = 0; lane < lanes; lane += LANES) {
            IntVector llr = IntVector.fromArray(INTS, llrs, lane);
            IntVector signs = llr.lanewise(LSHR, 31);
            IntVector row = IntVector.zero(INTS);
            IntVector least = llr.abs().lanewise(LSHL, ROW_BITS);
            IntVector second = IntVector.broadcast(INTS, Integer.MAX_VALUE);
            least.intoArray(all, lane);
            for (int i = lane + lanes; i < end; i += lanes) {
                row = row.add(1);
                llr = IntVector.fromArray(INTS, llrs, i);
                IntVector key = llr.abs().lanewise(LSHL, ROW_BITS).or(row);
                key.intoArray(all, i);
                signs = signs.or(llr.lanewise(LSHR, 31).lanewise(LSHL, row));
                second = second.min(least.max(key));
                least = least.min(key);
            }
            signs.intoArray(words, lane);
            least.intoArray(leastKeys, lane);
            second.intoArray(secondKeys, lane);
        }
    }

    /** Writes the least key above a given one, in each lane. The shift makes all the others wrap round to the top. */
    void keysAfter(int[] given, int[] after) {
        int[] all = keys;
        for (int lane = 0, lanes = width, end = count; lane < lanes; lane += LANES) {
            IntVector shift = IntVector.fromArray(INTS, given, lane).sub(Integer.MAX_VALUE);
            IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
            for (int i = lane; i < end; i += 2 * lanes) {
                least = least.min(IntVector.fromArray(INTS, all, i)
                        .sub(shift)
                        .min(IntVector.fromArray(INTS, all, i + lanes).sub(shift)));
            }
            least.add(shift).intoArray(after, lane);
        }
    }

    /** The same for one lane. After its greatest key comes its least. */
    int keyAfter(int given, int lane) {
        int[] all = keys;
        int shift = given - Integer.MAX_VALUE;
        int least = Integer.MAX_VALUE;
        for (int i = lane, lanes = width, end = count; i < end; i += lanes) {
            least = Math.min(least, all[i] - shift);
        }
        return least + shift;
    }

    void copy(int from, int to) {
        words[to] = words[from];
        next[to] = next[from];
        aside[to] = aside[from];
        flips[to] = flips[from];
    }

    /** Adds each path's codeword, with the LLR that was set aside, to a word from {@code bit} on. */
    void close(int lanes, boolean checked, int[] rows, int at, int bit) {
        for (int lane = 0; lane < lanes; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, aside, lane);
            IntVector word = key.lanewise(LSHR, 31)
                    .and(checked ? 1 : 0)
                    .lanewise(LSHL, key)
                    .lanewise(XOR, IntVector.fromArray(INTS, words, lane));
            word.lanewise(LSHL, bit)
                    .or(IntVector.fromArray(INTS, rows, at + lane))
                    .intoArray(rows, at + lane);
        }
    }
}
