package org.linklab.cli.frames;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Signal;
import org.linklab.api.text.Names;

/**
 * Streams frames from a file or standard input through a block operation to standard output, in constant memory. It
 * gathers a block while more input is at hand, and answers at once when none is.
 */
final class FrameFilter {
    /** The work on a block. */
    interface Operation {
        /** Puts one frame into the block. */
        void load(int frame, float[] values);

        /** Works on the first frames of the block. */
        void apply(int frames);

        /** Appends one frame's result, without a line end. */
        void print(int frame, StringBuilder line);
    }

    private final Operation operation;
    // Not Streams.OUT, which hides a full disk or a closed pipe.
    private final Writer out = new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), 1 << 16);
    private final StringBuilder line = new StringBuilder();
    private int loaded;

    FrameFilter(Operation operation) {
        this.operation = operation;
    }

    /** Reads a file, or standard input for "-". Frames before a faulty line are still answered. */
    void run(String file, FrameValues kind, int length) {
        String name = file.equals("-") ? "standard input" : file;
        FrameParser parser = new FrameParser(kind, length, this::load);
        try (InputStream in = open(file)) {
            LineSource lines = new LineSource(in, this::answer);
            try {
                for (String text = lines.read(); text != null; text = lines.read()) {
                    parser.line(text);
                }
                parser.end();
            } catch (BadInputException e) {
                throw e.at(name + ", line " + lines.number());
            } finally {
                answer();
            }
        } catch (NoSuchFileException e) {
            throw new BadInputException("there is no file " + Names.brief(name) + "; check the name", e);
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException("cannot read " + Names.brief(name) + "; name a text file that you may read", e);
        }
    }

    private static InputStream open(String file) throws IOException {
        // Unlike a channel's stream, this one can say what is at hand in a named pipe.
        if (!file.equals("-") && !Files.exists(Path.of(file))) {
            throw new NoSuchFileException(file);
        }
        return file.equals("-") ? System.in : new FileInputStream(file);
    }

    private void load(float[] values) {
        operation.load(loaded++, values);
        if (loaded == Signal.FRAMES) {
            answer();
        }
    }

    private void answer() {
        int frames = loaded;
        loaded = 0;
        if (frames == 0) {
            return;
        }
        operation.apply(frames);
        try {
            for (int frame = 0; frame < frames; frame++) {
                line.setLength(0);
                operation.print(frame, line);
                out.append(line.append('\n'));
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    static void appendBits(Bits bits, int frame, StringBuilder line) {
        for (int i = 0; i < bits.length(); i++) {
            line.append((char) ('0' + bits.get(frame, i)));
        }
    }
}
