package org.linklab.cli.frames;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;

/**
 * Turns lines into frames. A line is a frame, with two exceptions inside brackets: NumPy wraps a long row over several
 * lines, and MATLAB puts several rows on one line, with semicolons between them.
 */
final class FrameParser {
    private static final Pattern DTYPE = Pattern.compile("(?i)dtype ?= ?[\\w.]+");

    private final FrameValues kind;
    private final float[] frame;
    private final Consumer<float[]> sink;
    private int filled;
    private long openBrackets;

    /** The sink must copy what it is given. */
    FrameParser(FrameValues kind, int length, Consumer<float[]> sink) {
        this.kind = kind;
        this.frame = new float[length];
        this.sink = sink;
    }

    void line(String raw) {
        String text = TextFile.withoutComment(raw);
        if (text.indexOf('=') >= 0) {
            text = text.matches("sep=.?") ? "" : DTYPE.matcher(text).replaceAll("");
        }
        boolean opens = text.indexOf('[') >= 0;
        boolean closes = text.indexOf(']') >= 0;
        boolean bracketed = opens || openBrackets > 0;
        if (opens || closes) {
            openBrackets = Math.max(0, openBrackets + count(text, '[') - count(text, ']'));
        }
        if (bracketed && filled == 0 && text.indexOf(';') >= 0 && takeRows(text)) {
            return;
        }
        float[] values = kind.parse(text);
        int total = filled + values.length;
        boolean continues = openBrackets > 0 && !closes && !text.endsWith(";");
        if (total > frame.length || (total > 0 && total < frame.length && !continues)) {
            throw wrongCount(total, text);
        }
        System.arraycopy(values, 0, frame, filled, values.length);
        filled = total % frame.length;
        if (total == frame.length) {
            sink.accept(frame);
        }
    }

    /** Takes the pieces between semicolons as frames, if each is a whole one. */
    private boolean takeRows(String text) {
        List<float[]> rows = Arrays.stream(text.split(";", -1))
                .map(kind::parse)
                .filter(row -> row.length > 0)
                .toList();
        if (rows.stream().anyMatch(row -> row.length != frame.length)) {
            return false;
        }
        rows.forEach(sink);
        return true;
    }

    /** Checks that the input did not end within a frame. */
    void end() {
        if (filled > 0) {
            throw wrongCount(filled, "");
        }
    }

    private BadInputException wrongCount(int found, String text) {
        boolean commas = !kind.areBits() && found > frame.length && found <= 2 * frame.length && text.contains(",");
        return new BadInputException("the code takes " + frame.length + " " + kind.words()
                + " in a frame, but here are " + found + "; put one frame on each line"
                + (commas ? ", and write decimals with a point, not a comma" : "")
                + (kind == FrameValues.LLRS && text.matches("[01]{2,}") ? "; if these are bits, add --bits" : ""));
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
