package org.linklab.linear;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** Tells the format of a binary matrix's file from its content, and reads it. */
final class MatrixFile {
    /** The most rows, and the most columns. */
    static final int MAX_SIZE = 8192;

    private static final Pattern SIZES = Pattern.compile("[2-9]|[1-9]\\d*[2-9]\\d*");
    private static final Pattern SEPARATORS = Pattern.compile("[\\h,;\\[\\](){}\"']+");

    private MatrixFile() {}

    /** Reads a generator, or else parity checks. */
    static BitMatrix read(Arguments arguments, String name, boolean parity, Optional<String> variable) {
        byte[] bytes = arguments.isText(name) ? new byte[0] : arguments.readBytes(name);
        if (variable.isPresent() && (bytes.length == 0 || NpyFile.recognises(bytes))) {
            throw new BadInputException(name + " is no binary .mat file, so it has no variables; leave out variable=");
        }
        if (bytes.length > 0) {
            try {
                return NpyFile.recognises(bytes)
                        ? NpyFile.read(bytes)
                        : MatFile.read(bytes, variable, parity, arguments::warn);
            } catch (BadInputException e) {
                throw e.at(name);
            }
        }
        TextFile file = arguments.read(name);
        if (MatrixMarketFile.recognises(file)) {
            return MatrixMarketFile.read(file);
        }
        return isAlist(file)
                ? AlistFile.read(file, MAX_SIZE).dense()
                : PrintedMatrix.read(file, parity, arguments::warn);
    }

    /** An alist starts with two lines of two numbers, and a matrix of two columns has only zeros and ones there. */
    static boolean isAlist(TextFile file) {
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
