package org.linklab.modems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/**
 * Reads the points of a constellation. A row has a real level, a complex number, or I and Q, and may start with its label
 * in bits or in decimal. Without labels the points are in the order of their labels. Headings may name other columns.
 */
final class PointFile {
    private static final int MAX_POINTS = 4096;
    private static final int MAX_LINE = 1 << 18;

    private record Row(String place, List<String> values) {}

    private final String name;
    private List<Row> rows = new ArrayList<>();

    private PointFile(String name) {
        this.name = name;
    }

    /** Returns, for each label, one coordinate or two. */
    static double[][] read(TextFile file, Consumer<String> warnings) {
        List<TextFile.Line> lines = data(file);
        PointFile points = new PointFile(file.name());
        points.split(lines);
        Optional<PointHeadings> headings;
        List<Integer> columns;
        try {
            headings = points.rows.size() < 2 || points.isComplex()
                    ? Optional.empty()
                    : headings(file, lines.get(0).number(), points.width());
            columns = headings.map(PointHeadings::coordinates).orElse(List.of());
        } catch (BadInputException e) {
            throw e.at(file.name());
        }
        if (!columns.isEmpty()) {
            return points.underHeadings(headings.orElseThrow(), columns);
        }
        double[][] read = points.byPosition();
        headings.filter(any -> read[0].length == 2)
                .ifPresent(
                        unknown -> warnings.accept(
                                file.name() + " has the headings '" + unknown.text() + "', and its"
                                        + " last two columns were read as I and Q; head them I,Q if they are, or else radius,angle_deg"));
        return read;
    }

