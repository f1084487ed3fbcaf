package org.linklab.linear;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.text.TextFile;

/**
 * AFF3CT's format for a {@link BaseMatrix}. The first line gives the block columns, the block rows and the size Z of a
 * block. An optional last line has a flag for each block column, which is 0 if it is punctured.
 */
final class QuasiCyclicFile {
    private static final Pattern HEAD = Pattern.compile("\\d+[\\h,;]+\\d+[\\h,;]+([2-9]|[1-9]\\d+)[\\h,;]*");

    private QuasiCyclicFile() {}

    static boolean recognises(TextFile file) {
        Iterator<TextFile.Line> lines = file.lines().iterator();
        return file.name().toLowerCase(Locale.ROOT).endsWith(".qc")
                || (!MatrixMarketFile.recognises(file)
                        && lines.hasNext()
                        && HEAD.matcher(lines.next().text()).matches());
    }

    static BaseMatrix read(TextFile file) {
        Tokens tokens = new Tokens(file);
        int columns = tokens.number("the number of block columns", 1, SparseCode.MAX_SIZE);
        int rows = tokens.number("the number of block rows", 1, SparseCode.MAX_SIZE);
        if (rows >= columns) {
            throw tokens.fault("it has " + columns + " block columns and " + rows + " block rows, but a code needs more"
                    + " columns than rows; the first line gives the columns first");
        }
        int size = tokens.number("the size of a block", 1, SparseCode.MAX_SIZE / columns);
        List<int[]> shifts = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            shifts.add(IntStream.range(0, columns).map(column -> shift(tokens)).toArray());
        }
        boolean flagged = tokens.hasNext();
        List<Boolean> sent = IntStream.range(0, columns)
                .mapToObj(column -> !flagged || tokens.number("a puncturing flag", 0, 1) == 1)
                .toList();
        tokens.requireEnd("the puncturing flags");
        return new BaseMatrix(file.name(), shifts, size, sent);
    }

    private static int shift(Tokens tokens) {
        if (BaseMatrix.isDash(tokens.peek())) {
            tokens.word("a dash");
            return -1;
        }
        return tokens.number("a shift", -1, SparseCode.MAX_SIZE);
    }
}
