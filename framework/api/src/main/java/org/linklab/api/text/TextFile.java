package org.linklab.api.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;

/**
 * The text of a user's file, whatever its encoding and line ends were.
 *
 * @param name the name to show in messages
 * @param text the content, with no byte-order mark and with {@code \n} as the only line end
 */
public record TextFile(String name, String text) {
    /** The size of the largest file that is read whole. */
    public static final int MAX_BYTES = 16 << 20;

    static final Pattern CELL_ERROR = Pattern.compile("#(DIV/0!|N/A|VALUE!|REF!|NAME\\?|NUM!|NULL!)");

    /** Reads a file whose name is absolute, or relative to a folder. */
    public static TextFile read(Path folder, String name) {
        return InputFile.read(folder, name).text();
    }

    /** Decodes the bytes of a file, as {@link InputFile#text} does. */
    public static TextFile of(String name, byte[] bytes) {
        return new InputFile(name, bytes).text();
    }

    /** Opens a stream of any length as text: UTF-8 or UTF-16, with or without a byte-order mark. */
    public static BufferedReader reader(InputStream stream) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(first, second)));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    static Charset charset(int first, int second) {
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    /** Returns a line trimmed, and without its comment, which starts at #, % or //. A spreadsheet's #REF! is none. */
    public static String withoutComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean hash = c == '#'
                    && !CELL_ERROR.matcher(line).region(i, line.length()).lookingAt();
            if (hash || c == '%' || line.startsWith("//", i)) {
                return Names.trim(line.substring(0, i));
            }
        }
        return Names.trim(line);
    }

    /** Returns the lines that hold more than a comment, one at a time. */
    public Iterable<Line> lines() {
        return () -> {
            int[] number = {0};
            return text.lines()
                    .map(line -> new Line(name, ++number[0], withoutComment(line)))
                    .filter(line -> !line.text().isEmpty())
                    .iterator();
        };
    }

    /**
     * A line of a file.
     *
     * @param file the file's name
     * @param number counted from 1
     * @param text trimmed, and without its comment
     */
    public record Line(String file, int number, String text) {
        /** Returns the file and line, for {@link BadInputException#at}. */
        public String place() {
            return file + ", line " + number;
        }
    }
}
