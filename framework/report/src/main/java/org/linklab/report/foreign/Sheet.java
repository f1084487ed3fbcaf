package org.linklab.report.foreign;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/**
 * The cells of a file, without its blank rows and comments.
 *
 * @param title what to call its curve, if it has just one
 * @param unit what the number of a row counts, in messages
 * @param above the row above the headings, where a digitiser names its curves
 * @param header with no cells if the file has no headings
 * @param rows the data; at least one
 */
record Sheet(String file, String title, String unit, Row above, Row header, List<Row> rows) {
    static final int MAX_COLUMNS = 200;

    private static final String LINE = "line";
    private static final Row NONE = new Row(0, List.of());

    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        private long count(Predicate<String> test) {
            return cells.stream().filter(test).count();
        }

        private long filled() {
            return count(cell -> !cell.isEmpty());
        }

        private boolean isHeader() {
            return filled() > 1 && count(cell -> Heading.of(cell).isX()) > 0;
        }
    }

    /** Makes a sheet whose first row is known to be its headings. */
    static Sheet headed(String file, String title, String unit, List<Row> all) {
        if (all.size() < 2) {
            throw new BadInputException(file + " has headings, but no points");
        }
        return new Sheet(file, title, unit, NONE, all.get(0), all.subList(1, all.size()));
    }

    /** Makes a sheet of a table that stands upright or lies on its side. */
    static Sheet of(String file, String title, List<Row> all) {
        return RowWise.upright(file, title, all, false).orElseGet(() -> upright(file, title, all));
    }

    Sheet with(Row newHeader, List<Row> newRows) {
        return new Sheet(file, title, unit, above, newHeader, newRows);
    }

    /** Returns this with another word for its lines. */
    Sheet counting(String word) {
        return new Sheet(file, title, unit.equals(LINE) ? word : unit, above, header, rows);
    }

    /** Finds the headings: the last row before the data that names an operating point, or else the row above the data. */
    static Sheet upright(String file, String title, List<Row> all) {
        boolean headed = all.stream().anyMatch(Row::isHeader);
        int header = -1;
        int first = 0;
        for (; first < all.size(); first++) {
            Row row = all.get(first);
            long numbers = row.count(Cells::isNumber);
            // Under an x_name column, every row of data names an operating point too.
            boolean named = header >= 0 && all.get(header).count(cell -> Heading.of(cell) == Heading.X_NAME) > 0;
            if (row.isHeader() && (header < 0 || (!named && 2 * numbers < row.filled()))) {
                header = first;
            } else if (numbers >= (header < 0 ? 2 : 1) && (header >= 0 || 2 * numbers > row.filled() || !headed)) {
                break;
            }
        }
        header = header < 0 ? first - 1 : header;
        if (first == all.size()) {
            throw new BadInputException(
                    file + " holds no curve; give the output of AFF3CT or Sionna, or CSV with a point on"
                            + " each line under headings such as ebn0,bler");
        }
        Row headings = header < 0 ? NONE : all.get(header);
        List<Row> rows = all.subList(header + 1, all.size());
        if (rows.size() > 1
                && rows.get(0).count(cell -> cell.equals("-") || Heading.isUnit(cell))
                        == rows.get(0).filled()) {
            headings = withUnits(headings, rows.get(0));
            rows = rows.subList(1, rows.size());
        }
        Sheet sheet = new Sheet(file, title, LINE, header < 1 ? NONE : all.get(header - 1), headings, rows);
        if (!sheet.isTitledPairs()) {
            return sheet;
        }
        Row implied = Heading.axisIn(String.join(" ", headings.cells()))
                .map(axis -> new Row(sheet.header.line(), List.of(axis, "y")))
                .orElse(NONE);
        return new Sheet(file, title, LINE, NONE, implied, rows);
    }

    private static Row withUnits(Row headings, Row units) {
        return new Row(
                headings.line(),
                IntStream.range(0, headings.cells().size())
                        .mapToObj(column -> Names.trim(
                                headings.cell(column) + " " + units.cell(column).replaceFirst("^-$", "")))
                        .toList());
    }

    /** Whether the line above bare pairs is only a title, and says nothing against taking them as a BLER. */
    private boolean isTitledPairs() {
        String text = String.join(" ", header.cells());
        return header.filled() != 2
                && rows.stream().allMatch(row -> row.filled() <= 2)
                && !Heading.BER.mentionedIn(text)
                && (header.filled() < 2
                        || !header.isHeader()
                        || text.matches("(?i).* (vs\\.?|versus|against|over|of|for) .*"));
    }

    /** Adds a row to those read so far, within the limits. */
    static void add(List<Row> rows, Row row, String file) {
        if (rows.size() >= ForeignCurve.MAX_POINTS || row.cells().size() > MAX_COLUMNS) {
            throw new BadInputException(file + ": a file of curves is limited to " + ForeignCurve.MAX_POINTS
                    + " rows and " + MAX_COLUMNS + " columns; keep only the points to plot");
        }
        rows.add(row);
    }

    static BadInputException unmatched(String file, Row header) {
        return new BadInputException(
                file + ", line " + header.line() + ": the headings cannot be matched to the columns"
                        + " with certainty; give every row a cell for each heading, with semicolons between them");
    }

    /** Returns a file's name without its folder and ending. */
    static String stem(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Returns a column's cells. */
    Stream<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column));
    }

    String place(Row row) {
        return row.line() == 0 ? file : file + ", " + unit + " " + row.line();
    }
}
