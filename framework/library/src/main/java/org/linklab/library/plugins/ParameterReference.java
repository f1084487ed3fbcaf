package org.linklab.library.plugins;

import java.util.List;
import java.util.stream.Collectors;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.kernel.PluginKind;
import org.linklab.report.Table;

/** Writes the plugins' own declarations as a reference. */
public final class ParameterReference {
    private static final String HEAD = """
            # Parameters

            A component is written `name` or `name:key=value,key=value`. `linklab plugins NAME` prints one entry of this page.
            The page is made from the plugins' declarations, by `./linklab plugins --markdown > docs/parameters.md`.
            """;

    private ParameterReference() {}

    /** Returns the valid values in words; empty for text. */
    public static String values(Parameter<?> parameter) {
        return parameter
                .componentKind()
                .map(kind -> ("a " + PluginKind.of(kind).name()).replaceFirst("^a (?=[aeiou])", "an ")
                        + ", in round brackets")
                .orElse(parameter.range());
    }

    static Table table(Factory factory) {
        Table table = new Table("parameter", "values", "default", "meaning");
        for (Parameter<?> parameter : factory.parameters()) {
            table.add(
                    parameter.name(),
                    values(parameter).isEmpty() ? "text" : values(parameter),
                    parameter.defaultText().orElse(parameter.required() ? "(required)" : "(optional)"),
                    parameter.help());
        }
        return table;
    }

    public static String markdown(List<Listed> listed) {
        StringBuilder page = new StringBuilder(HEAD);
        String kind = "";
        for (Listed entry : listed) {
            if (!entry.kind().equals(kind)) {
                kind = entry.kind();
                page.append(entry.ofABundle() ? "\n## " + kind + "\n" : "\n## `--" + kind + "`\n");
            }
            Factory factory = entry.factory();
            page.append("\n### ").append(factory.name()).append("\n\n");
            page.append(escape(factory.summary())).append(".\n");
            append(table(factory), page);
            Table presets = new Table("preset", "arguments", "summary");
            entry.plugin()
                    .presets()
                    .forEach(preset -> presets.add(preset.name(), preset.arguments(), preset.summary()));
            append(presets, page);
        }
        return page.toString();
    }

    private static void append(Table table, StringBuilder page) {
        if (!table.rows().isEmpty()) {
            page.append('\n').append(row(table.columns()));
            page.append("|---".repeat(table.columns().size())).append("|\n");
            table.rows().forEach(cells -> page.append(row(cells)));
        }
    }

    private static String row(List<?> cells) {
        return cells.stream().map(cell -> escape(cell.toString())).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\|<*_`\\[]", "\\\\$0").replaceAll("\\p{Cc}", " ");
    }
}
