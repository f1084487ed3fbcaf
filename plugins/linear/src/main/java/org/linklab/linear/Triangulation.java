package org.linklab.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.SparseMatrix;

/**
 * Solves sparse parity checks without a generator matrix, as Richardson and Urbanke do. Most rows are put in an order
 * in which each gives one new bit. The few others, the gap, are a small dense system that fixes some further bits. The
 * bits that remain are free, and hold the message.
 */
final class Triangulation {
    private static final int MAX_GAP = 8192;

    final int[] freeColumns;

    /** The rows of the triangle, in the order in which they are solved, and the bit that each gives. */
    private final List<int[]> triangle = new ArrayList<>();

    private final int[] pivots;
    private final List<int[]> gap = new ArrayList<>();

    /** The bits that the gap fixes, and the matrix that gives them from the sums of its rows. */
    private final int[] gapColumns;

    private final BitMatrix inverse;

    Triangulation(SparseMatrix checks) {
        pivots = order(checks);
        if (gap.size() > MAX_GAP) {
            throw new BadInputException("these checks are too dense to encode: " + gap.size()
                    + " of them must be solved" + " together, and the limit is " + MAX_GAP
                    + "; take a shorter code, or one of lower column weight");
        }
        BitSet free = new BitSet();
        free.set(0, checks.columns());
        Arrays.stream(pivots).forEach(free::clear);
        long[][] effects = effectsOnGap(checks.columns());
        // An entry is a sum of effects whose lowest one is at its index, followed by the columns that are in the sum.
        BitSet[] basis = new BitSet[gap.size()];
        List<Integer> fixed = new ArrayList<>();
        for (int column = free.length() - 1;
                column >= 0 && fixed.size() < basis.length;
                column = free.previousSetBit(column - 1)) {
            BitSet sum = new BitSet(2 * basis.length);
            sum.or(BitSet.valueOf(effects[column]));
            sum.set(basis.length + fixed.size());
            int lowest = sum.nextSetBit(0);
            for (; lowest < basis.length && basis[lowest] != null; lowest = sum.nextSetBit(lowest)) {
                sum.xor(basis[lowest]);
            }
            if (lowest < basis.length) {
                basis[lowest] = sum;
                fixed.add(column);
                free.clear(column);
            }
        }
        gapColumns = fixed.stream().mapToInt(Integer::intValue).toArray();
        freeColumns = free.stream().toArray();
        inverse = invert(basis, fixed.size());
    }

    /**
     * Builds the triangle from its end: a bit that is in only one of the remaining rows can be solved after all of them.
     * When there is none, the bit in the fewest rows sends all but one to the gap. Later columns are taken first.
     */
    private int[] order(SparseMatrix checks) {
        SparseMatrix byColumn = checks.transposed();
        int last = checks.columns() - 1;
        int[] weights = IntStream.rangeClosed(0, last)
                .map(column -> byColumn.row(column).length)
                .toArray();
        PriorityQueue<Long> lightest = new PriorityQueue<>();
        IntConsumer offer = column -> lightest.add((long) weights[column] << Integer.SIZE | (last - column));
        IntStream.rangeClosed(0, last).forEach(offer);
        BitSet used = new BitSet();
        Deque<Integer> solved = new ArrayDeque<>();
        while (!lightest.isEmpty()) {
            int column = last - lightest.remove().intValue();
            int[] rows = weights[column] == 0
                    ? new int[0]
                    : Arrays.stream(byColumn.row(column))
                            .filter(row -> !used.get(row))
                            .toArray();
            for (int row : rows) {
                used.set(row);
                (row == rows[0] ? triangle : gap).add(checks.row(row));
                for (int other : checks.row(row)) {
                    weights[other]--;
                    offer.accept(other);
                }
            }
            if (rows.length > 0) {
                solved.push(column);
            }
        }
        Collections.reverse(triangle);
        return solved.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns, for each column outside the triangle, the rows of the gap that change with it. It takes 64 at a time. */
    private long[][] effectsOnGap(int columns) {
        long[][] effects = new long[columns][(gap.size() + Long.SIZE - 1) / Long.SIZE];
        for (int first = 0; first < gap.size(); first += Long.SIZE) {
            long[] rows = new long[columns];
            for (int row = first; row < Math.min(gap.size(), first + Long.SIZE); row++) {
                for (int column : gap.get(row)) {
                    rows[column] ^= 1L << row;
                }
            }
            for (int step = pivots.length - 1; step >= 0; step--) {
                long holders = rows[pivots[step]];
                for (int column : triangle.get(step)) {
                    rows[column] ^= holders;
                }
            }
            for (int column = 0; column < columns; column++) {
                effects[column][first / Long.SIZE] = rows[column];
            }
        }
        return effects;
    }

    private static BitMatrix invert(BitSet[] basis, int rank) {
        BitSet[] rows = new BitSet[basis.length];
        for (int row = basis.length - 1; row >= 0; row--) {
            BitSet sum = basis[row] == null ? new BitSet() : basis[row];
            rows[row] = sum.get(basis.length, basis.length + rank);
            for (int later = sum.nextSetBit(row + 1);
                    later >= 0 && later < basis.length;
                    later = sum.nextSetBit(later + 1)) {
                rows[row].xor(rows[later]);
            }
        }
        return BitMatrix.of(rank, Arrays.asList(rows));
    }

    /** Returns an action for one worker that completes a block of words, of which the free columns are given. */
    Consumer<long[]> newSolver() {
        long[] sums = new long[gap.size()];
        long[] corrections = new long[gapColumns.length];
        return word -> {
            substitute(word);
            if (corrections.length > 0) {
                Arrays.setAll(sums, row -> sum(gap.get(row), word));
                inverse.multiply(sums, corrections);
                for (int i = 0; i < corrections.length; i++) {
                    word[gapColumns[i]] ^= corrections[i];
                }
                substitute(word);
            }
        };
    }

    private void substitute(long[] word) {
        for (int step = 0; step < pivots.length; step++) {
            word[pivots[step]] ^= sum(triangle.get(step), word);
        }
    }

    private static long sum(int[] row, long[] word) {
        long sum = 0;
        for (int column : row) {
            sum ^= word[column];
        }
        return sum;
    }
}
