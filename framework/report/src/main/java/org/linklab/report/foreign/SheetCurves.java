package org.linklab.report.foreign;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Interval;

/** Reads the points of a sheet, and gathers them into curves. */
final class SheetCurves {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");
    /** A rise of the rate by this factor is no noise, unless a point has few errors. */
    private static final double ZIGZAG = 2;

    private static final int FEW_ERRORS = 20;

    private final Sheet sheet;
    private final Sheet.Row header;
    private final Columns columns;
    private final Map<String, Map<Double, ForeignCurve.Point>> points = new LinkedHashMap<>();

    SheetCurves(Sheet sheet, Axis wanted, boolean assume) {
        this.sheet = sheet;
        header = sheet.header();
        columns = new Columns(sheet, wanted, assume);
    }

    List<ForeignCurve> curves() {
        List<Columns.Source> sources = columns.sources();
        // In a results.csv, the label says it all.
        List<Integer> spare =
                columns.all(heading -> heading == Heading.OTHER && columns.of(Heading.X_NAME) < 0).stream()
                        .filter(column ->
                                !header.cell(column).isEmpty() && !Heading.namesAQuantity(header.cell(column)))
                        .filter(column ->
                                sources.stream().noneMatch(source -> source.x() == column || source.bler() == column))
                        .toList();
        sources.forEach(source -> read(source, spare));
        if (points.isEmpty()) {
            throw new BadInputException(sheet.file() + " has no block error rates; head their column bler or fer");
        }
        Axis axis = columns.axis(sources.get(0).x());
        if (columns.of(Heading.X_NAME) < 0) {
            points.forEach((name, curve) -> requireOneCurve(name, List.copyOf(curve.values()), axis));
        }
        return points.entrySet().stream()
                .map(entry -> new ForeignCurve(
                        entry.getKey(),
                        sheet.file(),
                        axis,
                        List.copyOf(entry.getValue().values())))
                .toList();
    }

    /** Curves that follow each other with nothing to name them show as an x that starts again, and a zigzag. */
    private void requireOneCurve(String name, List<ForeignCurve.Point> inFileOrder, Axis axis) {
        Comparator<ForeignCurve.Point> byX = Comparator.comparingDouble(ForeignCurve.Point::x);
        if (Comparators.isInOrder(inFileOrder, byX) || Comparators.isInOrder(inFileOrder, byX.reversed())) {
            return;
        }
        List<ForeignCurve.Point> worstFirst = inFileOrder.stream()
                .filter(point -> point.bler() > 0 && (point.frames() == 0 || point.errors() >= FEW_ERRORS))
                .sorted(axis.decibels() ? byX : byX.reversed())
                .toList();
        for (int i = 1; i < worstFirst.size(); i++) {
            if (worstFirst.get(i).bler() > ZIGZAG * worstFirst.get(i - 1).bler()) {
                throw new BadInputException(
                        sheet.file() + ": '" + Names.brief(name) + "' seems to be several curves, as"
                                + " its rows are out of order and it jumps at "
                                + Numbers.format(worstFirst.get(i).x())
                                + "; name each row's curve in a column headed label, or sort the rows if it is one");
            }
        }
    }

