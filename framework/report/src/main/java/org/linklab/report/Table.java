package org.linklab.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.text.Numbers;

/** Rows under named columns, written as aligned text, CSV or JSON. A cell is text, a number or a {@link Figure}. */
public final class Table {
    /** How a table is written. */
    public enum Format {
        TEXT,
        CSV,
        JSON
    }

    /** A number with the digits to show, such as "1.482e-03". */
    public record Figure(String digits) {
        /** Formats a number with a pattern such as "%.3e", the same in every locale. */
        @SuppressWarnings("AnnotateFormatMethod")
        public static Object of(String pattern, double value) {
            return Double.isFinite(value) ? new Figure(String.format(Locale.ROOT, pattern, value)) : "";
        }

        @Override
        public String toString() {
            return digits;
        }
    }

    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    public Table(String... columns) {
        this(List.of(columns));
    }

    public Table(List<String> columns) {
        this.columns = List.copyOf(columns);
    }

    /** Adds a row. An empty text is a missing value. */
    public void add(Object... cells) {
        addRow(List.of(cells));
    }

    public void addRow(List<?> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + columns.size() + " columns");
        }
        rows.add(cells.stream().map(Table::cell).toList());
    }

    private static Object cell(Object value) {
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return Double.isFinite(number) ? new Figure(Numbers.format(number)) : "";
        }
        return value instanceof Number
                ? new Figure(value.toString())
                : value instanceof Figure ? value : value.toString();
    }

    public List<String> columns() {
        return columns;
    }

    /** Returns the rows, in which each cell is a String or a {@link Figure}. */
    public List<List<Object>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public String write(Format format) {
        return switch (format) {
            case TEXT -> TextLayout.of(this);
            case CSV -> csv();
            case JSON -> json();
        };
    }

    private Stream<List<?>> lines() {
        return Stream.concat(Stream.of(columns), rows.stream());
    }

    private String csv() {
        return lines().map(line -> line.stream().map(Table::csvCell).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    /** A leading apostrophe keeps a spreadsheet from running a label such as =1+1 as a formula. */
    private static String csvCell(Object cell) {
        String text = cell.toString();
        if (cell instanceof String && text.matches("(?s)'*+[-=+@\t\r].*")) {
            text = "'" + text;
        }
        return text.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartArray();
            for (List<Object> row : rows) {
                json.writeStartObject();
                for (int c = 0; c < columns.size(); c++) {
                    json.writeFieldName(columns.get(c));
                    if (row.get(c) instanceof Figure figure) {
                        json.writeNumber(figure.digits());
                    } else if (row.get(c).equals("")) {
                        json.writeNull();
                    } else {
                        json.writeString(row.get(c).toString());
                    }
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
