package org.linklab.report.foreign;

import java.util.ArrayList;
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
    private static final Pattern MISSING = Pattern.compile("(?i)|-|nan|na|n/a|#n/a|null");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([,. '\u00a0\u202f]\\d{3})+");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");
    private static final int MAX_CURVES = 100;
    /** A digitised point at the top of a plot may overshoot a little. */
    private static final double HIGHEST_BLER = 1.05;

    private final Sheet sheet;
    private final Axis wanted;
    private final boolean assume;
    private final int firstData;
    private final Sheet.Row header;
    private final List<Heading> headings;
    private final Map<String, List<ForeignCurve.Point>> points = new LinkedHashMap<>();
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
                .filter(i -> rows.get(i).cells().stream()
                                .filter(SheetCurves::isNumber)
                                .count()
                        >= 2)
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
            xs.forEach(x -> read(settleAxis(x), x + 1, row -> pairName(x), false));
        } else {
            int x = settleAxis(xs.stream()
                    .filter(column -> headings.get(column).axis().equals(Optional.of(wanted)))
                    .findFirst()
                    .orElse(xs.isEmpty() ? firstNumericColumn() : xs.get(0)));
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
                .map(entry -> new ForeignCurve(entry.getKey(), sheet.file(), axis, entry.getValue()))
                .toList();
    }

    private List<Integer> columns(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(column -> test.test(headings.get(column)))
                .boxed()
                .toList();
    }

    private int firstNumericColumn() {
        List<String> cells = sheet.rows().get(firstData).cells();
        return IntStream.range(0, cells.size())
                .filter(column -> isNumber(cells.get(column)))
                .findFirst()
                .orElse(0);
    }

    private int settleAxis(int x) {
        int names = headings.indexOf(Heading.X_NAME);
        Heading heading = names < 0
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
                .filter(SheetCurves::isNumber)
                .mapToDouble(cell -> Numbers.decimal(plain(cell)).doubleValue());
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
                        .map(column -> (isNumber(row.cell(column)) ? header.cell(column) + " " : "") + row.cell(column))
                        .collect(Collectors.joining(", "));
        return name.isEmpty() ? sheet.title() : name;
    }

    private void read(int x, int y, Function<Sheet.Row, String> name, boolean withCounts) {
        int frames = withCounts ? headings.indexOf(Heading.FRAMES) : -1;
        int errors = withCounts ? headings.indexOf(Heading.ERRORS) : -1;
        for (Sheet.Row row : sheet.rows().subList(firstData, sheet.rows().size())) {
            boolean counted = !missing(row.cell(frames)) && !missing(row.cell(errors));
            if ((missing(row.cell(y)) && !counted) || row.cells().equals(header.cells())) {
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
                        ? counted(operatingPoint(row.cell(x)), count(row.cell(frames)), count(row.cell(errors)))
                        : new ForeignCurve.Point(operatingPoint(row.cell(x)), rate(row.cell(y), header.cell(y)), 0, 0);
                points.computeIfAbsent(name.apply(row), key -> new ArrayList<>())
                        .add(point);
                if (points.size() > MAX_CURVES) {
                    throw new BadInputException("a file is limited to " + MAX_CURVES + " curves; name each row's curve"
                            + " in a column headed label");
                }
            } catch (BadInputException e) {
                throw e.at(place(row));
            }
        }
    }

    private static boolean missing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    private static ForeignCurve.Point counted(double x, long frames, long errors) {
        if (frames == 0 || errors > frames) {
            throw new BadInputException(errors + " errors in " + frames + " frames is impossible; check the columns");
        }
        return new ForeignCurve.Point(x, (double) errors / frames, frames, errors);
    }

    private static long count(String cell) {
        return Numbers.whole(
                GROUPED.matcher(Names.brief(cell)).matches() ? cell.replaceAll("\\D", "") : plain(cell),
                0,
                Long.MAX_VALUE);
    }

    private double operatingPoint(String cell) {
        return axis.decibels() ? Numbers.real(plain(cell), -100, 100) : Numbers.real(plain(cell), 0, 1);
    }

    private static double rate(String cell, String heading) {
        boolean percent = cell.endsWith("%") || (heading.contains("%") && Heading.of(heading) == Heading.BLER);
        double rate =
                Numbers.decimal(plain(cell)).movePointLeft(percent ? 2 : 0).doubleValue();
        if (rate < 0 || rate > HIGHEST_BLER) {
            throw new BadInputException(Names.brief(cell) + " is no block error rate; give values from 0 to 1, and not"
                    + " their logarithms, in a column headed bler");
        }
        return Math.min(1, rate);
    }

    /** No operating point or error rate reaches 1000, so a comma inside its cell can only be a decimal comma. */
    private static String plain(String cell) {
        return cell.replace(',', '.').replaceFirst("^'", "").replaceFirst("%$", "");
    }

    private static boolean isNumber(String cell) {
        try {
            return Double.isFinite(Numbers.decimal(plain(cell)).doubleValue());
        } catch (BadInputException e) {
            return false;
        }
    }

    private String place(Sheet.Row row) {
        return sheet.file() + ", line " + row.line();
    }
}
