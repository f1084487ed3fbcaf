package org.linklab.report.foreign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;
import org.linklab.arrays.Saved;

/** Vectors as a plotting script has them: {@code ebn0 = 1:0.5:2;} and {@code bler = [0.3 0.1 0.04];}. Nothing is run. */
final class Assignments {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?m)(?:^|(?<=;))\\h*+([A-Za-z][\\w.]{0,60}+)\\h*+=\\h*+((?:[^;\\[\n]|\\[[^]\\[]*+])*+)");
    private static final Pattern LIST = Pattern.compile("(?:(?:np|numpy)\\.array\\()?\\[([^]\\[]*+)]\\)?'?");
    private static final String NUMBER = "\\h*+(-?[\\d.]++)\\h*+";
    private static final Pattern RANGE =
            Pattern.compile("[\\[(]?" + NUMBER + ":(?:" + NUMBER + ":)?" + NUMBER + "[])]?'?");

    private Assignments() {}

    /** Returns the variables, if the file assigns a list of block error rates. */
    static Optional<Saved> read(TextFile file) {
        Matcher assignment = ASSIGNMENT.matcher(
                file.text().lines().map(TextFile::withoutComment).collect(Collectors.joining("\n")));
        Map<String, Saved> variables = new LinkedHashMap<>();
        boolean rates = false;
        while (assignment.find()) {
            String name = assignment.group(1);
            rates |= SavedCurves.namesRates(name) && assignment.group(2).contains("[");
            variables.merge(
                    name,
                    value(Names.trim(assignment.group(2))),
                    (first, second) -> new Saved.Unread("is set more than once; give each curve its own names"));
        }
        return rates ? Optional.of(new Saved.Fields(variables)) : Optional.empty();
    }

    private static Saved value(String text) {
        Matcher range = RANGE.matcher(text);
        Matcher list = LIST.matcher(text.replace("...\n", " "));
        try {
            if (range.matches()) {
                return column(range(range));
            }
            if (list.matches()) {
                // A semicolon or a line break may separate the entries of a column, but not the rows of a matrix.
                List<List<String>> rows = list.group(1)
                        .replace(",\n", ", ")
                        .replace(';', '\n')
                        .lines()
                        .map(Numbers::split)
                        .filter(row -> !row.isEmpty())
                        .toList();
                if (rows.size() == 1 || rows.stream().allMatch(row -> row.size() == 1)) {
                    return column(rows.stream().flatMap(List::stream).toList());
                }
            }
        } catch (BadInputException e) {
            return new Saved.Unread("cannot be read: " + e.getMessage());
        }
        return new Saved.Unread("is not one plain list of numbers; write its values out, as in [1 2 3]");
    }

    private static List<String> range(Matcher range) {
        double first = Cells.number(range.group(1));
        double step = range.group(2) == null ? 1 : Cells.number(range.group(2));
        double steps = Math.floor((Cells.number(range.group(3)) - first) / step + 1e-9);
        if (!(steps >= 0 && steps < ForeignCurve.MAX_POINTS)) {
            throw new BadInputException("a range has from 1 to " + ForeignCurve.MAX_POINTS + " values");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> Numbers.format(first + i * step))
                .toList();
    }

    private static Saved column(List<String> values) {
        return new Saved.Items(values.stream().<Saved>map(Saved.Text::new).toList());
    }
}
