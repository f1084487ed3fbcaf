package org.linklab.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.TextFile;

/**
 * MacKay's sparse format: columns and rows, their greatest weights, each one's weight, then the ones of each column and of
 * each row, counted from 1. Zeros are padding. The two listings must agree.
 */
final class AlistFile {
    private AlistFile() {}

    static SparseMatrix read(TextFile file, int maxSize) {
        Tokens tokens = new Tokens(file);
        int columns = tokens.number("the number of columns", 1, maxSize);
        int rows = tokens.number("the number of rows", 1, maxSize);
        int heaviestColumn = tokens.number("the greatest column weight", 0, rows);
        int heaviestRow = tokens.number("the greatest row weight", 0, columns);
        int[] columnWeights = weights(tokens, "a column's weight", columns, heaviestColumn);
        int[] rowWeights = weights(tokens, "a row's weight", rows, heaviestRow);
        int[][] byColumn = new int[columns][];
        Arrays.setAll(byColumn, c -> ones(tokens, "column " + (c + 1), columnWeights[c], rows));
        SparseMatrix matrix = SparseMatrix.of(rows, byColumn).transposed();
        for (int r = 0; r < rows; r++) {
            if (!Arrays.equals(ones(tokens, "row " + (r + 1), rowWeights[r], columns), matrix.row(r))) {
                throw tokens.fault("row " + (r + 1) + " does not have the ones that the columns give it; the file is"
                        + " damaged, or counts from 0 where an alist counts from 1");
            }
        }
        skipPadding(tokens);
        tokens.requireEnd("the last row");
        return matrix;
    }

    private static int[] weights(Tokens tokens, String what, int count, int most) {
        return IntStream.range(0, count).map(i -> tokens.number(what, 0, most)).toArray();
    }

    private static int[] ones(Tokens tokens, String owner, int weight, int size) {
        BitSet ones = new BitSet();
        String what = "a one of " + owner;
        for (int i = 0; i < weight; i++) {
            skipPadding(tokens);
            int index = tokens.number(what, 1, size) - 1;
            if (ones.get(index)) {
                throw tokens.fault(owner + " lists " + (index + 1) + " twice; check its weight, and count from 1");
            }
            ones.set(index);
        }
        return ones.stream().toArray();
    }

    private static void skipPadding(Tokens tokens) {
        while (tokens.peek().equals("0")) {
            tokens.word("padding");
        }
    }
}
