package org.linklab.linear;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/** The values of a file one after another, however they are spread over its lines. */
final class Tokens {
    private static final int LONGEST_LINE = 1 << 20;

    private final String file;
    private final Iterator<TextFile.Line> lines;
    private final Deque<String> ahead = new ArrayDeque<>();
    private String place;

    Tokens(TextFile file) {
        this.file = file.name();
        lines = file.lines().iterator();
        place = file.name();
    }

    /** Splits a line, or throws {@link BadInputException} if it is far longer than any row. */
    static List<String> split(String line) {
        if (line.length() > LONGEST_LINE) {
            throw new BadInputException("a line is limited to " + LONGEST_LINE + " characters; put a row on each line");
        }
        return Numbers.split(line);
    }

    boolean hasNext() {
        while (ahead.isEmpty() && lines.hasNext()) {
            TextFile.Line line = lines.next();
            place = line.place();
            try {
                ahead.addAll(split(line.text()));
            } catch (BadInputException e) {
                throw e.at(place);
            }
        }
        return !ahead.isEmpty();
    }

    /** Returns the next value without taking it, or an empty text at the end. */
    String peek() {
        return hasNext() ? ahead.element() : "";
    }

    String word(String what) {
        if (!hasNext()) {
            throw new BadInputException(file + " ends where " + what + " should follow; it seems to be cut short");
        }
        return ahead.remove();
    }

    int number(String what, int min, int max) {
        String text = word(what);
        try {
            return (int) Numbers.whole(text, min, max);
        } catch (BadInputException e) {
            throw e.at(what).at(place);
        }
    }

    void requireEnd(String after) {
        if (hasNext()) {
            throw fault("more values follow " + after + "; check the sizes in the first line");
        }
    }

    BadInputException fault(String message) {
        return new BadInputException(message).at(place);
    }
}
