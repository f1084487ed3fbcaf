package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Columns between blanks. A heading or a label may have blanks of its own, so a line is split at every blank, or else
 * only at wide gaps. A table is read only if every row then has a cell for each heading.
 */
final class BlankTable {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\H+");
    private static final Pattern GAP = Pattern.compile("\\h{2,}|\t");
    /** The most words in a heading that is known, such as "block error rate (BLER)". */
    private static final int LONGEST_HEADING = 5;

    private BlankTable() {}

    /** Reads lines whose comments have been blanked. */
    static Sheet read(String file, List<String> lines) {
        List<Sheet.Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty()) {
                Sheet.add(rows, new Sheet.Row(i + 1, words(lines.get(i))), file);
            }
        }
        return RowWise.upright(file, Sheet.stem(file), rows, true).orElseGet(() -> fitted(file, rows, lines));
    }

    private static Sheet fitted(String file, List<Sheet.Row> rows, List<String> lines) {
        Sheet sheet = Sheet.upright(file, Sheet.stem(file), rows);
        if (sheet.header().cells().isEmpty()) {
            return sheet;
        }
        int line = sheet.header().line();
        for (List<String> headings : List.of(sheet.header().cells(), betweenGaps(lines.get(line - 1)))) {
            List<Sheet.Row> fitted = sheet.rows().stream()
                    .map(row -> row.cells().size() == headings.size()
                            ? row
                            : new Sheet.Row(row.line(), betweenGaps(lines.get(row.line() - 1))))
                    .toList();
            if (headings.size() > 1
                    && fitted.stream().allMatch(row -> row.cells().size() == headings.size())) {
                return sheet.with(new Sheet.Row(line, headings), fitted);
            }
        }
        throw Sheet.unmatched(file, sheet.header());
    }

    private static List<String> betweenGaps(String line) {
        return GAP.splitAsStream(line).map(BlankTable::unquoted).toList();
    }

    /** Splits at blanks, but keeps a unit with what it follows, and the words of a known heading together. */
    static List<String> words(String line) {
        List<String> words = WORD.matcher(line)
                .results()
                .limit((long) LONGEST_HEADING * Sheet.MAX_COLUMNS + 1)
                .map(word -> unquoted(word.group()))
                .toList();
        List<String> cells = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int to = endOfHeading(words, from);
            while (to < words.size() && Heading.isUnit(words.get(to))) {
                to++;
            }
            cells.add(String.join(" ", words.subList(from, to)));
            from = to;
        }
        return cells;
    }

    private static int endOfHeading(List<String> words, int from) {
        if (Character.isLetter(words.get(from).isEmpty() ? ' ' : words.get(from).charAt(0))) {
            for (int to = Math.min(words.size(), from + LONGEST_HEADING); to > from + 1; to--) {
                String last = words.get(to - 1);
                if (last.chars().anyMatch(Character::isLetter)
                        && Heading.isPhrase(String.join(" ", words.subList(from, to)))) {
                    return to;
                }
            }
        }
        return from + 1;
    }

    private static String unquoted(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1)
                : cell;
    }
}
