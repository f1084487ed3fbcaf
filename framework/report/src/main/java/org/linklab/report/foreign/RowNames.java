package org.linklab.report.foreign;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that say which curve a row belongs to, wherever they stand. */
final class RowNames {
    private final Sheet sheet;
    private final List<Sheet.Row> rows;
    private final int x;
    private final int label;
    private final Set<Integer> naming = new TreeSet<>();

    /**
     * @param rows those that hold a point
     * @param spare the headed columns that hold no x, rate or count
     */
    RowNames(Sheet sheet, List<Sheet.Row> rows, int x, int label, List<Integer> spare) {
        this.sheet = sheet;
        this.rows = rows;
        this.x = x;
        this.label = label;
        spare.stream()
                .filter(column -> label < 0 && column < x && isPlainlyAName(column))
                .forEach(naming::add);
        add(spare, column -> Heading.isSetting(sheet.header().cell(column)));
        // An unknown column may be a measurement. It names curves if its values recur, or if it untangles the rows.
        add(
                spare,
                column -> rows.stream().noneMatch(row -> row.cell(column).isEmpty())
                        && curves(column).stream().allMatch(curve -> curve.size() > 1));
        add(
                spare,
                column -> !curves(-1).stream().allMatch(this::isSweep)
                        && curves(column).stream().allMatch(this::isSweep)
                        && (curves(column).size() < rows.size() || hasOneX(column)));
    }

    /** Text, or one value for the whole file. */
    private boolean isPlainlyAName(int column) {
        return rows.stream().noneMatch(row -> Cells.isNumber(row.cell(column)))
                || rows.stream().map(row -> row.cell(column)).distinct().count() == 1;
    }

    private boolean hasOneX(int column) {
        return rows.stream().map(row -> row.cell(x)).distinct().count() == 1
                && rows.stream().noneMatch(row -> Cells.isFraction(row.cell(column)));
    }

    private void add(List<Integer> columns, IntPredicate test) {
        for (int column : columns) {
            if (curves(column).size() > curves(-1).size() && test.test(column)) {
                naming.add(column);
            }
        }
    }

    /** Groups the rows by their names so far and by one more column, which may be -1. */
    private Collection<List<Sheet.Row>> curves(int column) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> Stream.concat(naming.stream(), Stream.of(label, column))
                        .map(row::cell)
                        .toList()))
                .values();
    }

    /** Whether x only rises or only falls from row to row. */
    private boolean isSweep(List<Sheet.Row> curve) {
        double[] xs = curve.stream()
                .map(row -> row.cell(x))
                .filter(Cells::isNumber)
                .mapToDouble(Cells::number)
                .toArray();
        return IntStream.range(1, xs.length).allMatch(i -> xs[i] > xs[i - 1])
                || IntStream.range(1, xs.length).allMatch(i -> xs[i] < xs[i - 1]);
    }

    /** Returns a row's name, which is empty if no column gives one. */
    String of(Sheet.Row row) {
        return Stream.concat(
                        Stream.of(row.cell(label).replaceFirst("^'(?='*[=+@\t\r\n-])", "")),
                        naming.stream()
                                .map(column -> (Cells.isNumber(row.cell(column))
                                                ? sheet.header().cell(column) + " "
                                                : "")
                                        + row.cell(column)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
