package org.linklab.cli;

import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.linklab.kernel.PluginHost;
import picocli.CommandLine.Option;

/** The {@code --plugins} flag, which every command takes. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of more plugin jars, or one jar. May be repeated.")
    List<Path> extra = new ArrayList<>();

    /** Returns the folder of the distribution, which the launcher names; without one, it is the folder above lib. */
    static Path home() {
        String home = System.getProperty("linklab.home");
        if (home != null) {
            return Path.of(home);
        }
        URL jar = PluginOptions.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).resolve("../..").normalize();
    }

    /** Returns the distribution's plugin folder, then the user's. */
    List<Path> folders() {
        return Stream.concat(Stream.of(home().resolve("plugins")), extra.stream())
                .toList();
    }

    /** Loads the plugins, with a warning for each jar that cannot be used. */
    PluginHost start() {
        PluginHost host = PluginHost.start(folders());
        host.problems().forEach(problem -> Streams.say("warning: " + problem));
        return host;
    }
}
