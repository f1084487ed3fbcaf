package org.linklab.report.foreign;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** Tells rows whose label starts like a comment, as "#1 design" does, from comments. */
final class MarkedLabels {
    private static final Pattern MARK = Pattern.compile("^(#|%|//)++\\h*+");
    private static final int HEAD_LINES = 100;

    private MarkedLabels() {}

    /**
     * Returns the lines, counted from 0, that fit headings whose first column is for names. A line that repeats the
     * name of another row after its mark is a point that was commented out.
     */
    static Set<Integer> rowsOf(TextFile file, Consumer<String> warnings) {
        List<String> lines = file.text().lines().map(Names::trim).toList();
        for (int header = 0; header < Math.min(lines.size(), HEAD_LINES); header++) {
            for (String separator : List.of(",", ";", "\t", "\\h{2,}+", "\\h++")) {
                List<String> headings = cells(lines.get(header), separator);
                boolean named = headings.size() > 2
                        && (Heading.of(headings.get(0)) == Heading.LABEL || Heading.isSetting(headings.get(0)));
                int x = named
                        ? headings.stream()
                                .map(cell -> Heading.of(cell).isX())
                                .toList()
                                .indexOf(true)
                        : -1;
                if (x > 0) {
                    NavigableSet<Integer> rows = fitting(lines, header, separator, x);
                    if (!rows.isEmpty()
                            && Stream.of("x_name", "y_low").noneMatch(headings::contains)
                            && looksLikeAComment(lines.get(rows.first()))) {
                        warnings.accept(file.name() + ", line " + (rows.first() + 1) + ": '"
                                + Names.brief(cells(lines.get(rows.first()), separator)
                                        .get(0)) + "' was read as a label;"
                                + " put it in double quotes if it is one, and delete such lines if they are comments");
                    }
                    return rows;
                }
            }
        }
        return Set.of();
    }

    /** "#1" is a usual name, but "#old" may be a curve that was commented out. */
    private static boolean looksLikeAComment(String line) {
        return !line.matches("(?s)#\\d.*");
    }

    private static NavigableSet<Integer> fitting(List<String> lines, int header, String separator, int x) {
        List<String> headings = cells(lines.get(header), separator);
        Set<String> names = new HashSet<>();
        lines.stream()
                .skip(header + 1L)
                .forEach(line -> names.add(cells(line, separator).get(0)));
        NavigableSet<Integer> rows = new TreeSet<>();
        IntStream.range(header + 1, lines.size())
                .filter(index -> MARK.matcher(lines.get(index)).find())
                .filter(index -> {
                    List<String> cells = cells(lines.get(index), separator);
                    String bare = MARK.matcher(cells.get(0)).replaceFirst("");
                    boolean numbered = Cells.isNumber(bare) && Heading.of(headings.get(0)) != Heading.LABEL;
                    return cells.size() == headings.size()
                            && Cells.isNumber(cells.get(x))
                            && !numbered
                            && (bare.isEmpty() || !names.contains(bare));
                })
                .forEach(rows::add);
        return rows;
    }

    private static List<String> cells(String line, String separator) {
        return Stream.of(line.replaceAll("\"([^\",;\t]*+)[^\"]*+\"", "$1").split(separator, Sheet.MAX_COLUMNS + 1))
                .map(Names::trim)
                .toList();
    }
}
