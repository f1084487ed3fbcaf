package org.linklab.cli.console;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The arguments of this process, for the record of how a run was made. */
public final class Invocation {
    private static List<String> arguments = List.of();

    private Invocation() {}

    public static void remember(String[] args) {
        arguments = List.of(args);
    }

    /** Returns the command line, quoted for a POSIX shell. */
    public static String commandLine() {
        return Stream.concat(Stream.of("linklab"), arguments.stream())
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
