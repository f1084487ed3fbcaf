package org.linklab.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Data goes to standard output and messages to standard error, both in UTF-8 whatever the locale. */
public final class Streams {
    /** Buffered; flushed when a command ends. A write that fails is reported, and fails the command. */
    public static final PrintWriter OUT = new PrintWriter(new StandardOutput(), false, StandardCharsets.UTF_8);

    public static final PrintWriter ERR =
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private Streams() {}

    /** Prints an error or a warning. */
    public static void say(String message) {
        note("linklab: " + message);
    }

    /** Prints a line of progress. Control characters in users' text do not reach the terminal. */
    public static void note(String message) {
        ERR.println(message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }

    /** Returns whether standard error is a terminal, which only the launcher can tell. */
    static boolean terminal() {
        return Boolean.getBoolean("linklab.terminal");
    }

    /** Flushes standard output, and returns whether any of it could not be written. */
    public static boolean outputLost() {
        return OUT.checkError();
    }

    /** Names the cause that a PrintWriter would hide. It writes nothing after a failure, so the output has no gap. */
    private static final class StandardOutput extends OutputStream {
        private final OutputStream out = new FileOutputStream(FileDescriptor.out);
        private boolean failed;

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                if (!failed) {
                    out.write(bytes, offset, length);
                }
            } catch (IOException e) {
                failed = true;
                say("cannot write to standard output: " + e.getMessage() + "; the output is incomplete");
                throw e;
            }
        }
    }
}
