package org.linklab.library.plugins;

import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the distribution keeps its plugins, its examples and its SDK. */
public final class Installation {
    private Installation() {}

    /** Returns the folder of the distribution, which the launcher names; without one, it is the folder above lib. */
    public static Path home() {
        String home = System.getProperty("linklab.home");
        if (home != null) {
            return Path.of(home);
        }
        URL jar = Installation.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).resolve("../..").normalize();
    }

    /** Returns the distribution's plugin folder, then the user's. */
    public static List<Path> pluginFolders(List<Path> extra) {
        return Stream.concat(Stream.of(home().resolve("plugins")), extra.stream())
                .toList();
    }
}
