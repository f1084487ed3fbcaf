package org.linklab.library.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.linklab.program.Program;
import org.linklab.program.ProgramSource;

/**
 * The functions and classes that Python passed as components. Each is a plugin whose command is the caller itself, and
 * whose hash follows from the fingerprint that Python took of it.
 */
final class PassedComponents implements AutoCloseable {
    private final Path folder;
    private Map<String, String> present = Map.of();

    PassedComponents() throws IOException {
        folder = Files.createTempDirectory("linklab-python-");
    }

    Path folder() {
        return folder;
    }

    /** Makes the folder hold just the guests of some lines, each of a name and a fingerprint. */
    synchronized void admit(String lines) throws IOException {
        Map<String, String> wanted = lines.lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(words -> words[0], words -> words[1]));
        if (wanted.equals(present)) {
            return;
        }
        for (String name : present.keySet()) {
            Files.deleteIfExists(folder.resolve(name).resolve(ProgramSource.MANIFEST));
            Files.deleteIfExists(folder.resolve(name));
        }
        present = wanted;
        for (Map.Entry<String, String> guest : wanted.entrySet()) {
            Files.writeString(
                    Files.createDirectories(folder.resolve(guest.getKey())).resolve(ProgramSource.MANIFEST),
                    "command: " + Program.CALLER + " " + guest.getValue() + "\n");
        }
    }

    @Override
    public void close() {
        try {
            admit("");
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            // A few bytes stay in the temporary folder.
        }
    }
}
