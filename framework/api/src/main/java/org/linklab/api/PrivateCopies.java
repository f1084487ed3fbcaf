package org.linklab.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** Temporary files named after their content, which stay as they are until the process ends. */
final class PrivateCopies {
    private static final Map<String, Path> COPIES = new HashMap<>();

    private PrivateCopies() {}

    static synchronized Path of(String fileName, byte[] content) {
        String ending = fileName.matches("(?s).*\\.\\w{1,12}") ? fileName.substring(fileName.lastIndexOf('.')) : "";
        try {
            String key = HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content))
                    + ending;
            Path copy = COPIES.get(key);
            if (copy == null) {
                copy = Files.createTempFile("linklab-", ending);
                copy.toFile().deleteOnExit();
                COPIES.put(key, Files.write(copy, content));
            }
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot copy " + fileName + " to the temporary folder: " + e.getMessage(), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
