package org.linklab.simulation.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * A lock for file systems that have none: a file in which its owner keeps counting. A count that stands still was left
 * by a process that died. This needs neither process numbers nor clocks to agree, so it holds between hosts.
 */
final class Claim implements AutoCloseable {
    private static final int SILENT_BEATS = 12;

    private final Path file;
    private final String owner = UUID.randomUUID() + " ";
    private volatile boolean closed;

    private Claim(Path file) {
        this.file = file;
    }

    /** Returns the claim, or nothing if a live process has it. */
    static Optional<Claim> take(Path file, Duration beat) throws IOException {
        if (Files.exists(file)) {
            if (changes(file, beat)) {
                return Optional.empty();
            }
            Files.deleteIfExists(file);
        }
        Claim claim = new Claim(file);
        try {
            Files.writeString(file, claim.owner, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            return Optional.empty();
        }
        Thread counter = new Thread(() -> claim.count(beat), "linklab-claim");
        counter.setDaemon(true);
        counter.start();
        return Optional.of(claim);
    }

    private static boolean changes(Path file, Duration beat) throws IOException {
        String first = read(file);
        long start = System.nanoTime();
        while (System.nanoTime() - start < SILENT_BEATS * beat.toNanos()) {
            LockSupport.parkNanos(beat.toNanos());
            if (!read(file).equals(first)) {
                return Files.exists(file);
            }
        }
        return false;
    }

    private static String read(Path file) throws IOException {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    private void count(Duration beat) {
        for (long count = 0; !closed; count++) {
            try {
                if (held()) {
                    // Written over the old text, so that the owner's name is never missing.
                    Files.writeString(file, owner + count, StandardOpenOption.WRITE);
                }
            } catch (IOException e) {
                // The next beat tries again, and a lasting fault fails the next save.
            }
            LockSupport.parkNanos(beat.toNanos());
        }
    }

    /** Returns whether the file still names this owner. */
    boolean held() throws IOException {
        return read(file).startsWith(owner);
    }

    @Override
    public void close() {
        closed = true;
        try {
            if (held()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            // The next run finds that the count stands still.
        }
    }
}
