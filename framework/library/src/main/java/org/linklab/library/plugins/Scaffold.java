package org.linklab.library.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.kernel.Release;
import org.linklab.simulation.results.AtomicFile;
import org.linklab.simulation.results.WriteFailure;

/**
 * The files of a new plugin's project, from the templates in the resource folder {@code scaffold}.
 *
 * @param sdk the folder of jars that the project builds against
 */
public record Scaffold(String kind, String name, Path sdk) {
    private static final Pattern FIELD = Pattern.compile("\\{\\{([\\w-]+)}}");

    /** Writes the project, and returns the file that the author edits. */
    public Path writeTo(Path folder) {
        String title = Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
        Path source = folder.resolve("src/main/java/org/example/My" + title + ".java");
        try {
            requireEmpty(folder);
            Map<String, String> values = Map.of(
                    "name", name, "kind", kind, "Kind", title, "sdk", xml(sdk.toString()), "sdk-jars", sdkJars());
            write(folder.resolve(".gitignore"), "target/\nresults/\n");
            write(source, fill(title + ".java", values));
            write(folder.resolve("src/test/java/org/example/My" + title + "Test.java"), fill("Test.java", values));
            // Last, so that a project that lacks a file does not build.
            write(folder.resolve("pom.xml"), fill("pom.xml", values));
        } catch (IOException e) {
            throw WriteFailure.of(folder, e);
        }
        return source;
    }

    /** Hidden files do not count, so a fresh clone or {@code git init} will do. */
    static void requireEmpty(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
                    throw new BadInputException(folder + " is not empty, and nothing was written; name a new folder");
                }
            }
        }
    }

    private String sdkJars() throws IOException {
        if (!Files.isDirectory(sdk)) {
            throw new BadInputException("this linklab has lost its folder " + sdk + "; unpack or build it again");
        }
        try (Stream<Path> files = Files.list(sdk)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".jar") && !file.endsWith("-sources.jar"))
                    .sorted()
                    .map(file ->
                            fill("sdk-jar.xml", Map.of("jar", file.replace(".jar", ""), "version", Release.VERSION)))
                    .collect(Collectors.joining());
        }
    }

    static String fill(String template, Map<String, String> values) {
        try (InputStream in =
                Objects.requireNonNull(Scaffold.class.getResourceAsStream("scaffold/" + template + ".txt"))) {
            return FIELD.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(field -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(field.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the template " + template, e);
        }
    }

    private static String xml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        if (!Files.exists(file)) {
            AtomicFile.write(file, text);
        }
    }
}
