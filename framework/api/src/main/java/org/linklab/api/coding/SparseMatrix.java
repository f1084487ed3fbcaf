package org.linklab.api.coding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable matrix over GF(2), kept as the columns in which each row has ones. */
public final class SparseMatrix {
    private final int[][] rows;
    private final int columns;

    private SparseMatrix(int[][] rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Makes a matrix from the distinct columns of each row's ones, in any order. Rows keep their order. */
    public static SparseMatrix of(int columns, int[][] rows) {
        int[][] sorted = new int[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            int[] row = Arrays.stream(rows[r]).sorted().toArray();
            for (int i = 0; i < row.length; i++) {
                if (row[i] < 0 || row[i] >= columns || (i > 0 && row[i] == row[i - 1])) {
                    throw new IllegalArgumentException("row " + r + " names column " + row[i]
                            + ", but must name distinct columns from 0 to " + (columns - 1));
                }
            }
            sorted[r] = row;
        }
        return new SparseMatrix(sorted, columns);
    }

    /** Makes a matrix with the entries of a dense one. */
    public static SparseMatrix of(BitMatrix dense) {
        int[][] rows = new int[dense.rows()][];
        Arrays.setAll(rows, r -> dense.row(r).stream().toArray());
        return new SparseMatrix(rows, dense.columns());
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows.length;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns a copy of the columns in which a row has ones, in increasing order. */
    public int[] row(int row) {
        return rows[row].clone();
    }

    /** Returns the number of ones. */
    public long ones() {
        return Arrays.stream(rows).mapToLong(row -> row.length).sum();
    }

    /** Returns the transpose, whose rows list the rows of each column. */
    public SparseMatrix transposed() {
        int[] weights = new int[columns];
        Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(column -> weights[column]++);
        int[][] byColumn = new int[columns][];
        Arrays.setAll(byColumn, column -> new int[weights[column]]);
        for (int r = rows.length - 1; r >= 0; r--) {
            for (int column : rows[r]) {
                byColumn[column][--weights[column]] = r;
            }
        }
        return new SparseMatrix(byColumn, rows.length);
    }

    /** Returns the same matrix with a bit for every entry. */
    public BitMatrix dense() {
        List<BitSet> sets = new ArrayList<>();
        for (int[] row : rows) {
            BitSet set = new BitSet();
            Arrays.stream(row).forEach(set::set);
            sets.add(set);
        }
        return BitMatrix.of(columns, sets);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix matrix
                && columns == matrix.columns
                && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
