package org.linklab.api.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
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
        Path path;
        try {
            path = folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + Names.brief(name) + "' is not a valid file name", e);
        }
        if (Files.isDirectory(path)) {
            throw new BadInputException(name + " is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInputException(name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            return of(name, bytes);
        } catch (NoSuchFileException e) {
            throw new BadInputException(
                    "there is no file " + Names.brief(name) + " (looked for " + path.toAbsolutePath() + ")", e);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + Names.brief(name) + "; check its permissions (" + e + ")", e);
        }
    }

    /** Decodes the bytes of a file. */
    public static TextFile of(String name, byte[] bytes) {
        StringWriter text = new StringWriter();
        try (Reader reader = reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String decoded = text.toString().replace("\r\n", "\n").replace('\r', '\n');
        if (decoded.indexOf('\0') >= 0) {
            throw new BadInputException(name + " is not a text file; save it as plain text, in UTF-8");
        }
        TextFile file = new TextFile(name, decoded);
        if (decoded.indexOf('\uFFFD') >= 0) {
            // A legacy code page cannot be told from its bytes, and matters only outside comments.
            for (Line line : file.lines()) {
                if (line.text().indexOf('\uFFFD') >= 0) {
                    throw new BadInputException("the text is neither UTF-8 nor UTF-16; save the file as UTF-8")
                            .at(line.place());
                }
            }
        }
        return file;
    }

    /** Opens a stream of any length as text: UTF-8 or UTF-16, with or without a byte-order mark. */
    public static BufferedReader reader(InputStream stream) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        Charset charset = StandardCharsets.UTF_8;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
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
