package org.linklab.library.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.PluginJar;
import org.linklab.report.Table;

/** What is installed, as tables and pages. */
public final class PluginTables {
    private PluginTables() {}

    /** Returns a row for each plugin and each preset. */
    public static Table overview(List<Listed> listed) {
        Table table = new Table("kind", "name", "bundle", "version", "summary");
        for (Listed entry : listed) {
            PluginJar jar = entry.plugin().bundle();
            table.add(
                    entry.kind(),
                    entry.name(),
                    jar.name(),
                    jar.version(),
                    entry.factory().summary());
            for (Presets.Preset preset : entry.plugin().presets()) {
                table.add(entry.kind() + " preset", preset.name(), jar.name(), jar.version(), preset.summary());
            }
        }
        return table;
    }

    /** Returns the state of each jar. */
    public static Table jars(List<BundleStatus> statuses, boolean shortNames) {
        Path builtIn = Installation.home().resolve("plugins");
        Table table = new Table("jar", "bundle", "version", "state", "reason");
        for (BundleStatus status : statuses) {
            Path file =
                    shortNames && status.file().startsWith(builtIn) ? builtIn.relativize(status.file()) : status.file();
            table.add(file, status.name(), status.version(), status.state().word(), status.detail());
        }
        return table;
    }

    /** Returns the plugins of a name or a preset, which may have a version. */
    public static List<Listed> named(List<Listed> listed, String name) {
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
        List<Listed> matching =
                named.stream().filter(entry -> entry.answersTo(spec)).toList();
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

    /** Returns a page of text for each plugin of a name. */
    public static String pages(List<Listed> entries, String name) {
        String typed = Spec.parse(name).name();
        return entries.stream().map(entry -> page(entry, typed)).collect(Collectors.joining("\n"));
    }

    /** Returns a row for each parameter. */
    public static Table parameters(List<Listed> entries) {
        Table table =
                new Table("kind", "name", "version", "parameter", "type", "values", "default", "required", "help");
        for (Listed entry : entries) {
            for (Parameter<?> parameter : entry.factory().parameters()) {
                table.add(
                        entry.kind(),
                        entry.name(),
                        entry.plugin().bundle().version(),
                        parameter.name(),
                        parameter.type().name().toLowerCase(Locale.ROOT),
                        ParameterReference.values(parameter),
                        parameter.defaultText().orElse(""),
                        parameter.required() ? "yes" : "no",
                        parameter.help());
            }
        }
        return table;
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
        parts.add("The " + entry.kind() + " " + entry.name() + " (" + jar.name() + " " + jar.version() + ")\n"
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
