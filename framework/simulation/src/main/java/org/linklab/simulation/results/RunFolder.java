package org.linklab.simulation.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;

/** A run folder, held by this process alone. {@code run.json} is replaced atomically, and the state before is kept. */
public final class RunFolder implements AutoCloseable {
    public static final String RECORD = "run.json";

    private static final String BACKUP = "run.backup.json";
    private static final long MAX_BYTES = 32 << 20;
    private static final List<String> OUTPUTS =
            List.of("results.csv", "bler.svg", "bler.png", "bler.pdf", "report.html");

    private final Path path;
    private final FolderLock lock;
    private Optional<RunRecord> stored = Optional.empty();

    private RunFolder(Path path, FolderLock lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Loads the results in a folder, which may be in use. */
    public static RunRecord read(Path folder) {
        Path file = folder.resolve(RECORD);
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new RunJson.Damaged("it is over the limit of " + (MAX_BYTES >> 20) + " MB", null);
            }
            return RunJson.read(file);
        } catch (NoSuchFileException e) {
            throw new BadInputException(folder + " is no run folder: it has no " + RECORD + restoreHint(folder), e);
        } catch (RunJson.Damaged e) {
            throw new BadInputException(
                    file + " is damaged (" + e.getMessage() + "), and was left as it is" + restoreHint(folder), e);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + WriteFailure.reason(e), e);
        }
    }

    private static String restoreHint(Path folder) {
        return Files.exists(folder.resolve(BACKUP))
                ? "; to go on from the last good state, copy " + folder.resolve(BACKUP) + " to " + RECORD
                : "; choose another folder";
    }

    /** Makes or opens a folder for writing, or throws {@link BadInputException} and leaves its content alone. */
    public static RunFolder open(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new BadInputException(path + " is a file; give --out a folder");
        }
        BooleanSupplier known = () -> Stream.of(RECORD, BACKUP).anyMatch(name -> Files.exists(path.resolve(name)));
        for (String name : OUTPUTS) {
            if (Files.exists(path.resolve(name)) && !known.getAsBoolean()) {
                throw new BadInputException(path + " holds a " + name
                        + " that no run of linklab accounts for; choose another folder with --out");
            }
        }
        RunFolder folder = lock(path);
        try {
            folder.stored = known.getAsBoolean() ? Optional.of(read(path)) : Optional.empty();
            return folder;
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private static RunFolder lock(Path path) {
        try {
            return FolderLock.take(Files.isDirectory(path) ? path : Files.createDirectories(path))
                    .map(lock -> new RunFolder(path, lock))
                    .orElseThrow(() -> new BadInputException(path
                            + " is in use by another run; wait for it to end, or choose another folder with --out"));
        } catch (IOException e) {
            throw WriteFailure.of(path, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Returns what was saved last. */
    public Optional<RunRecord> stored() {
        return stored;
    }

    /** Saves, or throws an {@link UncheckedIOException} with a message for the user and leaves the last state whole. */
    public void save(RunRecord run) {
        try {
            byte[] bytes = RunJson.write(run);
            if (bytes.length > MAX_BYTES) {
                throw new BadInputException(path + " is full: " + RECORD + " is limited to " + (MAX_BYTES >> 20)
                        + " MB. What was saved before is intact; put further chains in another folder");
            }
            if (lock.lost()) {
                String message = "another run took " + path + " over while this one stood still, so this one ends";
                throw new UncheckedIOException(message, new IOException(message));
            }
            if (stored.isPresent()) {
                AtomicFile.write(path.resolve(BACKUP), RunJson.write(stored.get()));
            }
            AtomicFile.write(path.resolve(RECORD), bytes);
            stored = Optional.of(run);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot save " + path.resolve(RECORD) + ": " + WriteFailure.reason(e)
                            + ". What was saved before is intact; make room or fix the permissions, and run the same command again",
                    e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
