package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** A table that lies on its side: each row starts with its heading, and each column is a point. */
final class RowWise {
    private RowWise() {}

    /**
     * Returns the table upright, if it lies on its side.
     *
     * @param blanks whether cells were split at blanks, so that a heading may have several, and none can be empty
     */
    static Optional<Sheet> upright(String file, String title, List<Sheet.Row> all, boolean blanks) {
        List<Sheet.Row> rows = all.stream()
                .map(row -> headed(row, blanks))
                .dropWhile(row -> !hasOnlyValues(row))
                .toList();
        // Under headings such as label,ebn0,bler, a row that starts with X is a curve of that name.
        boolean headedAbove = all.stream()
                .limit(all.size() - rows.size())
                .anyMatch(row -> row.cells().size()
                                == rows.stream().findFirst().orElse(row).cells().size()
                        && row.cells().stream()
                                .skip(1)
                                .anyMatch(cell -> Heading.of(cell).isX()));
        if (headedAbove
                || rows.size() < 2
                || rows.stream().noneMatch(row -> Heading.of(row.cell(0)).isX() && hasOnlyValues(row))
                || rows.stream().anyMatch(row -> Cells.isNumber(row.cell(0)))) {
            return Optional.empty();
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (Sheet.Row row : blanks ? rows : List.<Sheet.Row>of()) {
            if (row.cells().size() != width) {
                throw new BadInputException(file + ", line " + row.line() + ": '" + Names.brief(row.cell(0)) + "' has "
                        + (row.cells().size() - 1) + " values, but another row has " + (width - 1)
                        + "; write nan for a missing value, and put a name that holds a number in double quotes");
            }
        }
        List<Sheet.Row> turned = IntStream.range(0, width)
                .mapToObj(column -> new Sheet.Row(
                        column, rows.stream().map(row -> row.cell(column)).toList()))
                .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        return Optional.of(Sheet.headed(file, title, "point", turned));
    }

    private static boolean hasOnlyValues(Sheet.Row row) {
        List<String> values = row.cells().stream()
                .skip(1)
                .filter(cell -> !Cells.missing(cell))
                .toList();
        return !values.isEmpty() && values.stream().allMatch(Cells::isNumber);
    }

    private static Sheet.Row headed(Sheet.Row row, boolean blanks) {
        int words = (int) row.cells().stream()
                .takeWhile(cell -> blanks && !Cells.isNumber(cell) && !Cells.missing(cell))
                .count();
        List<String> cells = new ArrayList<>(row.cells());
        if (words > 1) {
            String heading = String.join(" ", cells.subList(0, words));
            cells.subList(0, words).clear();
            cells.add(0, heading);
        }
        if (!cells.isEmpty()) {
            cells.set(0, cells.get(0).replaceFirst("\\h?[:=]$", ""));
        }
        return new Sheet.Row(row.line(), cells);
    }
}
