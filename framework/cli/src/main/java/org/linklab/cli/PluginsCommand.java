package org.linklab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginJar;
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
                explain(named(listed), text);
            } else if (bundles) {
                format.print(jars(host.bundles(), text));
            } else {
                format.print(overview(listed));
                if (text) {
                    Streams.OUT.print('\n');
                    format.print(jars(host.bundles(), true));
                }
            }
        }
        return Main.DONE;
    }

    private static Table overview(List<Listed> listed) {
        Table table = new Table("kind", "name", "bundle", "version", "summary");
        for (Listed entry : listed) {
            PluginJar jar = entry.plugin().bundle();
            table.add(
                    entry.kind(),
                    entry.factory().name(),
                    jar.name(),
                    jar.version(),
                    entry.factory().summary());
            for (Presets.Preset preset : entry.plugin().presets()) {
                table.add(entry.kind() + " preset", preset.name(), jar.name(), jar.version(), preset.summary());
            }
        }
        return table;
    }

    private static Table jars(List<BundleStatus> statuses, boolean shortNames) {
        Path builtIn = PluginOptions.home().resolve("plugins");
        Table table = new Table("jar", "bundle", "version", "state", "reason");
        for (BundleStatus status : statuses) {
            Path file =
                    shortNames && status.file().startsWith(builtIn) ? builtIn.relativize(status.file()) : status.file();
            table.add(file, status.name(), status.version(), status.state().word(), status.detail());
        }
        return table;
    }

    private List<Listed> named(List<Listed> listed) {
        Spec spec = Spec.parse(name);
        List<Listed> named = listed.stream()
                .filter(entry -> entry.plugin().names().contains(spec.name()))
                .toList();
        if (named.isEmpty()) {
            throw Names.unknown(
                    "plugin",
                    spec.name(),
                    listed.stream()
                            .flatMap(entry -> entry.plugin().names().stream())
                            .distinct()
                            .toList());
        }
        List<Listed> matching = named.stream()
                .filter(entry -> spec.version().isEmpty()
                        || (entry.plugin().bundle().version() + ".").startsWith(spec.version() + "."))
                .toList();
        if (matching.isEmpty()) {
            throw Names.unknown(
                    "version of " + spec.name(),
                    spec.version(),
                    named.stream()
                            .map(entry -> entry.plugin().bundle().version())
                            .toList());
        }
        return matching;
    }

    private void explain(List<Listed> entries, boolean text) {
        if (text) {
            String typed = Spec.parse(name).name();
            Streams.OUT.print(entries.stream().map(entry -> page(entry, typed)).collect(Collectors.joining("\n")));
            return;
        }
        Table table =
                new Table("kind", "name", "version", "parameter", "type", "values", "default", "required", "help");
        for (Listed entry : entries) {
            for (Parameter<?> parameter : entry.factory().parameters()) {
                table.add(
                        entry.kind(),
                        entry.factory().name(),
                        entry.plugin().bundle().version(),
                        parameter.name(),
                        parameter.type().name().toLowerCase(Locale.ROOT),
                        parameter.range(),
                        parameter.defaultText().orElse(""),
                        parameter.required() ? "yes" : "no",
                        parameter.help());
            }
        }
        format.print(table);
    }

    private static String page(Listed entry, String typed) {
        Factory factory = entry.factory();
        PluginJar jar = entry.plugin().bundle();
        List<String> parts = new ArrayList<>();
        Table presets = new Table("preset", "arguments", "summary");
        for (Presets.Preset preset : entry.plugin().presets()) {
            if (preset.name().equals(typed)) {
                parts.add(typed + " is " + factory.name() + ":" + preset.arguments() + "\n" + preset.summary() + "\n");
            } else if (factory.name().equals(typed)) {
                presets.add(preset.name(), preset.arguments(), preset.summary());
            }
        }
        parts.add("The " + entry.kind() + " " + factory.name() + " (" + jar.name() + " " + jar.version() + ")\n"
                + factory.summary() + "\n");
        parts.add(
                factory.parameters().isEmpty()
                        ? "It takes no parameters.\n"
                        : ParameterReference.table(factory).write(Table.Format.TEXT));
        if (!presets.rows().isEmpty()) {
            parts.add(presets.write(Table.Format.TEXT));
        }
        return String.join("\n", parts);
    }
}
