package org.linklab.ldpc.bp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;

/**
 * The edges of a parity-check matrix, check by check in the order given. A check is left out if it has a bit that is
 * never sent and is in no other check, because it could pass only zeros.
 */
final class TannerGraph {
    final int columns;

    /** The edges of check c are those from {@code starts[c]} up to {@code starts[c + 1]}. */
    final int[] starts;

    final int[] edgeColumns;

    /** The columns that are sent, are in a check, or hold the message. A frame is solved when none of them is at 0. */
    final int[] liveColumns;

    final int greatestRowWeight;
    final int greatestColumnWeight;

    TannerGraph(ParityChecks view) {
        SparseMatrix matrix = view.checkMatrix();
        SparseMatrix byColumn = matrix.transposed();
        columns = matrix.columns();
        BitSet needed = new BitSet();
        Arrays.stream(view.sentColumns()).forEach(needed::set);
        view.messageColumns().ifPresent(message -> Arrays.stream(message).forEach(needed::set));
        int[] weights = IntStream.range(0, columns)
                .map(column -> byColumn.row(column).length)
                .toArray();
        BitSet dropped = new BitSet();
        Deque<Integer> candidates =
                new ArrayDeque<>(IntStream.range(0, columns).boxed().toList());
        while (!candidates.isEmpty()) {
            int column = candidates.pop();
            if (weights[column] == 1 && !needed.get(column)) {
                int check = Arrays.stream(byColumn.row(column))
                        .filter(row -> !dropped.get(row))
                        .sum();
                dropped.set(check);
                for (int other : matrix.row(check)) {
                    weights[other]--;
                    candidates.push(other);
                }
            }
        }
        int[][] rows = IntStream.range(0, matrix.rows())
                .filter(row -> !dropped.get(row))
                .mapToObj(matrix::row)
                .toArray(int[][]::new);
        starts = new int[rows.length + 1];
        for (int check = 0; check < rows.length; check++) {
            starts[check + 1] = starts[check] + rows[check].length;
        }
        edgeColumns = Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
        liveColumns = IntStream.range(0, columns)
                .filter(column -> weights[column] > 0 || needed.get(column))
                .toArray();
        greatestRowWeight =
                Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
        greatestColumnWeight = Arrays.stream(weights).max().orElse(0);
    }

    int checks() {
        return starts.length - 1;
    }

    int edges() {
        return edgeColumns.length;
    }

    /**
     * Cuts the checks into runs whose updates do not depend on each other, and returns where each starts, and the end.
     *
     * @param disjoint whether the checks of a run must have no bit in common
     * @param mostEdges the most in a run of several checks
     */
    int[] runs(boolean disjoint, int mostEdges) {
        IntStream.Builder firsts = IntStream.builder().add(0);
        int[] lastCheck = new int[columns];
        Arrays.fill(lastCheck, -1);
        for (int check = 0, first = 0; check < checks(); check++) {
            boolean meets = false;
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                meets |= lastCheck[edgeColumns[edge]] >= first;
                lastCheck[edgeColumns[edge]] = check;
            }
            if (check > first && ((disjoint && meets) || starts[check + 1] - starts[first] > mostEdges)) {
                first = check;
                firsts.add(first);
            }
        }
        return firsts.add(checks()).build().toArray();
    }
}
