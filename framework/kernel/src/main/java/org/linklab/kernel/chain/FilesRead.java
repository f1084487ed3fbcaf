package org.linklab.kernel.chain;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.InputFile;

/** The files that a chain's plugins have opened. Each is read once, so that every worker sees the same content. */
final class FilesRead implements FileSource {
    private final FileSource source;
    private final Map<String, InputFile> files = new ConcurrentHashMap<>();
    private final Set<String> readAsBytes = ConcurrentHashMap.newKeySet();

    FilesRead(FileSource source) {
        this.source = source;
    }

    @Override
    public InputFile open(String name) {
        return files.computeIfAbsent(name, source::open);
    }

    @Override
    public byte[] bytes(String name) {
        readAsBytes.add(name);
        return open(name).bytes();
    }

    Map<String, InputFile> all() {
        return Map.copyOf(files);
    }

    /** Returns the SHA-256 of each file: of its text, if no plugin has seen more than that. */
    Map<String, String> hashes() {
        Map<String, String> hashes = new HashMap<>();
        files.forEach((name, file) -> {
            byte[] content = readAsBytes.contains(name) || !file.isText()
                    ? file.bytes()
                    : file.textIdentity().getBytes(StandardCharsets.UTF_8);
            hashes.put(name, Hashing.sha256().hashBytes(content).toString());
        });
        return hashes;
    }
}
