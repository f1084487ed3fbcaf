package org.linklab.api.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;

/** A user's file as it was saved, be it text or binary. */
public final class InputFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    private final String name;
    private final byte[] bytes;

    /** Makes a file from the name to show in messages, and its content. */
    public InputFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
    }

    /** Reads a file whose name is absolute, or relative to a folder. It has {@link TextFile#MAX_BYTES} at most. */
    public static InputFile read(Path folder, String name) {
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
            byte[] bytes = in.readNBytes(TextFile.MAX_BYTES + 1);
            if (bytes.length > TextFile.MAX_BYTES) {
                throw new BadInputException(
                        name + " is larger than the limit of " + (TextFile.MAX_BYTES >> 20) + " MB");
            }
            return new InputFile(name, bytes);
        } catch (NoSuchFileException e) {
            throw new BadInputException(
                    "there is no file " + Names.brief(name) + " (looked for " + path.toAbsolutePath() + ")", e);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + Names.brief(name) + "; check its permissions (" + e + ")", e);
        }
    }

    /** Returns a copy of the content. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns whether this is text, in any encoding. */
    public boolean isText() {
        return unicode().indexOf('\0') < 0;
    }

    /** Decodes the file as UTF-8 or UTF-16. A line that is neither is taken as Windows-1252. */
    public TextFile text() {
        String text = unicode();
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(name + " is not a text file; save it as plain text, in UTF-8");
        }
        if (text.indexOf('\uFFFD') < 0) {
            return new TextFile(name, text);
        }
        TextFile file = new TextFile(name, isUtf16() ? text : lineByLine());
        for (TextFile.Line line : file.lines()) {
            if (line.text().indexOf('\uFFFD') >= 0) {
                throw new BadInputException("the text is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8")
                        .at(line.place());
            }
        }
        return file;
    }

    /** Says that {@link #text} had to guess the encoding, unless it did so only for lines that are comments. */
    public Optional<String> encodingWarning() {
        boolean guessed = unicode()
                .lines()
                .anyMatch(line -> line.indexOf('\uFFFD') >= 0
                        && !TextFile.withoutComment(line).isEmpty());
        return guessed && !isUtf16()
                ? Optional.of(name + " is not UTF-8, so it was read as Windows-1252 (Western European); if letters"
                        + " look wrong, save it as UTF-8")
                : Optional.empty();
    }

    /**
     * Returns what identifies the file as text in stored results. It does not depend on line ends, on the form of
     * Unicode, or on the code page of comments.
     */
    public String textIdentity() {
        String text = unicode();
        boolean guessed = text.indexOf('\uFFFD') >= 0
                && text.lines().anyMatch(line -> TextFile.withoutComment(line).indexOf('\uFFFD') >= 0);
        return guessed ? text().text() : text;
    }

    private boolean isUtf16() {
        return bytes.length > 1
                && !TextFile.charset(bytes[0] & 0xFF, bytes[1] & 0xFF).equals(StandardCharsets.UTF_8);
    }

    private String unicode() {
        StringWriter text = new StringWriter();
        try (Reader reader = TextFile.reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return plainLineEnds(text.toString());
    }

    /** Files are often pasted together from several, so one line's code page says nothing of the next. */
    private String lineByLine() {
        String raw = plainLineEnds(new String(bytes, StandardCharsets.ISO_8859_1));
        return Stream.of(raw.substring(raw.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0)
                        .split("\n", -1))
                .map(line -> decode(line.getBytes(StandardCharsets.ISO_8859_1)))
                .collect(Collectors.joining("\n"));
    }

    private static String decode(byte[] line) {
        String text = new String(line, StandardCharsets.UTF_8);
        return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), line) ? text : new String(line, WINDOWS);
    }

    private static String plainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
