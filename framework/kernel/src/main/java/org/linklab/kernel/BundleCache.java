package org.linklab.kernel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;

/** The temporary folder in which Felix keeps its copies of the jars. The distribution itself may be read-only. */
final class BundleCache implements AutoCloseable {
    private static final String PREFIX = "linklab-felix-";
    private static final String LOCK = "cache.lock";
    private static final String ELSEWHERE = "name another in LINKLAB_OPTS, as -Djava.io.tmpdir=FOLDER";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-\\d+");

    private final Path folder;
    private final Thread atExit;
    private final FileChannel lock;

    BundleCache() {
        try {
            folder = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
            lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            if (Files.isDirectory(temporary) && Files.isWritable(temporary)) {
                throw unwritable(e);
            }
            throw new BadInputException("cannot write to the temporary folder " + temporary + "; " + ELSEWHERE, e);
        }
        try {
            var unused = lock.tryLock();
        } catch (IOException e) {
            // This file system has no locks. Then nobody takes the folder for an orphan either.
        }
        atExit = new Thread(() -> delete(folder), "linklab-cache-removal");
        Runtime.getRuntime().addShutdownHook(atExit);
        removeOrphans();
    }

    Path folder() {
        return folder;
    }

    /** Returns the failure for a write here that the machine refused. */
    static UncheckedIOException unwritable(IOException cause) {
        return new UncheckedIOException(
                "cannot write to the temporary folder " + System.getProperty("java.io.tmpdir") + ": "
                        + cause.getMessage() + "; check the free space, the quota and ulimit -f, or " + ELSEWHERE,
                cause);
    }

    /** Removes what this user's killed processes left behind. */
    private void removeOrphans() {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(folder.resolve(".."), PREFIX + "*")) {
            for (Path other : others) {
                Matcher name = NAME.matcher(other.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(folder))
                        && !locked(other)) {
                    delete(other);
                }
            }
        } catch (IOException | RuntimeException e) {
            // Another process is tidying too; whatever is left goes at the next start.
        }
    }

    /** The lock tells a live owner in another container from a dead one. */
    private static boolean locked(Path cache) throws IOException {
        try (FileChannel lock = FileChannel.open(cache.resolve(LOCK), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (NoSuchFileException e) {
            return Files.getLastModifiedTime(cache)
                    .toInstant()
                    .isAfter(Instant.now().minusSeconds(60));
        }
    }

    static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // It is gone already, or a later start removes it as an orphan.
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            // Nothing was written to it.
        }
        delete(folder);
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException e) {
            // The JVM is exiting, so the hook runs anyway.
        }
    }
}
