package org.linklab.cli.plugins;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.plugins.Listed;
import org.linklab.library.plugins.ParameterReference;
import org.linklab.library.plugins.PluginTables;
import org.linklab.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what is installed, or the parameters of one plugin. */
@Command(name = "plugins", description = "List the codes, presets, decoders, modulators and channels, and their jars.")
final class PluginsCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Show the parameters of this plugin or preset.")
    String name = "";

    @Option(names = "--bundles", description = "List only the jars, each with its state and the reason.")
    boolean bundles;

    @Option(names = "--markdown", description = "Print the reference of all parameters, as Markdown.")
    boolean markdown;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        if (Stream.of(!name.isEmpty(), bundles, markdown).filter(given -> given).count() > 1) {
            throw new BadInputException("give only one of NAME, --bundles and --markdown");
        }
        boolean text = format.format == Table.Format.TEXT;
        boolean showsStates = bundles || (text && name.isEmpty() && !markdown);
        try (PluginHost host = showsStates ? PluginHost.start(plugins.folders()) : plugins.start();
                Catalogue catalogue = host.lease()) {
            List<Listed> listed = Listed.in(catalogue);
            if (markdown) {
                Streams.OUT.print(ParameterReference.markdown(listed));
            } else if (!name.isEmpty()) {
                List<Listed> named = PluginTables.named(listed, name);
                Streams.OUT.print(
                        text
                                ? PluginTables.pages(named, name)
                                : PluginTables.parameters(named).write(format.format));
            } else if (bundles) {
                format.print(PluginTables.jars(host.bundles(), text));
            } else {
                format.print(PluginTables.overview(listed));
                if (text) {
                    Streams.OUT.print('\n');
                    format.print(PluginTables.jars(host.bundles(), true));
                }
            }
        }
        return Exit.DONE;
    }
}
