package org.linklab.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Data goes to standard output and messages to standard error, both in UTF-8 whatever the locale. */
final class Streams {
    /** Buffered; flushed when a command ends. */
    static final PrintWriter OUT =
            new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);

    static final PrintWriter ERR =
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private Streams() {}

    /** Prints an error or a warning. */
    static void say(String message) {
        note("linklab: " + message);
    }

    /** Prints a line of progress. Control characters in users' text do not reach the terminal. */
    static void note(String message) {
        ERR.println(message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }

    /** Returns whether standard error is a terminal, which only the launcher can tell. */
    static boolean terminal() {
        return Boolean.getBoolean("linklab.terminal");
    }
}
