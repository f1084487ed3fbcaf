package org.linklab.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.kernel.ProgramLoader;

/**
 * A plugin in another language as it lies in a plugin folder: a Python script, or a folder with a manifest. It is packed
 * into a bundle without classes, and from then on it is hashed, swapped and sent to a cluster as any jar is.
 *
 * @param declared the names of its files and folders, relative to {@code folder}
 */
public record ProgramSource(String name, String version, List<String> command, Path folder, Set<String> declared) {
    /** The file that makes a folder a plugin. */
    public static final String MANIFEST = "linklab-plugin.txt";

    static final String FILES_ENTRY = "META-INF/linklab-files/";

    private static final String FIRST_VERSION = "1.0.0";
    private static final int MAX_BYTES = 250 << 20;
    private static final int MAX_FILES = 10_000;
    private static final Pattern WORD = Pattern.compile("\"([^\"]+)\"|(\\S+)");

    /** Returns whether a path is a plugin of this kind. Nothing is run to find that out. */
    public static boolean isAt(Path path) {
        return (PythonScript.isNamed(path) && Files.isRegularFile(path))
                ? PythonScript.isPlugin(path)
                : Files.exists(path.resolve(MANIFEST));
    }

    /** Returns whether a path is meant as one, though it may be a script that is no plugin. */
    public static boolean isMeant(Path path) {
        return PythonScript.isNamed(path) || Files.isDirectory(path);
    }

    /** Reads what a plugin declares, or throws {@link BadInputException}. */
    public static ProgramSource read(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        String name = String.valueOf(whole.getFileName());
        if (Files.isDirectory(path)) {
            return ofManifest(name, whole);
        }
        PythonScript script = PythonScript.read(whole);
        return new ProgramSource(
                name,
                script.version().orElse(FIRST_VERSION),
                List.of(Program.SCRIPT, name),
                whole.resolveSibling(""),
                script.files());
    }

    private static ProgramSource ofManifest(String name, Path folder) {
        Map<String, List<String>> values = new HashMap<>();
        for (TextFile.Line line : TextFile.read(folder, MANIFEST).lines()) {
            String text = TextFile.withoutComment(line.text()).strip();
            if (text.isEmpty()) {
                continue;
            }
            try {
                String[] parts = text.split("\\s*[:=]\\s*", 2);
                String key = Names.choose("key", parts[0], List.of("command", "files", "version"));
                if (parts.length < 2 || (values.containsKey(key) && !key.equals("files"))) {
                    throw new BadInputException("write '" + key + ":' once, with its value after it");
                }
                WORD.matcher(parts[1])
                        .results()
                        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                        .forEach(values.computeIfAbsent(key, unused -> new ArrayList<>())::add);
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        List<String> command = values.getOrDefault("command", List.of());
        if (command.isEmpty() || (command.get(0).startsWith("(") && command.size() != 2)) {
            throw new BadInputException(MANIFEST + " names no command; add a line such as 'command: ./decoder'");
        }
        Set<String> declared = new TreeSet<>(values.getOrDefault("files", List.of()));
        // A file of the folder that the command names is surely part of the plugin.
        for (String word : command) {
            Stream.of(word, word + ".exe")
                    .filter(each -> isOwnFile(folder, each))
                    .forEach(declared::add);
        }
        String first = command.get(0);
        if (first.contains("/") && !first.startsWith("/") && !declared.contains(first + ".exe")) {
            declared.add(first);
        }
        String version = String.join(" ", values.getOrDefault("version", List.of()));
        return new ProgramSource(name, version.isEmpty() ? FIRST_VERSION : version, command, folder, declared);
    }

    private static boolean isOwnFile(Path folder, String word) {
        try {
            return !Path.of(word).isAbsolute() && Files.isRegularFile(folder.resolve(word));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Returns every file, by its name within the plugin, or throws {@link BadInputException}. */
    public SortedMap<String, Path> files() {
        SortedMap<String, Path> files = new TreeMap<>();
        for (String each : declared) {
            try {
                Path path = folder.resolve(each).normalize();
                if (!path.startsWith(folder)) {
                    throw new BadInputException("its file " + each + " lies outside its folder; copy or link it there");
                }
                if (!Files.exists(path)) {
                    throw new BadInputException("its file " + each + " is missing; build it, or correct the name");
                }
                try (Stream<Path> walk = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                    walk.filter(file -> Files.isRegularFile(file) && !isLitter(path.relativize(file)))
                            .limit(MAX_FILES + 1L)
                            .forEach(file ->
                                    files.put(folder.relativize(file).toString().replace('\\', '/'), file));
                }
            } catch (IOException | UncheckedIOException | InvalidPathException e) {
                throw new BadInputException("its file " + Names.brief(each) + " cannot be read", e);
            }
            if (files.size() > MAX_FILES) {
                throw new BadInputException("it has more than the limit of " + MAX_FILES + " files");
            }
        }
        return files;
    }

    /** Editors and Python leave these behind, and they must not change the hash. */
    private static boolean isLitter(Path relative) {
        return Arrays.stream(relative.toString().split("[/\\\\]", -1))
                .anyMatch(part -> part.startsWith(".") || part.endsWith("~") || part.equals("__pycache__"));
    }

    /** Returns the bundle. Equal files give equal bytes, on any machine and at any time. */
    public byte[] pack() {
        if (!version.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")) {
            throw new BadInputException(
                    "its version '" + Names.brief(version) + "' is not valid; write one such as 1.2.0");
        }
        String symbol = name.replaceAll("[^\\w.-]", "_").replaceFirst("^org\\.linklab\\.", "org_linklab_");
        // A line of a manifest is continued by a space, and a file name is at most 255 bytes long.
        String header = String.join("\n ", symbol.split("(?<=\\G.{48})", -1)).stripTrailing();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            store(
                    zip,
                    JarFile.MANIFEST_NAME,
                    ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + header
                                    + "\nBundle-Version: " + version + "\n")
                            .getBytes(StandardCharsets.UTF_8));
            store(zip, ProgramLoader.MARK, String.join("\n", command).getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, Path> file : files().entrySet()) {
                if (bytes.size() + Files.size(file.getValue()) > MAX_BYTES) {
                    throw new BadInputException("its files are larger than the limit of " + (MAX_BYTES >> 20) + " MB");
                }
                store(zip, FILES_ENTRY + file.getKey(), Files.readAllBytes(file.getValue()));
            }
        } catch (IOException e) {
            throw new BadInputException("one of its files cannot be read (" + e.getMessage() + ")", e);
        }
        return bytes.toByteArray();
    }

    /** Entries are not compressed, because compressors differ. */
    private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(crc.getValue());
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
