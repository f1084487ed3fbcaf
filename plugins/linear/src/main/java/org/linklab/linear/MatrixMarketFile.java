package org.linklab.linear;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.TextFile;

/** NIST's exchange format: a banner, the sizes, then the entries with their places from 1, or all of them by column. */
final class MatrixMarketFile {
    private static final Pattern MARK = Pattern.compile("(?im)^\\W{0,9}%MatrixMarket");
    private static final Pattern BANNER = Pattern.compile(
            "(?i)%MatrixMarket\\h+matrix\\h+(coordinate|array)\\h+(real|double|(?:unsigned-)?integer|pattern)\\h+(general|symmetric)");

    private MatrixMarketFile() {}

    static boolean recognises(TextFile file) {
        return MARK.matcher(file.text()).find();
    }

    static SparseMatrix read(TextFile file, int maxSize) {
        Matcher banner = BANNER.matcher(file.text());
        if (!banner.find()) {
            throw new BadInputException(file.name() + " is not a real, integer or pattern matrix that is general or"
                    + " symmetric; check its first line");
        }
        boolean pattern = banner.group(2).equalsIgnoreCase("pattern");
        boolean symmetric = banner.group(3).equalsIgnoreCase("symmetric");
        Tokens tokens = new Tokens(file);
        int rows = tokens.number("the number of rows", 1, maxSize);
        int columns = tokens.number("the number of columns", symmetric ? rows : 1, symmetric ? rows : maxSize);
        Entries entries = new Entries(rows, columns, maxSize);
        if (banner.group(1).equalsIgnoreCase("array")) {
            for (int column = 0; column < columns; column++) {
                for (int row = symmetric ? column : 0; row < rows; row++) {
                    put(entries, tokens, row, column, tokens.number("an entry", 0, 1), symmetric);
                }
            }
        } else {
            int most = (int) Math.min(Integer.MAX_VALUE, (long) rows * columns);
            for (int left = tokens.number("the number of entries", 0, most); left > 0; left--) {
                int row = tokens.number("an entry's row", 1, rows) - 1;
                int column = tokens.number("an entry's column", 1, columns) - 1;
                put(entries, tokens, row, column, pattern ? 1 : tokens.number("an entry", 0, 1), symmetric);
            }
        }
        tokens.requireEnd("the last entry");
        try {
            return entries.matrix();
        } catch (BadInputException e) {
            throw e.at(file.name());
        }
    }

    private static void put(Entries entries, Tokens tokens, int row, int column, int value, boolean symmetric) {
        try {
            entries.put(row, column, value);
            if (symmetric && row != column) {
                int mirroredRow = column;
                int mirroredColumn = row;
                entries.put(mirroredRow, mirroredColumn, value);
            }
        } catch (BadInputException e) {
            throw tokens.fault(String.valueOf(e.getMessage()));
        }
    }
}
