package org.linklab.cli.frames;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;

/** The lines of a stream of any length. Before it waits for more input it says so, which keeps a dialogue moving. */
final class LineSource {
    /** Well above the longest frame written with twenty digits a value. */
    static final int MAX_CHARACTERS = 1 << 22;

    private final Reader reader;
    private final Runnable beforeWaiting;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int next;
    private int end;
    private boolean afterCarriageReturn;
    private long number;

    LineSource(InputStream in, Runnable beforeWaiting) throws IOException {
        this.reader = TextFile.reader(in);
        this.beforeWaiting = beforeWaiting;
    }

    /** Returns the number of the line read last, counted from 1. */
    long number() {
        return number;
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    String read() throws IOException {
        line.setLength(0);
        while (next < end || fill()) {
            char c = buffer[next++];
            boolean secondHalf = c == '\n' && afterCarriageReturn;
            afterCarriageReturn = c == '\r';
            if (secondHalf) {
                continue;
            }
            if (c == '\n' || c == '\r') {
                number++;
                return line.toString();
            }
            if (c == 0 || line.length() == MAX_CHARACTERS) {
                number++;
                throw new BadInputException(
                        c == 0
                                ? "this is not text; save the values as plain text, a frame on each line"
                                : "it is longer than the limit of " + MAX_CHARACTERS
                                        + " characters; put a frame on each line");
            }
            line.append(c);
        }
        if (line.isEmpty()) {
            return null;
        }
        number++;
        return line.toString();
    }

    private boolean fill() throws IOException {
        // A terminal gives the end of input only once.
        if (end < 0) {
            return false;
        }
        if (!reader.ready()) {
            beforeWaiting.run();
        }
        next = 0;
        end = reader.read(buffer);
        return end > 0;
    }
}