    private void read(Columns.Source source, List<Integer> spare) {
        Axis axis = columns.axis(source.x());
        if (Heading.hasFactor(header.cell(source.bler()))) {
            throw new BadInputException(sheet.place(header) + ": '" + Names.brief(header.cell(source.bler()))
                    + "' seems to be scaled; give the rates themselves, from 0 to 1");
        }
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> !row.cells().equals(header.cells()))
                .filter(row -> isCounted(source, row) || !Cells.missing(row.cell(source.bler())))
                .toList();
        RowNames names = new RowNames(sheet, rows, source.x(), columns.of(Heading.LABEL), spare);
        for (Sheet.Row row : rows) {
            try {
                check(row);
                String name = Stream.of(names.of(row), source.name())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
                add(name.isEmpty() ? sheet.title() : name, point(source, row, axis));
            } catch (BadInputException e) {
                throw e.at(sheet.place(row));
            }
        }
    }

    private String cell(Sheet.Row row, String heading) {
        return row.cell(header.cells().indexOf(heading));
    }

    private static boolean isCounted(Columns.Source source, Sheet.Row row) {
        return !Cells.missing(row.cell(source.frames())) && !Cells.missing(row.cell(source.errors()));
    }

    private void check(Sheet.Row row) {
        if (row.cells().stream().skip(columns.width()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException("there are more values than columns; if they have decimal commas, write"
                    + " them with a point, or separate the columns with semicolons");
        }
        if (columns.of(Heading.X_NAME) < 0 && row.cells().stream().anyMatch(TOTAL.asMatchPredicate())) {
            throw new BadInputException("a row of totals is no point of a curve; delete it");
        }
        int axisName = columns.of(Heading.X_NAME);
        if (!row.cell(axisName).equals(sheet.rows().get(0).cell(axisName))) {
            throw new BadInputException("x_name changes here; keep one axis in a file");
        }
    }

    /** Only linklab's own tables, which have an x_name, are known to mean this by their intervals and methods. */
    private ForeignCurve.Point point(Columns.Source source, Sheet.Row row, Axis axis) {
        if (columns.of(Heading.X_NAME) < 0) {
            return measured(source, row, axis);
        }
        String method = Names.normalise(cell(row, "method"));
        boolean estimated = !method.isEmpty() && !method.equals(Estimation.COUNT);
        boolean doubtful = method.endsWith("?") || !cell(row, "doubt").isEmpty();
        ForeignCurve.Point point =
                measured(estimated ? new Columns.Source(source.x(), source.bler(), -1, -1, "") : source, row, axis);
        Optional<Interval> interval = Cells.missing(cell(row, "bler_low")) || Cells.missing(cell(row, "bler_high"))
                ? Optional.empty()
                : Optional.of(new Interval(Cells.number(cell(row, "bler_low")), Cells.number(cell(row, "bler_high"))));
        ForeignCurve.Basis basis = !estimated
                ? ForeignCurve.Basis.MEASURED
                : doubtful ? ForeignCurve.Basis.DOUBTFUL_ESTIMATE : ForeignCurve.Basis.ESTIMATE;
        return new ForeignCurve.Point(point.x(), point.bler(), point.frames(), point.errors(), interval, basis);
    }

    private ForeignCurve.Point measured(Columns.Source source, Sheet.Row row, Axis axis) {
        double x = Cells.operatingPoint(row.cell(source.x()), header.cell(source.x()), axis);
        String rate = row.cell(source.bler());
        if (!isCounted(source, row)) {
            return new ForeignCurve.Point(x, Cells.rate(rate, header.cell(source.bler())), 0, 0);
        }
        ForeignCurve.Point point =
                Cells.counted(x, Cells.count(row.cell(source.frames())), Cells.count(row.cell(source.errors())));
        if (!Cells.missing(rate)) {
            Cells.requireAgreement(point, rate, header.cell(source.bler()));
        }
        return point;
    }

    private void add(String curve, ForeignCurve.Point point) {
        ForeignCurve.Point earlier =
                points.computeIfAbsent(curve, key -> new LinkedHashMap<>()).putIfAbsent(point.x(), point);
        if (earlier != null && !earlier.equals(point)) {
            throw new BadInputException("'" + Names.brief(curve) + "' already has another value at "
                    + Numbers.format(point.x()) + "; delete one, or name each row's curve in a column headed label");
        }
        if (points.size() > ForeignCurve.MAX_CURVES) {
            throw new BadInputException("a file is limited to " + ForeignCurve.MAX_CURVES
                    + " curves; name each row's curve" + " in a column headed label");
        }
    }
}
