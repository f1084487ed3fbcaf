package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/** Reads the points of a plot of pgfplots: its coordinates, or a table that is inline, in a macro or in a file. */
final class PlotData {
    private static final String PAIR =
            "\\(([^(),]*+(?:\\([^(),]*+\\))?+[^(),]*+),([^(),]*+(?:\\([^(),]*+\\))?+[^(),]*+)\\)";
    /** A point, an error bar, or the meta value of a point. */
    private static final Pattern COORDINATE =
            Pattern.compile("\\G[\\s,]*+(?:(\\+-|\\+=|-=)?\\s*+" + PAIR + "|\\[[^]]*+])");

    private static final Pattern POWER = Pattern.compile("(?:([\\d.]++)\\*)?10\\^\\(?([-+]?\\d{1,3})\\)?");
    private static final Pattern QUOTIENT = Pattern.compile("([\\d.e]++)/([\\d.e]++)");
    private static final Pattern EXPRESSION =
            Pattern.compile("\\\\thisrow(no)?\\{([^{}]*+)}(?:\\s*+([-+*/])\\s*+([\\d.e-]++))?");
    private static final Pattern CHANGING = Pattern.compile(
            "([xy] |pre )?filter( point)?(/.*)?|[xy] coord trafo.*|discard if.*|select coords.*|restrict expr to domain|stack plots"
                    + "|[xy]shift|shift|symbolic [xy] coords|data cs");
    private static final Map<String, String> SEPARATORS = Map.of(
            "space", "\\h++", "tab", "\t", "comma", ",", "semicolon", ";", "colon", ":", "&", "&", "ampersand", "&");

    /**
     * The points of a plot.
     *
     * @param x with {@code y}, the headings of their columns, or empty
     * @param rows x, y, and the error bar below and above y
     */
    record Points(String x, String y, List<List<String>> rows) {}

    private record Table(String argument, Map<String, String> options, Map<String, String> files) {}

    private final FileSource beside;
    private Map<String, String> files = Map.of();
    private final Map<String, Table> macros = new HashMap<>();

    PlotData(FileSource beside) {
        this.beside = beside;
    }

    /** Returns whether an option makes a plot show other points than those that it lists. */
    static boolean changesPoints(String key) {
        return CHANGING.matcher(key).matches();
    }

    void defineFile(String name, String content) {
        Map<String, String> more = new HashMap<>(files);
        more.put(name.strip(), content);
        files = more;
    }

    void defineTable(String macro, String argument, Map<String, String> options) {
        macros.put(macro.strip(), new Table(argument, options, files));
    }

    static Points coordinates(String text) {
        List<List<String>> rows = new ArrayList<>();
        Matcher next = COORDINATE.matcher(text);
        int end = 0;
        for (; next.find(); end = next.end()) {
            if (rows.size() > ForeignCurve.MAX_POINTS) {
                throw new BadInputException("a plot is limited to " + ForeignCurve.MAX_POINTS + " points; keep fewer");
            }
            String bar = next.group(1);
            if (bar == null && next.group(2) != null) {
                rows.add(new ArrayList<>(List.of(number(next.group(2)), number(next.group(3)), "0", "0")));
            } else if (bar != null && !rows.isEmpty()) {
                List<String> row = rows.get(rows.size() - 1);
                row.set(2, bar.equals("+=") ? row.get(2) : number(next.group(3)));
                row.set(3, bar.equals("-=") ? row.get(3) : number(next.group(3)));
            }
        }
        if (!text.substring(end).matches("[\\s,;]*+")) {
            throw new BadInputException(
                    "'" + Names.brief(text.substring(end).strip()) + "' is not a point; write (x,y)");
        }
        return new Points("", "", rows);
    }

    /** Works out the little arithmetic that people put in coordinates: 3*10^-4 and 12/5000. */
    private static String number(String cell) {
        String text = cell.replaceAll("[\\s{}]", "");
        Matcher power = POWER.matcher(text);
        Matcher quotient = QUOTIENT.matcher(text);
        if (power.matches()) {
            return (power.group(1) == null ? "1" : power.group(1)) + "e" + power.group(2);
        }
        if (quotient.matches()) {
            return Numbers.format(Cells.number(quotient.group(1)) / Cells.number(quotient.group(2)));
        }
        return text.matches("(?i)[-+]?inf") ? "nan" : text;
    }

