package org.linklab.convolutional;

import java.util.List;
import java.util.regex.Pattern;
import org.linklab.api.text.Names;

/** Splits a list or a matrix that was typed as in 133+171, or as MATLAB and Python write it. */
final class TypedMatrix {
    private static final Pattern WRAPPER = Pattern.compile("(np\\.|numpy\\.)?array(?=\\()|dtype ?= ?[\\w.]+");
    private static final Pattern ROW_END = Pattern.compile("[]);}]");
    private static final Pattern SEPARATOR = Pattern.compile("[\\h\\v,+/\\[({']+");

    private TypedMatrix() {}

    /** Returns the entries of each row, in lower case. */
    static List<List<String>> rows(String text) {
        return ROW_END.splitAsStream(WRAPPER.matcher(Names.normalise(text)).replaceAll(""))
                .map(row -> SEPARATOR
                        .splitAsStream(row)
                        .filter(entry -> !entry.isEmpty())
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
    }
}
