package org.linklab.linear;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Numbers;

/** A matrix of a known size that is filled an entry at a time. */
final class Entries {
    private final List<BitSet> rows;
    private final int columns;

    Entries(long rows, long columns) {
        if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > MatrixFile.MAX_SIZE) {
            throw new BadInputException("the matrix is " + rows + " x " + columns + ", but must have from 1 to "
                    + MatrixFile.MAX_SIZE + " rows and columns");
        }
        this.rows = Stream.generate(BitSet::new).limit(rows).toList();
        this.columns = (int) columns;
    }

    /** Sets an entry, whose row and column count from 0. */
    void put(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        if (value != 1 || rows.get(row).get(column)) {
            throw new BadInputException("the entry in row " + (row + 1) + " and column " + (column + 1) + " is "
                    + (value == 1 ? "given twice" : Numbers.format(value))
                    + "; give a binary matrix, each entry once and reduced modulo 2");
        }
        rows.get(row).set(Objects.checkIndex(column, columns));
    }

    BitMatrix matrix() {
        return BitMatrix.of(columns, rows);
    }
}
