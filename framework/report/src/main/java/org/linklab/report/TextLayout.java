package org.linklab.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays a table out as aligned text. A table of curves that is too wide for a terminal is folded: each label becomes a
 * heading, and the columns that do not fit go into further blocks, each led by the first column.
 */
final class TextLayout {
    private static final int WIDEST = 160;
    private static final int FOLDED = 120;
    private static final String GAP = "  ";

    private final Table table;
    private final int[] widths;
    private final boolean[] numeric;

    private TextLayout(Table table) {
        this.table = table;
        widths = table.columns().stream().mapToInt(String::length).toArray();
        numeric = new boolean[widths.length];
        for (List<Object> row : table.rows()) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], row.get(c).toString().length());
                numeric[c] |= row.get(c) instanceof Table.Figure;
            }
        }
    }

    static String of(Table table) {
        TextLayout layout = new TextLayout(table);
        List<Integer> all = IntStream.range(0, table.columns().size()).boxed().toList();
        int label = table.columns().indexOf("label");
        return label < 0 || layout.width(all) <= WIDEST ? layout.block(all, table.rows()) : layout.folded(all, label);
    }

    private int width(List<Integer> columns) {
        return columns.stream().mapToInt(c -> widths[c] + GAP.length()).sum() - GAP.length();
    }

    private String folded(List<Integer> all, int label) {
        Map<Object, List<List<Object>>> curves = table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get(label), LinkedHashMap::new, Collectors.toList()));
        StringJoiner text = new StringJoiner("\n");
        curves.forEach((name, rows) -> {
            List<Integer> filled = all.stream()
                    .filter(c -> c != label
                            && rows.stream().anyMatch(row -> !row.get(c).equals("")))
                    .toList();
            text.add(printable(name) + "\n"
                    + split(filled).stream()
                            .map(columns -> block(columns, rows))
                            .collect(Collectors.joining("\n")));
        });
        return text.toString();
    }

    private List<List<Integer>> split(List<Integer> columns) {
        List<List<Integer>> blocks = new ArrayList<>();
        List<Integer> block = new ArrayList<>();
        for (int column : columns) {
            if (block.size() > 1 && width(block) + GAP.length() + widths[column] > FOLDED) {
                blocks.add(block);
                block = new ArrayList<>(columns.subList(0, 1));
            }
            block.add(column);
        }
        blocks.add(block);
        return blocks;
    }

    private String block(List<Integer> columns, List<List<Object>> rows) {
        return Stream.<List<?>>concat(Stream.of(table.columns()), rows.stream())
                .map(row -> columns.stream()
                                .map(c -> padded(row.get(c), c))
                                .collect(Collectors.joining(GAP))
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }

    private String padded(Object cell, int column) {
        String text = printable(cell);
        String padding = " ".repeat(widths[column] - text.length());
        return numeric[column] ? padding + text : text + padding;
    }

    /** A control character in a label must not reach the terminal. */
    private static String printable(Object cell) {
        return cell.toString().replaceAll("\\p{Cc}", " ");
    }
}
