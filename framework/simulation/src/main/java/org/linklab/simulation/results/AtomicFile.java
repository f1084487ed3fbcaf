package org.linklab.simulation.results;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file so that a reader, a crash or a full disk finds either the old content or the new, whole. */
public final class AtomicFile {
    /** Windows refuses to replace a file while a reader or a virus scanner has it open. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final long PAUSE_NANOS = 20_000_000;

    /** Gives a draft its final name. */
    interface Rename {
        void apply(Path draft, Path file) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces a file. A device or a pipe, such as {@code /dev/stdout}, is written to and stays what it is. */
    public static void write(Path file, byte[] content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileAlreadyExistsException(file.toString(), null, "it is a folder");
        }
        if ((Files.exists(file) && !Files.isRegularFile(file))
                || file.toString().matches("/dev/std(out|err)|/(dev|proc/self)/fd/\\d+")) {
            try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
                out.write(content);
            }
        } else {
            replace(file, content, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PATIENCE);
        }
    }

    static void replace(Path file, byte[] content, Rename rename, Duration patience) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
        try {
            // Unlike the stream below, this tells by its exception's type why a file cannot be made.
            Files.newOutputStream(draft).close();
            // Not a FileChannel, which an interrupt would close in mid-write.
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(content);
                out.getFD().sync();
            }
            insist(rename, draft, file, patience);
        } catch (IOException e) {
            // A draft that stays is harmless, and must not hide the cause.
            var unused = draft.toFile().delete();
            throw e;
        }
    }

    private static void insist(Rename rename, Path draft, Path file, Duration patience) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                rename.apply(draft, file);
                return;
            } catch (FileSystemException e) {
                if (e instanceof NoSuchFileException || System.nanoTime() - start > patience.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
