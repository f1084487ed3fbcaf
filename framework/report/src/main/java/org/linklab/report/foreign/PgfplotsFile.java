package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** Finds the axes, plots and legends in the source of a paper or of a figure. */
final class PgfplotsFile {
    private static final String AXIS = "\\{(?:(?:semilog[xy]|loglog)?axis|groupplot)}";
    private static final Pattern SIGN = Pattern.compile("\\\\(addplot|documentclass|begin\\{(tikzpicture|figure))");
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:(begin|end)\\h*+" + AXIS
            + "|(begin\\{filecontents\\*?}|(?:nextgroupplot|addplot3?|addlegendentry(?:expanded)?|addlegendimage|legend"
            + "|pgfplotsset|pgfplotstableset|tikzset|pgfplotstableread)\\b))");
    private static final Pattern PLUS = Pattern.compile("\\+");
    private static final Pattern KIND = Pattern.compile("(?:plot\\b\\s*+)?+(coordinates|table|file)?");
    private static final Pattern PLOT = Pattern.compile("plot\\b");
    private static final Pattern MACRO = Pattern.compile("(?:from\\s*+)?(\\\\\\p{Alpha}++)");
    private static final Pattern FILE_CONTENTS = Pattern.compile("(?s)(.*?)\\\\end\\{filecontents\\*?}");
    private static final int MAX_PLOTS = 5000;
    private static final int MAX_STYLE_USES = 1000;

    /**
     * A plot, or an image that stands only in the legend.
     *
     * @param style its options as they were written
     * @param points reads its points; empty for an image
     * @param column the heading of y in its table, if it is named
     */
    record Plot(int line, String style, boolean inLegend, Optional<Supplier<PlotData.Points>> points, String column) {}

    /** An axis, or one plot of a group. */
    record Panel(int line, int group, Map<String, String> options, List<Plot> plots, List<String> entries) {
        String text(String key) {
            return TexText.plain(options.getOrDefault(key, ""));
        }
    }

    private final TexSource source;
    private final PlotData data;
    private final String file;
    private final List<Panel> panels = new ArrayList<>();
    private final Map<String, String> styles = new HashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final Map<String, String> tableDefaults = new HashMap<>();
    private Map<String, String> ofGroup = Map.of();
    private int groups;
    private int plots;
    private boolean open;

    private PgfplotsFile(TextFile text, FileSource beside) {
        file = text.name();
        source = new TexSource(text);
        data = new PlotData(beside);
    }

    static boolean recognises(TextFile file) {
        return SIGN.matcher(file.text()).find();
    }

    static List<Panel> read(TextFile text, FileSource beside) {
        PgfplotsFile reader = new PgfplotsFile(text, beside);
        for (Optional<MatchResult> found = reader.source.find(COMMAND);
                found.isPresent();
                found = reader.source.find(COMMAND)) {
            reader.take(found.get());
        }
        return reader.panels;
    }

    private void take(MatchResult command) {
        switch (command.group(1) != null ? command.group(1) : command.group(2)) {
            case "begin" -> {
                groups++;
                ofGroup = new HashMap<>(defaults);
                ofGroup.putAll(options("every axis," + source.options()));
                start(Map.of());
            }
            case "end" -> open = false;
            case "nextgroupplot" -> start(options(source.options()));
            case "addplot", "addplot3" -> plot(command.group(2).equals("addplot"));
            case "addlegendimage" ->
                panel().plots.add(new Plot(source.line(), source.group().orElse(""), true, Optional.empty(), ""));
            case "addlegendentry", "addlegendentryexpanded" -> {
                source.options();
                panel().entries.add(source.group().orElse(""));
            }
            case "legend" -> {
                panel().entries.clear();
                panel().entries.addAll(entries(source.group().orElse("")));
            }
            case "pgfplotsset", "tikzset" ->
                settings().putAll(options(source.group().orElse("")));
            case "pgfplotstableset" ->
                tableDefaults.putAll(options(source.group().orElse("")));
            case "pgfplotstableread" -> {
                Map<String, String> options = tableOptions(settings(), source.options());
                String table = source.group().orElse("");
                data.defineTable(argument(), table, options);
            }
            default -> {
                source.options();
                String name = source.group().orElse("");
                source.find(FILE_CONTENTS).ifPresent(content -> data.defineFile(name, content.group(1)));
            }
        }
    }

    private Map<String, String> settings() {
        return open ? panel().options : defaults;
    }

    static List<String> entries(String list) {
        return list.strip().endsWith("\\\\")
                ? List.of(list.strip().split("\\\\\\\\", 0))
                : TexSource.items(list, ',').stream()
                        .map(entry -> entry.replaceFirst("^\\[[^]]*+](?=.)(?<!\\d])", ""))
                        .toList();
    }

    private void start(Map<String, String> own) {
        Map<String, String> options = new HashMap<>(ofGroup);
        options.putAll(own);
        panels.add(new Panel(source.line(), groups, options, new ArrayList<>(), new ArrayList<>()));
        open = true;
    }

    /** Plots that were copied without their axis get one. */
    private Panel panel() {
        if (!open) {
            groups++;
            ofGroup = defaults;
            start(Map.of());
        }
        return panels.get(panels.size() - 1);
    }

    private String argument() {
        return source.group()
                .or(() -> source.take(MACRO).map(macro -> macro.group(1)))
                .orElse("");
    }

    private void plot(boolean flat) {
        if (++plots > MAX_PLOTS) {
            throw new BadInputException(file + " has more than " + MAX_PLOTS + " plots; keep only the figure");
        }
        int line = source.line();
        source.take(PLUS);
        String style = source.options();
        String more = source.take(PLOT).isPresent() ? source.options() : "";
        Map<String, String> options = new HashMap<>(panel().options);
        options.putAll(options("every axis plot," + style + "," + more));
        String kind = source.take(KIND).map(found -> found.group(1)).orElse("");
        Map<String, String> table = tableOptions(options, source.options());
        options.putAll(table);
        if (kind.equals("file")) {
            table.put("header", "false");
        }
        String argument = kind.isEmpty() ? "" : argument();
        Supplier<PlotData.Points> points =
                kind.equals("coordinates") ? () -> PlotData.coordinates(argument) : data.table(argument, table);
        Optional<String> obstacle = kind.isEmpty() || !flat
                ? Optional.of("it is a formula or a picture, and not a list of points")
                : options.keySet().stream()
                        .filter(PlotData::changesPoints)
                        .findFirst()
                        .map(key ->
                                "'" + Names.brief(key) + "' changes its points; write out the points that it shows");
        panel().plots
                .add(new Plot(
                        line,
                        style,
                        !options.getOrDefault("forget plot", "false").matches("|true"),
                        Optional.of(
                                obstacle.isEmpty()
                                        ? points
                                        : () -> {
                                            throw new BadInputException(obstacle.get());
                                        }),
                        table.getOrDefault("y", "")));
    }

    private Map<String, String> tableOptions(Map<String, String> outer, String own) {
        Map<String, String> options = new HashMap<>(tableDefaults);
        outer.forEach((key, value) -> {
            if (key.startsWith("table/")) {
                options.put(key.substring("table/".length()), value);
            }
        });
        options.putAll(options(own));
        return options;
    }

    /** Reads keys and values. It notes the styles that they define, and replaces those that they use. */
    private Map<String, String> options(String list) {
        Map<String, String> options = new LinkedHashMap<>();
        List<String> waiting = new ArrayList<>(TexSource.items(list, ','));
        for (int i = 0, uses = 0; i < waiting.size(); i++) {
            String item = waiting.get(i);
            int equals = TexSource.next(item, 0, '=');
            String key =
                    item.substring(0, equals).replaceAll("\\s++", " ").strip().replaceFirst("^/(pgfplots|tikz)/", "");
            String value = TexSource.unbraced(
                    item.substring(Math.min(equals + 1, item.length())).strip());
            String style = styles.get(key);
            if (key.matches(".*/\\.(append )?style( \\w+ args)?")) {
                String name = key.substring(0, key.lastIndexOf("/."));
                // A style with several arguments has its body in the last braces.
                String body = key.endsWith("args") ? value.replaceFirst("^\\{?\\d}?\\s*+", "") : value;
                styles.put(
                        name,
                        (key.contains("/.append") ? styles.getOrDefault(name, "") + "," : "")
                                + TexSource.unbraced(body));
            } else if (style != null && uses++ < MAX_STYLE_USES) {
                waiting.addAll(i + 1, TexSource.items(style.replace("#1", Names.brief(value)), ','));
            } else {
                options.put(key, value);
            }
        }
        return options;
    }
}
