package org.linklab.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/** Reads a binary matrix: MacKay's alist, or dense rows of zeros and ones, also as MATLAB and NumPy print them. */
final class MatrixFile {
    /** The most rows, and the most columns. */
    static final int MAX_SIZE = 8192;

    private static final Pattern ASSIGNMENT = Pattern.compile("^\\w{1,40} ?= ?");
    private static final Pattern SIZES = Pattern.compile("[2-9]|[1-9]\\d*[2-9]\\d*");

    private final List<BitSet> rows = new ArrayList<>();
    private BitSet row = new BitSet();
    private int filled;
    private int columns;

    private MatrixFile() {}

    static BitMatrix read(TextFile file) {
        return isAlist(file) ? AlistFile.read(file) : new MatrixFile().dense(file);
    }

    /** An alist starts with two lines of two numbers, and a matrix of two columns has only zeros and ones there. */
    private static boolean isAlist(TextFile file) {
        Iterator<TextFile.Line> lines = file.lines().iterator();
        List<String> head = new ArrayList<>();
        for (int i = 0; i < 2 && lines.hasNext(); i++) {
            head.addAll(Numbers.split(Names.brief(lines.next().text()).replace(',', ' ')));
        }
        return file.name().toLowerCase(Locale.ROOT).endsWith(".alist")
                || (head.size() == 4
                        && head.stream().anyMatch(value -> SIZES.matcher(value).matches()));
    }

    private BitMatrix dense(TextFile file) {
        int depth = 0;
        for (TextFile.Line line : file.lines()) {
            String text = ASSIGNMENT.matcher(line.text()).replaceFirst("");
            try {
                int start = 0;
                for (int i = 0; i < text.length(); i++) {
                    char c = text.charAt(i);
                    if (c == ']' || (c == ';' && depth == 1)) {
                        append(text.substring(start, i));
                        endRow();
                        start = i + 1;
                    }
                    depth += c == '[' ? 1 : c == ']' ? -1 : 0;
                }
                append(text.substring(start));
                // NumPy folds a long row over several lines, inside its inner brackets.
                if (depth < 2) {
                    endRow();
                }
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        if (rows.isEmpty() || depth != 0) {
            throw new BadInputException(file.name()
                    + (depth != 0 ? " has a bracket that is not closed" : " holds no matrix")
                    + "; give a row of zeros and ones on each line");
        }
        return BitMatrix.of(columns, rows);
    }

    private void append(String text) {
        List<String> values = text.contains("dtype") ? List.of() : Tokens.split(text);
        for (String value : values) {
            if (value.length() == 1 || (values.size() == 1 && value.chars().allMatch(c -> c == '0' || c == '1'))) {
                value.chars().forEach(c -> add(c == '0' ? 0 : c == '1' ? 1 : entry(value)));
            } else {
                add(entry(value));
            }
        }
    }

    private static int entry(String value) {
        try {
            return (int) Numbers.whole(value, 0, 1);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "'" + Names.brief(value) + "' is not 0 or 1; a dense matrix has no heading, sizes or dots, and an"
                            + " alist needs a name that ends in .alist",
                    e);
        }
    }

    private void add(int bit) {
        if (filled == MAX_SIZE || rows.size() == MAX_SIZE) {
            throw new BadInputException("a matrix is limited to " + MAX_SIZE + " rows and columns");
        }
        row.set(filled++, bit == 1);
    }

    private void endRow() {
        if (filled == 0) {
            return;
        }
        if (!rows.isEmpty() && filled != columns) {
            throw new BadInputException("this row has " + filled + " entries, but the first has " + columns);
        }
        columns = filled;
        rows.add(row);
        row = new BitSet();
        filled = 0;
    }
}
