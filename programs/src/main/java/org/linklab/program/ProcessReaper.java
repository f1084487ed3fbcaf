package org.linklab.program;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sees that no program outlives linklab. A killed JVM can do nothing, and a busy program does not notice that its input
 * has closed. So a small shell waits on a pipe from the JVM, and kills the programs when that pipe closes.
 */
final class ProcessReaper {
    private static final String SHELL = "/bin/sh";
    private static final String SCRIPT = """
            trap '' HUP TERM
            live=
            while read -r verb rest; do
                if [ "$verb" = live ]; then live=$rest; else kill -s KILL -- "-$rest"; fi
            done
            for id in $live; do kill -s KILL -- "-$id" "$id"; done
            """;
    private static final boolean POSIX = File.separatorChar == '/' && Files.isExecutable(Path.of(SHELL));

    private static final Set<Long> LIVE = new TreeSet<>();
    private static @Nullable Process shell;

    private ProcessReaper() {}

    /** Returns a command that Ctrl-C does not reach, and whose own children can be killed with it as a group. */
    static List<String> sheltered(List<String> command) {
        if (!POSIX) {
            return command;
        }
        List<String> whole = new ArrayList<>();
        Interpreters.onPath("setsid").stream().findFirst().ifPresent(setsid -> whole.add(setsid.toString()));
        whole.addAll(List.of(SHELL, "-c", "trap '' INT; exec \"$@\"", "linklab"));
        whole.addAll(command);
        return whole;
    }

    static synchronized void watch(Process process) {
        LIVE.add(process.pid());
        tell("");
    }

    /** Forgets a process that has ended, and kills what it left running. */
    static synchronized void forget(Process process) {
        LIVE.remove(process.pid());
        tell("end " + process.pid() + "\n");
    }

    /** ProgramQueries a Python worker for its traceback. */
    static void signal(Process process) throws IOException {
        if (POSIX) {
            quiet(List.of(SHELL, "-c", "kill -s USR1 " + process.pid()));
        }
    }

    private static Process quiet(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void tell(String first) {
        if (!POSIX) {
            return;
        }
        try {
            Process guard = shell;
            if (guard == null || !guard.isAlive()) {
                guard = quiet(sheltered(List.of(SHELL, "-c", SCRIPT)));
                shell = guard;
            }
            String ids = LIVE.stream().map(String::valueOf).collect(Collectors.joining(" "));
            OutputStream pipe = guard.getOutputStream();
            pipe.write((first + "live " + ids + "\n").getBytes(StandardCharsets.US_ASCII));
            pipe.flush();
        } catch (IOException e) {
            // The next change starts another guard, and gives it the whole list.
            shell = null;
        }
    }
}
