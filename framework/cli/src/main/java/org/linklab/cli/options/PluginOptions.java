package org.linklab.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.linklab.cli.console.Streams;
import org.linklab.kernel.PluginHost;
import org.linklab.library.plugins.Installation;
import picocli.CommandLine.Option;

/** The {@code --plugins} flag, which every command takes. */
public final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of more plugins, or one plugin. May be repeated.")
    List<Path> extra = new ArrayList<>();

    /** Returns the distribution's plugin folder, then the user's. */
    public List<Path> folders() {
        return Installation.pluginFolders(extra);
    }

    /** Loads the plugins, with a warning for each jar that cannot be used. */
    public PluginHost start() {
        PluginHost host = PluginHost.start(folders());
        host.problems().forEach(problem -> Streams.say("warning: " + problem));
        return host;
    }
}
