package org.linklab.linear;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.Numbers;
import org.linklab.arrays.Saved;

/**
 * Quasi-cyclic parity checks, as the shifts of their Z x Z blocks. An entry of -1 is a zero block, and an entry v has
 * the one of row r in column (r + v) mod Z.
 *
 * @param size Z
 * @param sent for each block column, whether it is not punctured
 */
record BaseMatrix(String file, List<int[]> shifts, int size, List<Boolean> sent) {
    /** IEEE 802.16e prints its shifts for this Z. */
    private static final int WIMAX_SIZE = 96;

    private static final int MAX_ENTRIES = 1 << 22;
    private static final Pattern DASH = Pattern.compile("[-\u2010-\u2015\u2212]{1,3}");

    BaseMatrix {
        int columns = shifts.get(0).length;
        if (shifts.size() >= columns) {
            throw new BadInputException(
                    file + " has " + shifts.size() + " block rows and " + columns + " block columns,"
                            + " but a code needs more columns than rows; give a row of blocks on each line");
        }
        if ((long) columns * size > SparseCode.MAX_SIZE) {
            throw new BadInputException(file + " has " + columns + " block columns, and a code is limited to "
                    + SparseCode.MAX_SIZE + " columns; take lifting=" + SparseCode.MAX_SIZE / columns + " or less");
        }
    }

    /** Returns whether an entry is a dash, by which standards print a zero block. */
    static boolean isDash(String entry) {
        return DASH.matcher(entry).matches();
    }

    static BaseMatrix of(IntegerRows table, int size) {
        List<int[]> rows = table.rows();
        for (int r = 0; r < rows.size(); r++) {
            if (rows.get(r).length != rows.get(0).length) {
                throw new BadInputException(table.file() + ": row " + (r + 1) + " has " + rows.get(r).length
                        + " entries, but the first has " + rows.get(0).length
                        + "; give only the shifts, with -1 or a dash for each zero block");
            }
        }
        return new BaseMatrix(
                table.file(),
                rows,
                size,
                Arrays.stream(rows.get(0)).mapToObj(any -> true).toList());
    }

    static BaseMatrix of(String file, Saved.Matrix matrix, int size) {
        if (matrix.size() == 0 || matrix.size() > MAX_ENTRIES) {
            throw new BadInputException("a base matrix has from 1 to " + MAX_ENTRIES + " entries; leave out lifting="
                    + " if this is the whole matrix");
        }
        int[][] shifts = new int[matrix.rows()][matrix.columns()];
        matrix.entries()
                .accept((row, column, value) ->
                        shifts[row][column] = (int) Numbers.whole(Numbers.format(value), -1, SparseCode.MAX_SIZE));
        return of(new IntegerRows(file, List.of(shifts)), size);
    }

    BaseMatrix lifted(int newSize) {
        return new BaseMatrix(file, shifts, newSize, sent);
    }

    /** Returns the matrix whose shifts are floor(v Z / from). */
    BaseMatrix rescaled(int from) {
        if (greatest() >= from) {
            throw new BadInputException(file + " has the shift " + greatest() + ", so it was not written for Z = "
                    + from + "; give that Z as rescale=");
        }
        return new BaseMatrix(
                file,
                shifts.stream()
                        .map(row -> Arrays.stream(row)
                                .map(shift -> shift < 0 ? shift : (int) ((long) shift * size / from))
                                .toArray())
                        .toList(),
                size,
                sent);
    }

    private IntStream entries() {
        return shifts.stream().flatMapToInt(Arrays::stream);
    }

    private int greatest() {
        return entries().max().orElse(0);
    }

    /** Returns a warning for each sign that the shifts follow another convention. */
    List<String> doubts() {
        if (greatest() >= size) {
            return List.of(file + " has shifts up to " + greatest() + ", which were taken modulo Z = " + size
                    + ", as in 5G; if they were written for a larger Z and must be scaled down, as in WiMAX, add rescale="
                    + (greatest() < WIMAX_SIZE ? WIMAX_SIZE + " (or that Z)" : " with that Z")
                    + ", and to keep this code add rescale=off");
        }
        boolean mask = greatest() <= 1
                || 2 * entries().filter(shift -> shift == 0).count() > entries().count();
        return size > 2 && mask && entries().noneMatch(shift -> shift < 0)
                ? List.of(file + " has no zero block, and each 0 in it was read as an identity matrix; if 0 stands for"
                        + " a zero block, write -1 there, and to keep this code add rescale=off")
                : List.of();
    }

    SparseCode code() {
        SparseCode.requireSparse(entries().filter(shift -> shift >= 0).count() * size, file);
        int[][] checks = new int[shifts.size() * size][];
        for (int row = 0; row < shifts.size(); row++) {
            int[] shift = shifts.get(row);
            int[] blocks = IntStream.range(0, shift.length)
                    .filter(column -> shift[column] >= 0)
                    .toArray();
            for (int r = 0; r < size; r++) {
                int offset = r;
                checks[row * size + r] = Arrays.stream(blocks)
                        .map(column -> column * size + (offset + shift[column]) % size)
                        .toArray();
            }
        }
        return new SparseCode(
                file,
                SparseMatrix.of(sent.size() * size, checks),
                IntStream.range(0, sent.size() * size)
                        .filter(column -> sent.get(column / size))
                        .toArray());
    }
}
