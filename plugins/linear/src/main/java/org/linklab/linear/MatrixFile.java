package org.linklab.linear;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.arrays.Saved;

/** Tells the format of a binary matrix's file from its content, and reads it. */
final class MatrixFile {
    /** The most rows, and the most columns, of a matrix that is kept dense. */
    static final int MAX_SIZE = 8192;

    private static final Pattern SIZES = Pattern.compile("[2-9]|[1-9]\\d*[2-9]\\d*");
    private static final Pattern SEPARATORS = Pattern.compile("[\\h,;\\[\\](){}\"']+");

    private MatrixFile() {}

    /** Reads a generator, or else parity checks, which may be longer. */
    static SparseMatrix read(Arguments arguments, String name, boolean parity, Optional<String> variable) {
        int maxSize = maxSize(parity);
        if (!arguments.isText(name)) {
            try {
                Saved.Matrix matrix = SavedMatrix.read(arguments.readBytes(name), variable, parity, arguments::warn);
                Entries entries = new Entries(matrix.rows(), matrix.columns(), maxSize);
                matrix.entries().accept(entries::put);
                return entries.matrix();
            } catch (BadInputException e) {
                throw e.at(name);
            }
        }
        TextFile file = arguments.read(name);
        if (MatrixMarketFile.recognises(file)) {
            return MatrixMarketFile.read(file, maxSize);
        }
        return isAlist(file)
                ? advised(file, ".alist", () -> AlistFile.read(file, maxSize))
                : SparseMatrix.of(PrintedMatrix.read(file, parity, arguments::warn));
    }

    static int maxSize(boolean parity) {
        return parity ? SparseCode.MAX_SIZE : MAX_SIZE;
    }

    /** Reads a file in the format that its first lines suggest. If that fails, says what else it may be. */
    static <T> T advised(TextFile file, String ending, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw IntegerRows.advice(file)
                    .map(advice -> new BadInputException(
                            e.getMessage() + " (it was read as " + ending + "; " + advice + ")", e))
                    .orElse(e);
        }
    }

    /** An alist starts with two lines of two numbers, and a matrix of two columns has only zeros and ones there. */
    private static boolean isAlist(TextFile file) {
        Iterator<TextFile.Line> lines = file.lines().iterator();
        List<String> head = new ArrayList<>();
        for (int i = 0; i < 2 && lines.hasNext(); i++) {
            SEPARATORS
                    .splitAsStream(Names.brief(lines.next().text()))
                    .filter(value -> !value.isEmpty())
                    .forEach(head::add);
        }
        return file.name().toLowerCase(Locale.ROOT).endsWith(".alist")
                || (head.size() == 4
                        && head.stream().allMatch(value -> Character.isDigit(value.charAt(0)))
                        && head.stream().anyMatch(SIZES.asMatchPredicate()));
    }
}
