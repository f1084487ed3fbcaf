package org.linklab.simulation.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.linklab.api.BadInputException;

/** Tells the user why a file or folder could not be written. */
public final class WriteFailure {
    private WriteFailure() {}

    /**
     * Returns a {@link BadInputException} if the path is no place to write to, and an {@link UncheckedIOException} if
     * the write itself failed, as on a full disk.
     */
    public static RuntimeException of(Path path, IOException cause) {
        String message = "cannot write to " + path + ": " + reason(cause);
        return cause instanceof NoSuchFileException
                        || cause instanceof AccessDeniedException
                        || cause instanceof FileAlreadyExistsException
                        || !inWritableFolder(path)
                ? new BadInputException(message + "; name a place that you may write to", cause)
                : new UncheckedIOException(message + "; check the free space, the quota and ulimit -f", cause);
    }

    private static boolean inWritableFolder(Path path) {
        Path nearest = path.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        return Files.isWritable(nearest) && (Files.exists(path) || Files.isDirectory(nearest));
    }

    /** Returns the cause in words. For the commonest ones, Java's own message is only the file's name. */
    public static String reason(IOException cause) {
        if (cause instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        } else if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is in the way";
        }
        return String.valueOf(cause.getMessage());
    }
}
