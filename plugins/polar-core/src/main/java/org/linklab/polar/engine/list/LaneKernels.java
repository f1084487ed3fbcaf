package org.linklab.polar.engine.list;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.linklab.api.Signal;

/** The steps of {@link LaneList} in which every path keeps its lane. Rows of LLRs are {@code width} lanes long. */
final class LaneKernels {
    private LaneKernels() {}

    /** Gives every lane of each job that job's LLRs. Later writes cover what a vector spills past its group. */
    static void spread(int[] block, int[] frames, int jobs, int group, int rows, int width, int[] root) {
        for (int row = 0; row < rows; row++) {
            for (int job = 0; job < jobs; job++) {
                IntVector.broadcast(INTS, block[row * Signal.FRAMES + frames[job]])
                        .intoArray(root, row * width + job * group);
            }
        }
    }

    /** f(a, b) = sign(a) sign(b) min(|a|, |b|), for {@code half} entries a and the {@code half} that follow them. */
    static void left(int[] parent, int half, int[] child) {
        for (int i = 0; i < half; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, parent, i);
            IntVector b = IntVector.fromArray(INTS, parent, half + i);
            a.min(b).max(IntVector.zero(INTS).sub(a.max(b))).intoArray(child, i);
        }
    }

    /**
     * g(a, b) = b + a or b - a, for up to 32 rows from {@code at}, by the left child's codeword from {@code bit} on. Each b
     * lies {@code half} entries after its a.
     */
    static void right(
            int[] parent, int half, int[] child, int at, int width, int rows, int[] words, int word, int bit) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector codeword = IntVector.fromArray(INTS, words, word + lane).lanewise(LSHR, bit);
            for (int i = at + lane, end = at + rows * width; i < end; i += width) {
                IntVector sign = codeword.lanewise(LSHL, 31).lanewise(ASHR, 31);
                codeword = codeword.lanewise(LSHR, 1);
                IntVector a = IntVector.fromArray(INTS, parent, i);
                IntVector.fromArray(INTS, parent, half + i)
                        .add(a.lanewise(XOR, sign).sub(sign))
                        .intoArray(child, i);
            }
        }
    }

    /** The same where every path comes from the parent's first lane. */
    static void rightOfOnePath(
            int[] parent,
            int parentWidth,
            int[] child,
            int width,
            int row,
            int rows,
            int half,
            int[] words,
            int word,
            int bit) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector codeword = IntVector.fromArray(INTS, words, word + lane).lanewise(LSHR, bit);
            for (int i = row * parentWidth, j = row * width + lane, end = j + rows * width;
                    j < end;
                    i += parentWidth, j += width) {
                int a = parent[i];
                codeword.lanewise(LSHL, 31)
                        .lanewise(ASHR, 31)
                        .and(-2 * a)
                        .add(a + parent[half + i])
                        .intoArray(child, j);
                codeword = codeword.lanewise(LSHR, 1);
            }
        }
    }

    /** Does f, the charge for a left child of zeros, and g in one pass, without storing that child. */
    static void pastZeros(int[] parent, int half, int width, int[] child, int[] metrics) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            for (int i = lane; i < half; i += width) {
                IntVector a = IntVector.fromArray(INTS, parent, i);
                IntVector b = IntVector.fromArray(INTS, parent, half + i);
                metric = metric.sub(
                        a.min(b).max(IntVector.zero(INTS).sub(a.max(b))).min(0));
                a.add(b).intoArray(child, i);
            }
            metric.intoArray(metrics, lane);
        }
    }

    /** A node of zeros costs the magnitudes of its negative LLRs. */
    static void chargeZeros(int[] llrs, int count, int width, int[] metrics) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            for (int i = lane; i < count; i += width) {
                metric = metric.sub(IntVector.fromArray(INTS, llrs, i).min(0));
            }
            metric.intoArray(metrics, lane);
        }
    }

    /** Charges the paths whose LLR at a leaf disagrees with its value, which is 0 or -1. */
    static void chargeGiven(int[] llrs, int[] bits, int width, int[] metrics) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector sign = IntVector.fromArray(INTS, bits, lane);
            IntVector agreeing =
                    IntVector.fromArray(INTS, llrs, lane).lanewise(XOR, sign).sub(sign);
            IntVector.fromArray(INTS, metrics, lane).sub(agreeing.min(0)).intoArray(metrics, lane);
        }
    }

    static int least(int[] values, int width) {
        IntVector least = IntVector.fromArray(INTS, values, 0);
        for (int lane = LANES; lane < width; lane += LANES) {
            least = least.min(IntVector.fromArray(INTS, values, lane));
        }
        return least.reduceLanes(VectorOperators.MIN);
    }

    static int countUpTo(int[] values, int width, int limit) {
        IntVector count = IntVector.zero(INTS);
        for (int lane = 0; lane < width; lane += LANES) {
            count = count.sub(
                    IntVector.fromArray(INTS, values, lane).sub(limit + 1).lanewise(ASHR, 31));
        }
        return count.reduceLanes(VectorOperators.ADD);
    }

    /** Spreads bit {@code bit} of a row over each lane. */
    static void readBit(int[] rows, int at, int bit, int width, int[] bits) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector.fromArray(INTS, rows, at + lane)
                    .lanewise(LSHL, 31 - bit)
                    .lanewise(ASHR, 31)
                    .intoArray(bits, lane);
        }
    }

    /** Sets {@code failing} to 1 in each lane whose codeword has a parity under {@code mask} other than {@code parity}. */
    static void check(int[] words, int stride, int width, int[] mask, int parity, int[] failing) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector sum = IntVector.broadcast(INTS, parity);
            for (int w = 0, i = lane; i < words.length; w++, i += stride) {
                sum = sum.lanewise(XOR, IntVector.fromArray(INTS, words, i).and(mask[w]));
            }
            sum = sum.lanewise(XOR, sum.lanewise(LSHR, 16));
            sum = sum.lanewise(XOR, sum.lanewise(LSHR, 8));
            sum = sum.lanewise(XOR, sum.lanewise(LSHR, 4));
            sum = sum.lanewise(XOR, sum.lanewise(LSHR, 2));
            sum = sum.lanewise(XOR, sum.lanewise(LSHR, 1));
            sum.and(1).or(IntVector.fromArray(INTS, failing, lane)).intoArray(failing, lane);
        }
    }

    /** Flips the bits of {@code mask} in one row, in the lanes whose bit is set. */
    static void flip(int[] rows, int at, int width, int[] bits, int mask) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector change = IntVector.fromArray(INTS, bits, lane).and(mask);
            IntVector.fromArray(INTS, rows, at + lane).lanewise(XOR, change).intoArray(rows, at + lane);
        }
    }

    /** Adds a right child's codeword to its left sibling's, where both lie in one word. */
    static void combineBits(int[] words, int at, int width, int distance, int leftBits) {
        for (int i = at; i < at + width; i += LANES) {
            IntVector word = IntVector.fromArray(INTS, words, i);
            word.lanewise(XOR, word.lanewise(LSHR, distance).and(leftBits)).intoArray(words, i);
        }
    }

    /** The same for one word of the left child, whose counterpart lies {@code distance} entries on. */
    static void combineWords(int[] words, int at, int width, int distance) {
        for (int i = at; i < at + width; i += LANES) {
            IntVector.fromArray(INTS, words, i)
                    .lanewise(XOR, IntVector.fromArray(INTS, words, distance + i))
                    .intoArray(words, i);
        }
    }
}