    /** Returns the lines after the titles and headings. */
    private static List<TextFile.Line> data(TextFile file) {
        List<TextFile.Line> lines = new ArrayList<>();
        for (TextFile.Line line : file.lines()) {
            if (line.text().length() > MAX_LINE || lines.size() > 2 * MAX_POINTS) {
                throw new BadInputException("a constellation is limited to " + MAX_POINTS + " points, and a line to "
                                + MAX_LINE + " characters; give a point on each line")
                        .at(line.place());
            }
            if (!lines.isEmpty() && PointText.isNamed(line.text())) {
                throw new BadInputException(
                                "a second variable starts; give the points as one list, or one on each line")
                        .at(line.place());
            }
            boolean words = lines.isEmpty()
                    ? PointText.isWords(line.text()) || line.text().matches("\\w+ ?=|[\\h,;]+|sep=.?")
                    : line.text().matches("Columns? \\d+( (through|and) \\d+)?:?");
            if (!words) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** The headings are the last line above the data that fits them. NumPy and gnuplot keep them in a comment. */
    private static Optional<PointHeadings> headings(TextFile file, int firstData, int width) {
        Optional<PointHeadings> found = Optional.empty();
        for (String line : file.text().lines().limit(firstData - 1L).toList()) {
            boolean comment = TextFile.withoutComment(line).isEmpty();
            String text = comment ? line.replaceFirst("^[#%/\\h]+", "") : line;
            Optional<PointHeadings> here = text.length() > MAX_POINTS || !PointText.isWords(text)
                    ? Optional.empty()
                    : PointHeadings.of(text, width).filter(headings -> !comment || headings.areKnown());
            found = here.isPresent() ? here : found;
        }
        return found;
    }

    private void split(List<TextFile.Line> lines) {
        PointText text = new PointText(lines.stream().map(TextFile.Line::text).toList());
        for (TextFile.Line line : lines) {
            try {
                text.rows(line.text()).forEach(values -> rows.add(new Row(line.place(), values)));
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
            if (rows.size() > MAX_POINTS) {
                throw new BadInputException("a constellation is limited to " + MAX_POINTS + " points").at(line.place());
            }
        }
        String all = String.join("\n", lines.stream().map(TextFile.Line::text).toList());
        // A list in one pair of brackets may be folded anywhere, if its lines are longer than a row can be.
        boolean folded = all.indexOf('[') >= 0
                && all.indexOf('[') == all.lastIndexOf('[')
                && all.indexOf(';') < 0
                && rows.stream().anyMatch(row -> row.values.size() > 3);
        if (rows.size() == 1 || (isComplex() ? !startWithLabels() : folded)) {
            rows = rows.stream()
                    .flatMap(row -> row.values.stream().map(value -> new Row(row.place, List.of(value))))
                    .toList();
        }
    }

    private boolean isComplex() {
        return rows.stream().flatMap(row -> row.values.stream()).anyMatch(PointText::isComplex);
    }

    /** Beside complex numbers, a first column of whole numbers is meant as labels, be they right or not. */
    private boolean startWithLabels() {
        return rows.stream().filter(row -> row.values.size() > 1).count() > 1
                && rows.stream().allMatch(row -> whole(row.values.get(0)).matches("(0b)?\\d+"));
    }

    private int width() {
        return rows.get(0).values.size();
    }

    private double[][] byPosition() {
        requireShape();
        Optional<int[]> labels = width() > 1 ? labels(0) : Optional.empty();
        int first = labels.isPresent() ? 1 : 0;
        if (width() - first > (isComplex() ? 1 : 2)) {
            throw unlike(rows.get(0));
        }
        return ordered(values(IntStream.range(first, width()).boxed().toList()), labels);
    }

    private double[][] underHeadings(PointHeadings headings, List<Integer> columns) {
        requireShape();
        Optional<int[]> labels = Optional.of(headings.labelColumn())
                .filter(column -> column >= 0)
                .map(column -> labels(column).orElseThrow(() -> unlike(rows.get(0))));
        if (labels.isEmpty() && width() > columns.size()) {
            // A first column under an unknown heading holds labels if it can. Nothing else may be left over.
            labels = labels(0).filter(any -> width() == columns.size() + 1 && !columns.contains(0));
            if (labels.isEmpty()) {
                throw new BadInputException(
                        name + ": the headings '" + headings.text() + "' do not say what every column"
                                + " is; head the labels with label, and delete the other columns");
            }
        }
        double[][] values = values(columns);
        try {
            return ordered(headings.points(values), labels);
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    private void requireShape() {
        if (rows.size() < 2 || rows.size() > MAX_POINTS || Integer.bitCount(rows.size()) != 1) {
            throw new BadInputException(name + " has " + rows.size() + " points, but needs a power of two from 2 to "
                    + MAX_POINTS + "; give a point on each line, as I and Q");
        }
        rows.stream().filter(row -> row.values.size() != width()).findFirst().ifPresent(row -> {
            throw unlike(row);
        });
    }

    private BadInputException unlike(Row row) {
        return new BadInputException(
                        "every line needs the same form: a level, or I and Q, perhaps after a label; labels"
                                + " run from 0 to " + (rows.size() - 1) + " in decimal or in bits, each once")
                .at(row.place);
    }

    /** Among complex numbers, a real one has no imaginary part. */
    private double[][] values(List<Integer> columns) {
        int size = isComplex() ? 2 : columns.size();
        return rows.stream()
                .map(row -> {
                    try {
                        return Arrays.copyOf(
                                columns.stream()
                                        .map(row.values::get)
                                        .flatMapToDouble(PointText::parts)
                                        .toArray(),
                                size);
                    } catch (BadInputException e) {
                        throw e.at(row.place);
                    }
                })
                .toArray(double[][]::new);
    }

    private static double[][] ordered(double[][] points, Optional<int[]> labels) {
        double[][] byLabel = points.clone();
        labels.ifPresent(order -> IntStream.range(0, order.length).forEach(row -> byLabel[order[row]] = points[row]));
        return byLabel;
    }

    /** NumPy and MATLAB write a label as 3.0 or 3.000e+00. */
    private static String whole(String text) {
        return text.matches("\\d{1,12}\\.\\d{0,20}(e\\+\\d{1,3})?") ? Numbers.format(Double.parseDouble(text)) : text;
    }

    /** Returns a column as labels, if it holds each of them once. A spreadsheet drops the zeros before bits. */
    private Optional<int[]> labels(int index) {
        List<String> column = rows.stream()
                .map(row -> whole(row.values.get(index)).replaceFirst("^0b", ""))
                .toList();
        return IntStream.of(10, 2)
                .filter(radix -> column.stream().allMatch(text -> text.matches(radix == 2 ? "[01]{1,12}" : "\\d{1,4}")))
                .mapToObj(radix -> column.stream()
                        .mapToInt(text -> Integer.parseInt(text, radix))
                        .toArray())
                .filter(labels -> Arrays.stream(labels)
                                .filter(label -> label < labels.length)
                                .distinct()
                                .count()
                        == labels.length)
                .findFirst();
    }
}
