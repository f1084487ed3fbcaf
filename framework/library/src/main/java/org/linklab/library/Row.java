package org.linklab.library;

import java.util.List;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.report.Table;

/** One point of one curve: a row of {@code results.csv}, with its digits. */
public final class Row {
    private final List<String> columns;
    private final List<Object> cells;

    Row(List<String> columns, List<Object> cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** Returns the columns of the run's table, in their order. */
    public List<String> columns() {
        return columns;
    }

    /** Returns a cell as text. It is empty where the column does not apply to this row. */
    public String text(String column) {
        return cell(column).toString();
    }

    /** Returns whether a cell holds a number, and is neither text nor empty. */
    public boolean isNumber(String column) {
        return cell(column) instanceof Table.Figure;
    }

    /** Returns a number, such as {@code bler}; NaN if the cell is empty. */
    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(digits(column, ".*", "a number"));
    }

    /** Returns a whole number, such as {@code frames}. */
    public long count(String column) {
        return Long.parseLong(digits(column, "-?\\d+", "a whole number"));
    }

    private String digits(String column, String pattern, String what) {
        if (!isNumber(column) || !text(column).matches(pattern)) {
            throw new BadInputException(column + " holds '" + Names.brief(text(column)) + "', which is not " + what
                    + "; read it with text()");
        }
        return text(column);
    }

    private Object cell(String column) {
        if (!columns.contains(column)) {
            throw Names.unknown("column", column, columns);
        }
        return cells.get(columns.indexOf(column));
    }

    @Override
    public String toString() {
        return columns.stream().map(column -> column + "=" + text(column)).collect(Collectors.joining(", ", "{", "}"));
    }
}
