package org.linklab.linear;

import java.util.Arrays;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.api.coding.BitMatrix;

/**
 * Ordered statistics decoding. It re-encodes the hard decisions on the K most reliable independent positions, and each
 * way of flipping up to {@code order} of them, and keeps the word of least discrepancy: the sum of |LLR| where it
 * differs from the hard decisions.
 *
 * <p>The flipped bits alone give a floor for a word's discrepancy. Patterns whose floor reaches the best so far are
 * skipped. So are words with too many differences, since even the least reliable positions would cost too much. Neither
 * changes a decision.
 */
final class OsdDecoder extends FrameDecoder {
    private static final float CERTAIN = 1e30f;

    /** A bound is summed in another order than the cost, so it may round above it. */
    private static final double SAFELY_ABOVE = 1 + 1e-12;

    private static final double STEPS_PER_SUM = 20;
    private static final double STEPS_PER_XOR = 0.4;

    private final int length;
    private final int order;
    /** Each row is a codeword in this many words, and then its message. Any basis serves the next frame. */
    private final int words;

    private final long[][] rows;
    private final int[] pivots;
    private final double[] costs;
    private final long[] ranking;
    /** By depth: the word's difference from the hard decisions, and then its message. */
    private final long[][] candidates;

    private final long[] best;
    private double bestCost;

    /** Entry w is the least that differences in w positions can cost. */
    private final double[] cheapest;

    /** The rows' codewords, by word and then row, for the innermost loop. */
    private final long[][] columns;

    /** The costs of the pivots, by row. */
    private final double[] pivotCosts;

    private final Counter patterns = newCounter("patterns");
    private long tried;

    /** The words of 64 bits whose costs were summed since the work was last charged. */
    private long summed;

    /** The most differences that a better word than the best so far can have. */
    private int heaviest;

    OsdDecoder(BitMatrix generator, int order) {
        this.order = order;
        length = generator.columns();
        words = (length + 63) / 64;
        int width = words + (generator.rows() + 63) / 64;
        rows = new long[generator.rows()][];
        for (int r = 0; r < rows.length; r++) {
            rows[r] = Arrays.copyOf(generator.packedRow(r), width);
            rows[r][words + r / 64] = 1L << r;
        }
        pivots = new int[rows.length];
        costs = new double[length];
        ranking = new long[length];
        candidates = new long[order + 1][width];
        best = new long[width];
        cheapest = new double[length + 1];
        columns = new long[words][rows.length];

        pivotCosts = new double[rows.length];
    }

    @Override
    protected boolean decodeFrame(float[] received, byte[] message) {
        long[] first = candidates[0];
        Arrays.fill(first, 0);
        for (int i = 0; i < length; i++) {
            float reliability = Math.min(Math.abs(received[i]), CERTAIN);
            costs[i] = reliability;
            ranking[i] = ((long) Float.floatToRawIntBits(reliability) << 32) | i;
            first[i / 64] |= received[i] < 0 ? 1L << i : 0;
        }
        Arrays.sort(ranking);
        spendSteps(STEPS_PER_XOR * rows.length * rows.length * best.length, "OSD is for shorter codes");
        eliminate();
        for (int w = 0; w < length; w++) {
            cheapest[w + 1] = cheapest[w] + costs[(int) ranking[w]];
        }

        for (int r = 0; r < rows.length; r++) {
            pivotCosts[r] = costs[pivots[r]];
            for (int w = 0; w < words; w++) {
                columns[w][r] = rows[r][w];
            }
            if (received[pivots[r]] < 0) {
                add(first, rows[r], first);
            }
        }
        bestCost = Double.POSITIVE_INFINITY;
        tried = 1;
        summed = 0;
        heaviest = length;
        consider(first);
        // The light patterns come first, as they lower the best discrepancy soonest.
        for (int weight = 1; weight <= order; weight++) {
            flip(0, weight, rows.length - 1, 0);
        }
        for (int i = 0; i < message.length; i++) {
            message[i] = (byte) ((best[words + i / 64] >>> i) & 1);
        }
        count(patterns, tried);
        return true;
    }

    /** Makes the rows systematic on the most reliable independent positions, the most reliable first. */
    private void eliminate() {
        int rank = 0;
        for (int place = length - 1; place >= 0 && rank < rows.length; place--) {
            int column = (int) ranking[place];
            int word = column / 64;
            int pivot = rank;
            while (pivot < rows.length && ((rows[pivot][word] >>> column) & 1) == 0) {
                pivot++;
            }
            if (pivot < rows.length) {
                long[] lead = rows[pivot];
                rows[pivot] = rows[rank];
                rows[rank] = lead;
                clearColumn(column, rank);
                pivots[rank++] = column;
            }
        }
    }

    private void clearColumn(int column, int leadRow) {
        long[] lead = rows[leadRow];
        for (int r = 0; r < rows.length; r++) {
            long[] row = rows[r];
            // A branch here would be a coin toss.
            long taken = r == leadRow ? 0 : -((row[column / 64] >>> column) & 1);
            for (int w = 0; w < row.length; w++) {
                row[w] ^= lead[w] & taken;
            }
        }
    }

    /** Adds the remaining flips of a pattern, each in a more reliable place than the one before. */
    private void flip(int depth, int weight, int from, double floor) {
        int left = weight - depth;
        if (left == 1) {
            flipLast(depth, from, floor);
            return;
        }
        for (int r = from; r >= left - 1 && floor + left * pivotCosts[r] < bestCost; r--) {
            add(candidates[depth], rows[r], candidates[depth + 1]);
            flip(depth + 1, weight, r - 1, floor + pivotCosts[r]);
            if (depth == 0) {
                spendSteps(STEPS_PER_SUM * summed, "take a lower order, or a higher SNR");
                summed = 0;
            }
        }
    }

    /** Nearly all the work is here, and nearly all of its words are turned down by their weight. */
    private void flipLast(int depth, int from, double floor) {
        long[] base = candidates[depth];
        long low = base[0];
        long high = words > 1 ? base[1] : 0;
        long[] lows = columns[0];
        long[] highs = columns[Math.min(1, words - 1)];
        long highMask = words > 1 ? -1 : 0;
        double[] flipCosts = pivotCosts;
        double room = bestCost - floor;
        int r = from;
        for (; r >= 0 && flipCosts[r] < room; r--) {
            // The first two words are enough for a bound.
            int weight = Long.bitCount(low ^ lows[r]) + Long.bitCount(high ^ (highs[r] & highMask));
            if (weight <= heaviest
                    && floor + flipCosts[r] + cheapest[Math.max(0, weight - depth - 1)] < bestCost * SAFELY_ABOVE) {
                add(base, rows[r], candidates[depth + 1]);
                consider(candidates[depth + 1]);
                room = bestCost - floor;
            }
        }
        tried += from - r;
    }

    private void consider(long[] candidate) {

        double cost = 0;
        for (int w = 0; w < words; w++) {
            summed++;
            for (long ones = candidate[w]; ones != 0; ones &= ones - 1) {
                cost += costs[w * 64 + Long.numberOfTrailingZeros(ones)];
                if (cost >= bestCost) {
                    return;
                }
            }
        }
        bestCost = cost;
        while (cheapest[heaviest] > cost * SAFELY_ABOVE) {
            heaviest--;
        }
        System.arraycopy(candidate, 0, best, 0, best.length);
    }

    private static void add(long[] a, long[] b, long[] sum) {
        for (int w = 0; w < sum.length; w++) {
            sum[w] = a[w] ^ b[w];
        }
    }
}
