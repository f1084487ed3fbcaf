package org.linklab.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.kernel.ProgramFailure;

/** Finds the executable of a command. Only the environment and the plugin's own files have a say in that. */
final class Interpreters {
    static final String PYTHON = "python";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String HAS_NUMPY = "import importlib.util as u, sys; sys.exit(not u.find_spec('numpy'))";
    private static final int PROBE_SECONDS = 10;

    private static @Nullable Path python;

    private Interpreters() {}

    /** Returns the executable that the first word of a command means, for a plugin whose files are in a folder. */
    static Path find(String word, Path folder) {
        if (word.contains("/")) {
            Path own = folder.resolve(word).normalize();
            return runnable(own).orElseThrow(() -> new ProgramFailure("its command " + word + " cannot be started"));
        }
        String family = word.replaceFirst("[^A-Za-z].*", "").toLowerCase(Locale.ROOT);
        String variable = "LINKLAB_" + family.toUpperCase(Locale.ROOT);
        String chosen = System.getenv().getOrDefault(variable, "");
        if (!chosen.isBlank()) {
            return chosen(chosen)
                    .orElseThrow(() -> new ProgramFailure(variable + " is " + chosen
                            + ", which is no program that can be started; correct it, or unset it"));
        }
        Optional<Path> found = word.equals(PYTHON) || word.equals("python3")
                ? python()
                : onPath(word).stream().findFirst();
        return found.orElseThrow(() -> new ProgramFailure(
                "it needs " + word + ", which is not on the PATH; install it, or set " + variable + " to its path"));
    }

    /** A link is not followed, because a virtual environment's Python is a link to the system's. */
    private static Optional<Path> chosen(String text) {
        Path path = Path.of(text).toAbsolutePath();
        if (!text.contains("/")
                && !text.contains(File.separator)
                && !onPath(text).isEmpty()) {
            return Optional.of(onPath(text).get(0));
        }
        return Files.isDirectory(path) ? inEnvironment(path) : runnable(path);
    }

    private static Optional<Path> inEnvironment(Path folder) {
        return runnable(folder.resolve(WINDOWS ? "Scripts/python" : "bin/python"));
    }

    /** Returns the Python of the active virtual environment, or else the first on the PATH that has NumPy. */
    private static synchronized Optional<Path> python() {
        if (python == null) {
            List<Path> all = Stream.of("python3", PYTHON)
                    .flatMap(name -> onPath(name).stream())
                    .toList();
            python = Optional.ofNullable(System.getenv("VIRTUAL_ENV"))
                    .filter(folder -> !folder.isBlank())
                    .flatMap(folder -> inEnvironment(Path.of(folder).toAbsolutePath()))
                    .or(() -> all.stream()
                            .filter(each -> all.size() == 1 || hasNumpy(each))
                            .findFirst())
                    .or(() -> all.stream().findFirst())
                    .orElse(null);
        }
        return Optional.ofNullable(python);
    }

    private static boolean hasNumpy(Path candidate) {
        try {
            Process probe = new ProcessBuilder(candidate.toString(), "-c", HAS_NUMPY)
                    // Python looks for modules in its working folder, and the user's is no plugin folder.
                    .directory(candidate.resolveSibling("").toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean found = probe.waitFor(PROBE_SECONDS, TimeUnit.SECONDS) && probe.exitValue() == 0;
            probe.destroyForcibly();
            return found;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Returns each executable of a name on the PATH, in its order. */
    static List<Path> onPath(String name) {
        List<Path> found = new ArrayList<>();
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            try {
                if (!folder.isEmpty()) {
                    runnable(Path.of(folder, name).toAbsolutePath()).ifPresent(found::add);
                }
            } catch (InvalidPathException e) {
                // No program can be there.
            }
        }
        return found;
    }

    private static Optional<Path> runnable(Path path) {
        return Stream.of(path, Path.of(path + ".exe"))
                .filter(each -> Files.isRegularFile(each) && Files.isExecutable(each))
                .findFirst();
    }
}
