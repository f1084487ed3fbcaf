package org.linklab.api.coding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;

/** An immutable matrix over GF(2). In a packed row, column c is bit c mod 64 of word c / 64. */
public final class BitMatrix {
    private final long[][] rows;
    private final int columns;

    private BitMatrix(long[][] rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Makes a matrix from the sets of columns in which its rows have ones. */
    public static BitMatrix of(int columns, List<BitSet> rows) {
        long[][] packed = new long[rows.size()][];
        for (int r = 0; r < packed.length; r++) {
            if (rows.get(r).length() > columns) {
                throw new IllegalArgumentException("row " + r + " has a one past column " + (columns - 1));
            }
            packed[r] = Arrays.copyOf(rows.get(r).toLongArray(), words(columns));
        }
        return new BitMatrix(packed, columns);
    }

    /** Makes a matrix from rows of equal length, written such as "1000110". */
    public static BitMatrix of(String... rows) {
        List<BitSet> sets = new ArrayList<>();
        for (String row : rows) {
            if (row.length() != rows[0].length() || !row.matches("[01]+")) {
                throw new IllegalArgumentException("'" + row + "' is not " + rows[0].length() + " zeros and ones");
            }
            BitSet set = new BitSet();
            IntStream.range(0, row.length()).filter(c -> row.charAt(c) == '1').forEach(set::set);
            sets.add(set);
        }
        return of(rows.length == 0 ? 0 : rows[0].length(), sets);
    }

    /** Returns the generator of a binary linear code, found by encoding each message with a single one. */
    public static BitMatrix generatorOf(Code code) {
        long[][] rows = new long[code.messageBits()][words(code.length())];
        Encoder encoder = code.newEncoder();
        Bits messages = new Bits(code.messageBits());
        Bits codewords = new Bits(code.length());
        for (int first = 0; first < rows.length; first += Signal.FRAMES) {
            Arrays.fill(messages.words(), 0);
            for (int r = first; r < Math.min(rows.length, first + Signal.FRAMES); r++) {
                messages.set(r - first, r, 1);
            }
            encoder.encode(messages, codewords);
            for (int c = 0; c < code.length(); c++) {
                for (long ones = codewords.words()[c]; ones != 0; ones &= ones - 1) {
                    rows[first + Long.numberOfTrailingZeros(ones)][c >>> 6] |= 1L << c;
                }
            }
        }
        return new BitMatrix(rows, code.length());
    }

    private static int words(int columns) {
        return (columns + 63) >>> 6;
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows.length;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns whether an entry is 1. */
    public boolean get(int row, int column) {
        return ((rows[row][column >>> 6] >>> column) & 1) != 0;
    }

    /** Returns the columns in which a row has ones. */
    public BitSet row(int row) {
        return BitSet.valueOf(rows[row]);
    }

    /** Returns a packed copy of a row. */
    public long[] packedRow(int row) {
        return rows[row].clone();
    }

    /** Returns the reduced row echelon form without its zero rows, so its number of rows is the rank. */
    public BitMatrix reduced() {
        long[][] work = Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
        int rank = 0;
        for (int c = 0; c < columns && rank < work.length; c++) {
            int word = c >>> 6;
            int pivot = rank;
            while (pivot < work.length && ((work[pivot][word] >>> c) & 1) == 0) {
                pivot++;
            }
            if (pivot == work.length) {
                continue;
            }
            long[] lead = work[pivot];
            work[pivot] = work[rank];
            work[rank++] = lead;
            for (long[] row : work) {
                if (row != lead && ((row[word] >>> c) & 1) != 0) {
                    for (int w = word; w < row.length; w++) {
                        row[w] ^= lead[w];
                    }
                }
            }
        }
        return new BitMatrix(Arrays.copyOf(work, rank), columns);
    }

    /** Returns a basis of the vectors orthogonal to every row: parity checks from a generator, and the reverse. */
    public BitMatrix dual() {
        BitMatrix echelon = reduced();
        int[] pivots = IntStream.range(0, echelon.rows())
                .map(r -> echelon.row(r).nextSetBit(0))
                .toArray();
        List<BitSet> basis = new ArrayList<>();
        for (int c = 0; c < columns; c++) {
            if (Arrays.binarySearch(pivots, c) < 0) {
                BitSet vector = new BitSet(columns);
                vector.set(c);
                for (int r = 0; r < pivots.length; r++) {
                    vector.set(pivots[r], echelon.get(r, c));
                }
                basis.add(vector);
            }
        }
        return of(columns, basis);
    }

    /** Overwrites {@code product} with v times this matrix, for a block of row vectors v laid out as in {@link Bits}. */
    public void multiply(long[] vectors, long[] product) {
        Arrays.fill(product, 0, columns, 0);
        for (int r = 0; r < rows.length; r++) {
            long[] row = rows[r];
            for (int w = 0; w < row.length; w++) {
                for (long ones = row[w]; ones != 0; ones &= ones - 1) {
                    product[w * Long.SIZE + Long.numberOfTrailingZeros(ones)] ^= vectors[r];
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitMatrix matrix && columns == matrix.columns && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }

    /** Returns the rows as lines of zeros and ones with blanks between them. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int r = 0; r < rows.length; r++) {
            for (int c = 0; c < columns; c++) {
                text.append(get(r, c) ? '1' : '0').append(c == columns - 1 ? '\n' : ' ');
            }
        }
        return text.toString();
    }
}