    /** A macro may be filled again for a later plot, so its present content is kept. */
    Supplier<Points> table(String argument, Map<String, String> options) {
        Table table = macros.getOrDefault(argument.strip(), new Table(argument, options, files));
        return () -> {
            List<List<String>> rows = cells(table);
            String header = table.options.getOrDefault("header", "true");
            boolean headed = !rows.isEmpty()
                    && (header.equals("has colnames")
                            || (!header.equals("false")
                                    && rows.get(0).stream()
                                            .anyMatch(cell -> !Cells.isNumber(cell) && !Cells.missing(cell))));
            List<String> headings = headed ? rows.get(0) : List.of();
            Function<List<String>, String> x = column("x", 0, options, headings);
            Function<List<String>, String> y = column("y", 1, options, headings);
            List<List<String>> points = rows.stream()
                    .skip(headed ? 1 : 0)
                    .map(row -> {
                        if (row.size() < rows.get(0).size()
                                && table.options
                                        .getOrDefault("col sep", "space")
                                        .equals("space")) {
                            throw new BadInputException("the row '" + Names.brief(String.join(" ", row))
                                    + "' lacks a cell; write nan for a missing value");
                        }
                        return List.of(x.apply(row), y.apply(row), "0", "0");
                    })
                    .toList();
            return new Points(heading(x, "x", options, headings), heading(y, "y", options, headings), points);
        };
    }

    private static String heading(
            Function<List<String>, String> column, String axis, Map<String, String> options, List<String> headings) {
        return options.containsKey(axis + " expr") ? "" : column.apply(headings);
    }

    private List<List<String>> cells(Table table) {
        String separator = SEPARATORS.get(table.options.getOrDefault("col sep", "space"));
        if (separator == null) {
            throw new BadInputException("its col sep is not known; use space, tab, comma, semicolon or colon");
        }
        String text = content(table);
        return (text.contains("\\\\") ? text.replace('\n', ' ').replace("\\\\", "\n") : text)
                .lines()
                .skip(Numbers.whole(table.options.getOrDefault("skip first n", "0"), 0, Integer.MAX_VALUE))
                .filter(line -> !line.isBlank() && !line.strip().matches("[#%].*"))
                .limit(ForeignCurve.MAX_POINTS + 1)
                .map(line -> Stream.of((separator.equals("\t") ? line : line.strip()).split(separator, -1))
                        .map(cell -> TexSource.unbraced(cell.strip()))
                        .toList())
                .toList();
    }

    private String content(Table table) {
        String name = table.argument.strip();
        if (name.contains("\n") || name.contains("\\\\") || name.matches("[-+\\d.eE]++[\\h,;]++[-+\\d.eE]++")) {
            return name;
        }
        if (name.contains("\\") || name.contains("#") || name.isEmpty()) {
            throw new BadInputException("its table '" + Names.brief(name) + "' comes from a macro or a loop that is not"
                    + " worked out; write the name of the file");
        }
        String inline = table.files.get(name);
        return inline != null ? inline : beside.open(name).text().text();
    }

    private static Function<List<String>, String> column(
            String axis, int usual, Map<String, String> options, List<String> headings) {
        String formula = options.get(axis + " expr");
        if (formula == null) {
            String name = options.get(axis);
            return cell(
                    name != null ? name : options.getOrDefault(axis + " index", "" + usual), name == null, headings);
        }
        Matcher parts = EXPRESSION.matcher(formula);
        if (!parts.matches()) {
            throw new BadInputException("'" + Names.brief(formula) + "' is not worked out; put its values in a column");
        }
        Function<List<String>, String> cell = cell(parts.group(2), parts.group(1) != null, headings);
        return parts.group(3) == null
                ? cell
                : cell.andThen(text -> Cells.missing(text)
                        ? text
                        : applied(Cells.number(text), parts.group(3), Cells.number(parts.group(4))));
    }

    private static String applied(double value, String operator, double operand) {
        return Numbers.format(
                switch (operator) {
                    case "+" -> value + operand;
                    case "-" -> value - operand;
                    case "*" -> value * operand;
                    default -> value / operand;
                });
    }

    private static Function<List<String>, String> cell(String name, boolean byIndex, List<String> headings) {
        boolean index = byIndex || (headings.isEmpty() && name.matches("\\d{1,3}"));
        int column = index ? (int) Numbers.whole(name, 0, Sheet.MAX_COLUMNS) : headings.indexOf(name);
        if (column < 0) {
            throw new BadInputException("its table has no column '" + Names.brief(name) + "', but '"
                    + Names.brief(String.join("', '", headings)) + "'; check the name and col sep");
        }
        return row -> column < row.size() ? number(row.get(column)) : "";
    }
}
