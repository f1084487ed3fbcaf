package org.linklab.polar.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.coding.BitMatrix;
import org.linklab.polar.Precoder;

/** The matrix of an affine precoder, found by feeding it unit vectors. Only the rows asked for are ever stored. */
final class PrecoderMatrix {
    private interface Entries {
        void one(int row, int column);
    }

    private final Precoder precoder;
    private final int rows;
    private final long[] offset;
    private final int[] rowWeight;
    private final int[] lastColumn;
    private final int[] columnWeight;

    PrecoderMatrix(Precoder precoder, int rows, int columns) {
        this.precoder = precoder;
        this.rows = rows;
        offset = new long[columns];
        precoder.apply(new long[rows], offset);
        rowWeight = new int[rows];
        lastColumn = new int[rows];
        columnWeight = new int[columns];
        scan((row, column) -> {
            rowWeight[row]++;
            lastColumn[row] = column;
            columnWeight[column]++;
        });
    }

    private void scan(Entries entries) {
        long[] data = new long[rows];
        long[] u = new long[offset.length];
        for (int first = 0; first < rows; first += Long.SIZE) {
            Arrays.fill(data, 0);
            Arrays.fill(u, 0);
            for (int row = first; row < Math.min(rows, first + Long.SIZE); row++) {
                data[row] = 1L << (row - first);
            }
            precoder.apply(data, u);
            for (int column = 0; column < u.length; column++) {
                for (long ones = u[column] ^ offset[column]; ones != 0; ones &= ones - 1) {
                    entries.one(first + Long.numberOfTrailingZeros(ones), column);
                }
            }
        }
    }

    /** Returns the ones in the output for zero data. */
    BitSet offset() {
        BitSet ones = new BitSet();
        IntStream.range(0, offset.length).filter(column -> offset[column] != 0).forEach(ones::set);
        return ones;
    }

    /** Returns the column that a row has to itself, if that is all the row has; else -1. */
    int soleColumn(int row) {
        return rowWeight[row] == 1 && columnWeight[lastColumn[row]] == 1 ? lastColumn[row] : -1;
    }

    /** Returns the chosen rows, with an identity matrix to their right. */
    BitMatrix rowsBesideIdentity(List<Integer> chosen) {
        @Nullable BitSet[] byRow = new BitSet[rows];
        List<BitSet> stored = new ArrayList<>();
        for (int row : chosen) {
            BitSet ones = new BitSet();
            ones.set(offset.length + stored.size());
            byRow[row] = ones;
            stored.add(ones);
        }
        scan((row, column) -> {
            BitSet ones = byRow[row];
            if (ones != null) {
                ones.set(column);
            }
        });
        return BitMatrix.of(offset.length + stored.size(), stored);
    }
}
