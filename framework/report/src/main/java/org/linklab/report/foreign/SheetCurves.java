package org.linklab.report.foreign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/**
 * Finds the curves in a sheet. It may have a point per row with columns that name its curve, a column per curve, or a
 * digitiser's pair of columns per curve. Titles may stand above the headings.
 */
final class SheetCurves {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");
    private static final int MAX_CURVES = 100;

    private final Sheet sheet;
    private final Axis wanted;
    private final boolean assume;
    private final int firstData;
    private final Sheet.Row header;
    private final List<Heading> headings;
    private final Map<String, Map<Double, ForeignCurve.Point>> points = new LinkedHashMap<>();
    private Axis axis;

    SheetCurves(Sheet sheet, Axis wanted, boolean assume) {
        this.sheet = sheet;
        this.wanted = wanted;
        this.assume = assume;
        axis = wanted;
        List<Sheet.Row> rows = sheet.rows();
        int named = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).cells().stream()
                                .anyMatch(cell -> Heading.of(cell).isX())
                        && rows.get(i).cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                > 1)
                .findFirst()
                .orElse(rows.size());
        int numeric = IntStream.range(0, rows.size())
                .filter(i ->
                        rows.get(i).cells().stream().filter(Cells::isNumber).count() >= 2)
                .findFirst()
                .orElse(rows.size());
        firstData = named <= numeric ? named + 1 : numeric;
        if (firstData >= rows.size()) {
            throw new BadInputException(sheet.file() + " holds no curve; give AFF3CT's output, or CSV with a point on"
                    + " each line under headings such as ebn0,bler");
        }
        header = firstData == 0 ? new Sheet.Row(0, List.of()) : rows.get(firstData - 1);
        int width = named <= numeric
                ? header.cells().size()
                : rows.get(firstData).cells().size();
        headings = IntStream.range(0, width)
                .mapToObj(column -> Heading.of(header.cell(column)))
                .toList();
    }

    List<ForeignCurve> curves() {
        List<Integer> xs = columns(Heading::isX);
        List<Integer> blers = columns(heading -> heading == Heading.BLER);
        if (xs.size() > 1 && blers.equals(xs.stream().map(x -> x + 1).toList())) {
            if (xs.stream().map(headings::get).distinct().count() > 1) {
                throw new BadInputException(
                        place(header) + ": the curves are against different quantities; keep one axis in a file");
            }
            xs.forEach(x -> read(settleAxis(x), x + 1, row -> pairName(x), false));
        } else {
            int x = settleAxis(chooseX(xs));
            if (blers.size() == 1 || (headings.contains(Heading.FRAMES) && headings.contains(Heading.ERRORS))) {
                read(x, blers.isEmpty() ? -1 : blers.get(0), row -> rowName(row, x), true);
            } else {
                curveColumns(x).forEach(y -> read(x, y, row -> columnName(y), false));
            }
        }
        if (points.isEmpty()) {
            throw new BadInputException(sheet.file() + " has no block error rates; head their column bler or fer");
        }
        return points.entrySet().stream()
                .map(entry -> new ForeignCurve(
                        entry.getKey(),
                        sheet.file(),
                        axis,
                        List.copyOf(entry.getValue().values())))
                .toList();
    }

    private List<Integer> columns(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(column -> test.test(headings.get(column)))
                .boxed()
                .toList();
    }

    /** A results.csv names its own x, and also gives that point on the other axes, for those who ask. */
    private int chooseX(List<Integer> xs) {
        boolean named = headings.contains(Heading.X_NAME) && headings.contains(Heading.X);
        return xs.stream()
                .filter(column -> headings.get(column).axis().equals(Optional.of(wanted)) && (assume || !named))
                .findFirst()
                .orElse(named ? headings.indexOf(Heading.X) : xs.isEmpty() ? firstNumericColumn() : xs.get(0));
    }

    private int firstNumericColumn() {
        List<String> cells = sheet.rows().get(firstData).cells();
        return IntStream.range(0, cells.size())
                .filter(column -> Cells.isNumber(cells.get(column)))
                .findFirst()
                .orElse(0);
    }

    private int settleAxis(int x) {
        int names = headings.indexOf(Heading.X_NAME);
        Heading heading = names < 0 || headings.get(x).axis().isPresent()
                ? headings.get(x)
                : Heading.of(sheet.rows().get(firstData).cell(names));
        boolean unheaded = heading == Heading.X || header.cell(x + 1).isEmpty();
        if (heading.axis().isEmpty() && !assume && (heading == Heading.VAGUE || !unheaded)) {
            throw new BadInputException(place(header) + ": '" + Names.brief(header.cell(x)) + "' does not say which"
                    + " quantity it is; head the column Eb/N0, Es/N0, erasure or crossover, or give --axis");
        }
        axis = heading.axis().orElse(wanted);
        return x;
    }

    /** Where some headings mention the BLER, the others are something else. */
    private List<Integer> curveColumns(int x) {
        List<Integer> others = columns(heading -> heading == Heading.OTHER || heading == Heading.BLER).stream()
                .filter(column -> column != x && !Heading.BER.mentionedIn(header.cell(column)))
                .filter(column -> numbers(column).findAny().isPresent())
                .filter(column -> column > x
                        || (!header.cell(column).isEmpty() && numbers(column).allMatch(value -> value < 1)))
                .toList();
        List<Integer> marked = others.stream()
                .filter(column -> Heading.BLER.mentionedIn(header.cell(column)))
                .toList();
        if (others.stream()
                        .filter(y -> header.cell(y).isEmpty()
                                && !sheet.rows().get(firstData).cell(y).isEmpty())
                        .count()
                > (header.cell(x + 1).isEmpty() ? 1 : 0)) {
            throw new BadInputException(sheet.file() + " has more than two columns, and not all are headed; add their"
                    + " headings, and write decimals with a point if commas separate the columns");
        }
        return marked.isEmpty() ? others : marked;
    }

    private DoubleStream numbers(int column) {
        return sheet.rows().stream()
                .skip(firstData)
                .map(row -> row.cell(column))
                .filter(Cells::isNumber)
                .mapToDouble(cell -> Numbers.decimal(Cells.plain(cell)).doubleValue());
    }

    private String pairName(int x) {
        String name = firstData < 2 ? "" : sheet.rows().get(firstData - 2).cell(x);
        return name.isEmpty() ? sheet.title() + " " + (x / 2 + 1) : name;
    }

    private String columnName(int y) {
        return header.cell(y).isEmpty()
                ? sheet.title()
                : header.cell(y) + (header.cells().indexOf(header.cell(y)) < y ? " (column " + (y + 1) + ")" : "");
    }

    /** The label, or else all that stands to the left of x. */
    private String rowName(Sheet.Row row, int x) {
        int label = headings.indexOf(Heading.LABEL);
        String name = label >= 0
                ? row.cell(label).replaceFirst("^'(?=[=+@-])", "")
                : columns(heading -> heading == Heading.OTHER).stream()
                        .filter(column -> column < x
                                && !header.cell(column).isEmpty()
                                && !row.cell(column).isEmpty())
                        .map(column ->
                                (Cells.isNumber(row.cell(column)) ? header.cell(column) + " " : "") + row.cell(column))
                        .collect(Collectors.joining(", "));
        return name.isEmpty() ? sheet.title() : name;
    }

    private void read(int x, int y, Function<Sheet.Row, String> name, boolean withCounts) {
        int frames = withCounts ? headings.indexOf(Heading.FRAMES) : -1;
        int errors = withCounts ? headings.indexOf(Heading.ERRORS) : -1;
        for (Sheet.Row row : sheet.rows().subList(firstData, sheet.rows().size())) {
            boolean counted = !Cells.missing(row.cell(frames)) && !Cells.missing(row.cell(errors));
            if ((Cells.missing(row.cell(y)) && !counted) || row.cells().equals(header.cells())) {
                continue;
            }
            try {
                if (row.cells().stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                    throw new BadInputException("there are more values than columns; if they have decimal commas, write"
                            + " them with a point, or separate the columns with semicolons");
                }
                if (row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches())) {
                    throw new BadInputException("a row of totals is no point of a curve; delete it");
                }
                int names = headings.indexOf(Heading.X_NAME);
                if (!row.cell(names).equals(sheet.rows().get(firstData).cell(names))) {
                    throw new BadInputException("x_name changes here; keep one axis in a file");
                }
                ForeignCurve.Point point = counted
                        ? Cells.counted(
                                Cells.operatingPoint(row.cell(x), axis),
                                Cells.count(row.cell(frames)),
                                Cells.count(row.cell(errors)))
                        : new ForeignCurve.Point(
                                Cells.operatingPoint(row.cell(x), axis), Cells.rate(row.cell(y), header.cell(y)), 0, 0);
                if (counted && !Cells.missing(row.cell(y))) {
                    Cells.requireAgreement(point, row.cell(y), header.cell(y));
                }
                add(name.apply(row), point);
            } catch (BadInputException e) {
                throw e.at(place(row));
            }
        }
    }

    private void add(String curve, ForeignCurve.Point point) {
        ForeignCurve.Point earlier =
                points.computeIfAbsent(curve, key -> new LinkedHashMap<>()).putIfAbsent(point.x(), point);
        if (earlier != null && !earlier.equals(point)) {
            throw new BadInputException("'" + Names.brief(curve) + "' already has another value at "
                    + Numbers.format(point.x()) + "; delete one, or name each row's curve in a column headed label");
        }
        if (points.size() > MAX_CURVES) {
            throw new BadInputException("a file is limited to " + MAX_CURVES + " curves; name each row's curve"
                    + " in a column headed label");
        }
    }

    private String place(Sheet.Row row) {
        return sheet.file() + ", line " + row.line();
    }
}
