package org.linklab.modems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/**
 * Reads the points of a constellation. A line has a real level, or I and Q, and may start with its label in bits or in
 * decimal. Without labels the points are in the order of their labels. Complex numbers such as 1-3j, and a single line
 * of real levels, are read too.
 */
final class PointFile {
    private static final int MAX_POINTS = 4096;
    private static final int MAX_LINE = 1 << 18;
    private static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?\\d++)?+";
    private static final Pattern COMPLEX =
            Pattern.compile("(?<![\\w.])([+-]?" + UNSIGNED + ") *+([+-]) *+(" + UNSIGNED + ")[ij]\\b");

    private PointFile() {}

    /** Returns, for each label, one coordinate or two. */
    static double[][] read(TextFile file) {
        List<List<String>> rows = new ArrayList<>();
        List<String> places = new ArrayList<>();
        for (TextFile.Line line : file.lines()) {
            try {
                List<List<String>> found = rows(line.text(), rows.isEmpty());
                rows.addAll(found);
                places.addAll(Collections.nCopies(found.size(), line.place()));
                if (rows.size() > MAX_POINTS) {
                    throw new BadInputException("a constellation is limited to " + MAX_POINTS + " points");
                }
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        if (rows.size() == 1) {
            rows = rows.get(0).stream().map(List::of).toList();
            places = Collections.nCopies(rows.size(), places.get(0));
        }
        if (rows.size() < 2 || rows.size() > MAX_POINTS || Integer.bitCount(rows.size()) != 1) {
            throw new BadInputException(
                    file.name() + " has " + rows.size() + " points, but needs a power of two from 2 to " + MAX_POINTS
                            + "; give a point on each line, as I and Q");
        }
        int width = rows.get(0).size();
        Optional<int[]> labels = width > 1 ? labels(rows) : Optional.empty();
        int first = labels.isPresent() ? 1 : 0;
        double[][] points = new double[rows.size()][];
        for (int row = 0; row < points.length; row++) {
            try {
                if (rows.get(row).size() != width || width - first > 2) {
                    throw new BadInputException(
                            "every line needs the same form: a level, or I and Q, perhaps after a label;"
                                    + " labels run from 0 to " + (points.length - 1)
                                    + " in decimal or in bits, each once");
                }
                points[labels.isPresent() ? labels.get()[row] : row] = rows.get(row).stream()
                        .skip(first)
                        .mapToDouble(text -> Numbers.real(text, -1e30, 1e30))
                        .toArray();
            } catch (BadInputException e) {
                throw e.at(places.get(row));
            }
        }
        return points;
    }

    private static List<List<String>> rows(String line, boolean mayBeHeading) {
        if (line.length() > MAX_LINE) {
            throw new BadInputException("this line is too long; give a point on each line");
        }
        Matcher complex = COMPLEX.matcher(Names.normalise(line));
        long count = complex.results().count();
        List<String> values = Numbers.split(
                count == 0
                        ? line
                        : complex.replaceAll(" $1 $2$3 ").replaceAll("array|dtype=\\w+|[,;()]|^\\w+ *=", " "));
        if (values.isEmpty()
                || (mayBeHeading && Character.isLetter(values.get(0).charAt(0)) && count == 0)) {
            return List.of();
        }
        if (count > 1 && values.size() == 2 * count) {
            return IntStream.range(0, (int) count)
                    .mapToObj(i -> values.subList(2 * i, 2 * i + 2))
                    .toList();
        }
        return List.of(values);
    }

    /** NumPy and MATLAB write a label as 3.0 or 3.000e+00. */
    private static String whole(String text) {
        return text.matches("\\d{1,12}\\.\\d{0,20}(e\\+\\d{1,3})?") ? Numbers.format(Double.parseDouble(text)) : text;
    }

    /** Returns the first column as labels, if it holds each of them once. A spreadsheet drops the zeros before bits. */
    private static Optional<int[]> labels(List<List<String>> rows) {
        List<String> column = rows.stream().map(row -> whole(row.get(0))).toList();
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
