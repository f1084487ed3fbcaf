package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Runs the packaged program as a user does. Use it in a class whose name ends in IT:
 * {@code Linklab.in(folder).input("1011\n").run("encode", "--code", "polar:n=8,k=4").succeeded().out()}.
 */
public final class Linklab {
    /** The root of the source tree. */
    public static final Path ROOT =
            Path.of(System.getProperty("linklab.root", "..")).toAbsolutePath().normalize();
    /** The folder of the distribution. */
    public static final Path HOME = ROOT.resolve("bundles/target/linklab");

    private static final Path SCRATCH = ROOT.resolve("integration-tests/target/linklab-io");
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final String BRIEF = "-XX:TieredStopAtLevel=1 -Dlinklab.vector=off";

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private Path program =
            HOME.resolve(System.getProperty("os.name").startsWith("Windows") ? "linklab.cmd" : "linklab");
    private byte[] input = new byte[0];

    private Linklab(Path folder) {
        this.folder = folder;
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("XDG_CACHE_HOME", SCRATCH.resolve("cache").toString());
    }

    /**
     * The same as {@link #in}, for starts that simulate little, whose cost the optimising compiler would double.
     */
    public static Linklab brief(Path folder) {
        return in(folder).env("LINKLAB_OPTS", BRIEF);
    }

    /** Prepares a start in a working folder, on the Java that runs the tests. */
    public static Linklab in(Path folder) {
        return new Linklab(folder);
    }

    /** Copies the distribution to a new folder, for a test that changes or moves it, and returns the launcher there. */
    public static Path copyTo(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(HOME)) {
            for (Path file : files.filter(path -> !path.startsWith(HOME.resolve("spark")))
                    .toList()) {
                Files.copy(file, home.resolve(HOME.relativize(file).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return home.resolve("linklab");
    }

    public Linklab input(String text) {
        return input(text.getBytes(StandardCharsets.UTF_8));
    }

    public Linklab input(byte[] bytes) {
        input = bytes.clone();
        return this;
    }

    public Linklab env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Starts another launcher, or another program altogether. */
    public Linklab program(Path launcher) {
        program = launcher;
        return this;
    }

    /** Runs to the end. */
    public Result run(String... arguments) {
        try (Running running = launch(false, arguments)) {
            return running.await();
        }
    }

    /** Starts without waiting, and with standard input left open for {@link Running#send}. */
    public Running start(String... arguments) {
        return launch(true, arguments);
    }

    private Running launch(boolean dialogue, String... arguments) {
        try {
            Path files = Files.createTempDirectory(Files.createDirectories(SCRATCH), "run");
            List<String> command = Stream.concat(Stream.of(program.toString()), Stream.of(arguments))
                    .toList();
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(files.resolve("out").toFile())
                    .redirectError(files.resolve("err").toFile());
            if (!dialogue) {
                builder.redirectInput(Files.write(files.resolve("in"), input).toFile());
            }
            builder.environment().remove("LINKLAB_OPTS");
            builder.environment().putAll(environment);
            return new Running(builder.start(), files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How a process ended. */
    public record Result(int status, String out, String err) {
        /** Asserts that the status is 0. */
        public Result succeeded() {
            assertThat(status).as("exit status, after:%n%s%s", out, err).isZero();
            return this;
        }

        /** Asserts status 2 and no stack trace, and returns standard error. */
        public String refused() {
            assertThat(status).as("exit status, after:%n%s%s", out, err).isEqualTo(2);
            assertThat(err).doesNotContain("\tat ");
            return err;
        }

        /** Reads standard output as CSV. */
        public List<Map<String, String>> csv() {
            return Csv.parse(out);
        }
    }

    /** A process under way. Closing it kills it, if it still runs. */
    public static final class Running implements AutoCloseable {
        private final Process process;
        private final Path files;

        private Running(Process process, Path files) {
            this.process = process;
            this.files = files;
        }

        public Process process() {
            return process;
        }

        /** Returns standard output so far. */
        public String out() {
            return read("out");
        }

        /** Returns standard error so far, without the note that {@link #brief} causes. */
        public String err() {
            return read("err").replaceFirst("(?m)^linklab: using the slower scalar code.*linklab.vector is off\\R", "");
        }

        private String read(String name) {
            try {
                return new String(Files.readAllBytes(files.resolve(name)), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public void send(String text) throws IOException {
            OutputStream in = process.getOutputStream();
            in.write(text.getBytes(StandardCharsets.UTF_8));
            in.flush();
        }

        /** Waits for something to become true; fails if the process ends first. */
        public void until(String what, BooleanSupplier condition) {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            for (boolean alive = true; !condition.getAsBoolean(); alive = process.isAlive()) {
                assertThat(alive && System.nanoTime() < deadline)
                        .as("waiting for %s, after:%n%s%s", what, out(), err())
                        .isTrue();
                LockSupport.parkNanos(20_000_000);
            }
        }

        /** Asks the process to stop with SIGTERM, which a JVM handles as it does Ctrl-C, and waits for its end. */
        public Result terminate() {
            process.toHandle().destroy();
            return await();
        }

        /** Ends the process as kill -9 does. */
        public Result kill() {
            process.destroyForcibly();
            return await();
        }

        /** Closes standard input and waits for the end. */
        public Result await() {
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                        .as("waiting for the end, after:%n%s%s", out(), err())
                        .isTrue();
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return new Result(process.exitValue(), out(), err());
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
            Stream.of("in", "out", "err", "")
                    .forEach(name -> files.resolve(name).toFile().delete());
        }
    }
}
