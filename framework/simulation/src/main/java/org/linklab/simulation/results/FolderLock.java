package org.linklab.simulation.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps other writers out of a folder: by the system's lock, or by a {@link Claim} on a file system that has none. */
final class FolderLock implements AutoCloseable {
    private static final Duration BEAT = Duration.ofMillis(500);

    /** Closing any channel to a file drops the process's lock on it, so a second try in this JVM must not open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /** The system's way to lock a file. It gives null if another process holds the lock. */
    interface Locking {
        @Nullable
        FileLock tryLock(FileChannel channel) throws IOException;
    }

    private final Path folder;
    private final FileChannel channel;
    private Optional<Claim> claim = Optional.empty();
    private boolean closed;

    private FolderLock(Path folder) throws IOException {
        this.folder = folder;
        channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Returns the lock, or nothing if the folder is in use. */
    static Optional<FolderLock> take(Path folder) throws IOException {
        return take(folder, FileChannel::tryLock);
    }

    static Optional<FolderLock> take(Path folder, Locking locking) throws IOException {
        Path real = folder.toRealPath();
        if (!HELD.add(real)) {
            return Optional.empty();
        }
        FolderLock lock = null;
        boolean taken = false;
        try {
            lock = new FolderLock(real);
            taken = lock.acquire(locking);
            return taken ? Optional.of(lock) : Optional.empty();
        } finally {
            if (lock == null) {
                HELD.remove(real);
            } else if (!taken) {
                lock.close();
            }
        }
    }

    private boolean acquire(Locking locking) throws IOException {
        try {
            return locking.tryLock(channel) != null;
        } catch (IOException noLocks) {
            claim = Claim.take(folder.resolve(".claim"), BEAT);
            return claim.isPresent();
        }
    }

    /** Returns whether another process has taken the folder over, which it may do while this one is suspended. */
    boolean lost() throws IOException {
        return claim.isPresent() && !claim.get().held();
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (channel) {
                claim.ifPresent(Claim::close);
            } finally {
                HELD.remove(folder);
            }
        }
    }
}
