package org.linklab.linear;

import java.util.Arrays;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.Numbers;

/** A binary matrix of a known size that is filled an entry at a time. */
final class Entries {
    private final int[][] rows;
    private final int[] weights;
    private final int columns;
    private long ones;

    Entries(int rows, int columns, int maxSize) {
        if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > maxSize) {
            throw new BadInputException("the matrix is " + rows + " x " + columns + ", but must have from 1 to "
                    + maxSize + " rows and columns"
                    + (maxSize < SparseCode.MAX_SIZE ? "; give a longer code by its sparse checks, as parity=" : ""));
        }
        this.rows = new int[rows][0];
        weights = new int[rows];
        this.columns = columns;
    }

    /** Sets an entry, whose row and column count from 0. */
    void put(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        if (value != 1) {
            throw fault(
                    row,
                    column,
                    Numbers.format(value) + "; give a binary matrix, reduced modulo 2, or add lifting=Z if these are"
                            + " the shifts of quasi-cyclic parity checks");
        }
        if (Math.max(rows.length, columns) > MatrixFile.MAX_SIZE) {
            SparseCode.requireSparse(++ones, "a matrix of this size");
        }
        if (weights[row] == rows[row].length) {
            rows[row] = Arrays.copyOf(rows[row], 2 * weights[row] + 4);
        }
        rows[row][weights[row]++] = column;
    }

    SparseMatrix matrix() {
        for (int r = 0; r < rows.length; r++) {
            int[] row = Arrays.copyOf(rows[r], weights[r]);
            Arrays.sort(row);
            for (int i = 1; i < row.length; i++) {
                if (row[i] == row[i - 1]) {
                    throw fault(r, row[i], "given twice; give each entry once");
                }
            }
            rows[r] = row;
        }
        return SparseMatrix.of(columns, rows);
    }

    private static BadInputException fault(int row, int column, String what) {
        return new BadInputException("the entry in row " + (row + 1) + " and column " + (column + 1) + " is " + what);
    }
}
