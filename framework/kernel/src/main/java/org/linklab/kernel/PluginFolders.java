package org.linklab.kernel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;

/**
 * The places where plugins are looked for: folders, or single plugins. A plugin is a jar, a Python script, or a folder
 * with a manifest.
 */
record PluginFolders(List<Path> places) {
    PluginFolders {
        places = List.copyOf(places);
        for (Path place : places) {
            if (!Files.exists(place)) {
                throw new BadInputException("there is no plugin folder " + place + "; create it, or check the name");
            }
            if (!Files.isReadable(place)) {
                throw new BadInputException("cannot read the plugin folder " + place + "; check its permissions");
            }
        }
    }

    /** Returns each plugin with a stamp that changes whenever its content does. */
    Map<Path, Object> list() {
        Map<Path, Object> stamps = new LinkedHashMap<>();
        for (Path place : places) {
            for (Path plugin : pluginsIn(place)) {
                stamps.put(
                        plugin,
                        loaderOf(plugin)
                                .map(loader -> loader.stamp(plugin, PluginFolders::stamp))
                                .orElseGet(() -> stamp(plugin)));
            }
        }
        return stamps;
    }

    static List<Path> pluginsIn(Path place) {
        if (Files.isRegularFile(place) || isProgram(place)) {
            return List.of(place);
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(PluginFolders::isPlugin).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            // A build may remove its output folder, and make it again.
            return List.of();
        }
    }

    /** Hidden files are left out, because macOS and copying tools put such files beside the real ones. */
    private static boolean isPlugin(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return !name.startsWith(".")
                && (name.endsWith(".jar")
                        ? !name.endsWith("-sources.jar") && !name.endsWith("-javadoc.jar")
                        : isProgram(file));
    }

    private static Object stamp(Path jar) {
        try {
            // A copy can keep the size and the modification time, but not the change time.
            if (jar.getFileSystem().supportedFileAttributeViews().contains("unix")) {
                return Files.readAttributes(jar, "unix:size,lastModifiedTime,ctime,ino");
            }
            BasicFileAttributes attributes = Files.readAttributes(jar, BasicFileAttributes.class);
            return List.of(attributes.size(), attributes.lastModifiedTime(), attributes.creationTime());
        } catch (IOException e) {
            return "unreadable";
        }
    }

    private static boolean isProgram(Path path) {
        return ProgramLoader.INSTALLED.filter(loader -> loader.isAt(path)).isPresent();
    }

    /** Returns the loader for a plugin that is no jar. */
    static Optional<ProgramLoader> loaderOf(Path plugin) {
        return ProgramLoader.INSTALLED.filter(
                loader -> loader.isMeant(plugin) && !plugin.toString().endsWith(".jar"));
    }
}
