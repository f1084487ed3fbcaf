package org.linklab.linear;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.TextFile;

/**
 * AFF3CT's format for quasi-cyclic parity checks. The first line gives the block columns, the block rows and the size Z
 * of a block. An entry of -1 is a zero block, and an entry v has the one of row r in column (r + v) mod Z. An optional
 * last line has a flag for each block column, which is 0 if it is punctured.
 *
 * @param sentColumns the columns that are not punctured
 */
@SuppressWarnings("ArrayRecordComponent")
record QuasiCyclicFile(SparseMatrix checks, int[] sentColumns) {
    private static final Pattern HEAD = Pattern.compile("\\d+[\\h,;]+\\d+[\\h,;]+([2-9]|[1-9]\\d+)[\\h,;]*");

    static boolean recognises(TextFile file) {
        Iterator<TextFile.Line> lines = file.lines().iterator();
        return file.name().toLowerCase(Locale.ROOT).endsWith(".qc")
                || (!MatrixMarketFile.recognises(file)
                        && lines.hasNext()
                        && HEAD.matcher(lines.next().text()).matches());
    }

    static QuasiCyclicFile read(TextFile file) {
        Tokens tokens = new Tokens(file);
        int columns = tokens.number("the number of block columns", 1, SparseCode.MAX_SIZE);
        int rows = tokens.number("the number of block rows", 1, SparseCode.MAX_SIZE);
        if (rows >= columns) {
            throw tokens.fault("it has " + columns + " block columns and " + rows + " block rows, but a code needs more"
                    + " columns than rows; the first line gives the columns first");
        }
        int size = tokens.number("the size of a block", 1, SparseCode.MAX_SIZE / columns);
        int[][] checks = new int[rows * size][];
        long ones = 0;
        for (int row = 0; row < rows; row++) {
            int[] shifts = IntStream.range(0, columns)
                    .map(column -> tokens.number("a shift", -1, SparseCode.MAX_SIZE))
                    .toArray();
            int[] blocks = IntStream.range(0, columns)
                    .filter(column -> shifts[column] >= 0)
                    .toArray();
            ones += (long) blocks.length * size;
            SparseCode.requireSparse(ones, file.name());
            for (int r = 0; r < size; r++) {
                int offset = r;
                checks[row * size + r] = Arrays.stream(blocks)
                        .map(column -> column * size + (offset + shifts[column]) % size)
                        .toArray();
            }
        }
        boolean flagged = tokens.hasNext();
        int[] flags = IntStream.range(0, columns)
                .map(column -> flagged ? tokens.number("a puncturing flag", 0, 1) : 1)
                .toArray();
        tokens.requireEnd("the puncturing flags");
        return new QuasiCyclicFile(
                SparseMatrix.of(columns * size, checks),
                IntStream.range(0, columns * size)
                        .filter(column -> flags[column / size] == 1)
                        .toArray());
    }
}
