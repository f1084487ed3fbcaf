package org.linklab.report.foreign;

import java.util.List;
import org.linklab.api.BadInputException;

/**
 * The cells of a file, without its blank rows and comments.
 *
 * @param title what to call its curve, if it has just one
 */
record Sheet(String file, String title, List<Row> rows) {
    static final int MAX_COLUMNS = 200;

    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Adds a row to those read so far, within the limits. */
    static void add(List<Row> rows, Row row, String file) {
        if (rows.size() >= ForeignCurve.MAX_POINTS || row.cells().size() > MAX_COLUMNS) {
            throw new BadInputException(file + ": a file of curves is limited to " + ForeignCurve.MAX_POINTS
                    + " rows and " + MAX_COLUMNS + " columns; keep only the points to plot");
        }
        rows.add(row);
    }

    /** Returns a file's name without its folder and ending. */
    static String stem(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
