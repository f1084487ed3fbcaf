package org.linklab.modems;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** What the headings of a constellation's file say that its columns hold. */
record PointHeadings(String text, List<String> names) {
    enum Role {
        BITS("(bit|binary|gray)(s|label|code|pattern|mapping)?|label(s|ing|ling)?|mapping"),
        INDEX("(symbol|point)?(index|idx|no|nr|number|id)?|dec|decimal|n|k|m"),
        I("i|x|re|real(part)?|inphase|levels?"),
        Q("q|y|im|imag|imaginary(part)?|quad(rature)?"),
        RADIUS("r|rho|\u03c1|radius|radii|mag|magnitude|amp|amplitude|abs|modulus"),
        ANGLE("(angle|ang|phase|theta|phi|arg|argument|\u03b8|\u03c6|\u03d5)s?(in)?(" + UNITS + ")?|" + UNITS),
        PROBABILITY("p|px|prob|probability|pmf|prior"),
        OTHER("(?!)");

        private final Pattern pattern;

        Role(String regex) {
            pattern = Pattern.compile(regex);
        }

        static Role of(String name) {
            String letters = name.replaceFirst("^(\\p{L}+) ?\\((?!" + UNITS + ")\\p{L}+\\)$", "$1")
                    .replaceAll("[^\\p{L}\\d\u00b0]", "");
            return Arrays.stream(values())
                    .filter(role -> role.pattern.matcher(letters).matches())
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private static final String UNITS = "deg|degrees?|\u00b0|rad|radians?|pi|\u03c0";
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");
    /** A unit, or "part", stays with the word before it. */
    private static final Pattern BLANK = Pattern.compile("\\h++(?![(\\[/]|part\\b|(in )?(" + UNITS + ")\\b|\u00b0)");
    /** No angle in radians is written as large as this, and every constellation in degrees has one. */
    private static final double SURELY_DEGREES = 45;

    /** Returns the headings of {@code width} columns, or nothing if the line is only a title. */
    static Optional<PointHeadings> of(String line, int width) {
        String text = Names.normalise(line);
        boolean separated = SEPARATOR.matcher(text).find();
        List<String> names = (separated ? SEPARATOR : BLANK)
                .splitAsStream(text)
                .map(name -> Names.trim(name.replace("\"", "")))
                .toList();
        // pandas leaves the heading of its index empty, and a spreadsheet may start in any column.
        while (names.size() > width && names.get(0).isEmpty()) {
            names = names.subList(1, names.size());
        }
        PointHeadings headings = new PointHeadings(Names.brief(Names.trim(line)), names);
        long known = headings.roles().filter(role -> role != Role.OTHER).count();
        if (names.size() == width && (separated || known >= Math.min(2, width))) {
            return Optional.of(headings);
        }
        List<Role> words = Stream.of(text.split("[^\\p{L}]+", -1)).map(Role::of).toList();
        boolean polar = words.contains(Role.ANGLE) && words.contains(Role.RADIUS) && !words.contains(Role.Q);
        if ((width > 1 && polar)
                || (separated && names.size() > width && headings.areKnown() && words.contains(Role.Q))) {
            throw headings.unclear("cannot be matched to the " + width + " columns");
        }
        return Optional.empty();
    }

    private Stream<Role> roles() {
        return names.stream().map(Role::of);
    }

    boolean areKnown() {
        return column(Role.OTHER) < 0;
    }

    /** Returns the first column that has a role, or -1. */
    int column(Role role) {
        return roles().toList().indexOf(role);
    }

    int labelColumn() {
        return column(Role.BITS) >= 0 ? column(Role.BITS) : column(Role.INDEX);
    }

    /** Returns the columns of a level, of I and Q, or of a radius and an angle; none if the headings do not tell. */
    List<Integer> coordinates() {
        if (column(Role.PROBABILITY) >= 0) {
            throw new BadInputException("the headings '" + text + "' name probabilities, but all points are equally"
                    + " likely here; delete that column");
        }
        if (column(Role.I) >= 0 && column(Role.Q) >= 0) {
            return List.of(column(Role.I), column(Role.Q));
        }
        if (column(Role.ANGLE) >= 0 && column(Role.RADIUS) >= 0) {
            return List.of(column(Role.RADIUS), column(Role.ANGLE));
        }
        List<Integer> rest = IntStream.range(0, names.size())
                .filter(column -> !List.of(Role.BITS, Role.INDEX).contains(Role.of(names.get(column))))
                .boxed()
                .toList();
        if (rest.size() > 1 && (column(Role.ANGLE) >= 0 || column(Role.RADIUS) >= 0 || column(Role.Q) == rest.get(0))) {
            throw unclear("do not say what every column is");
        }
        return rest.size() == 1 && areKnown() ? rest : List.of();
    }

    /** Turns the values of the {@link #coordinates} into points. An angle alone lies on the unit circle. */
    double[][] points(double[][] values) {
        if (!coordinates().contains(column(Role.ANGLE))) {
            return values;
        }
        int last = values[0].length - 1;
        double unit = radiansPerUnit(Stream.of(values).anyMatch(row -> Math.abs(row[last]) >= SURELY_DEGREES));
        return Stream.of(values)
                .map(row -> {
                    double radius = last == 0 ? 1 : row[0];
                    return new double[] {
                        radius * StrictMath.cos(unit * row[last]), radius * StrictMath.sin(unit * row[last])
                    };
                })
                .toArray(double[][]::new);
    }

    private double radiansPerUnit(boolean large) {
        String name = names.get(column(Role.ANGLE));
        if (name.contains("rad")) {
            return 1;
        }
        if (name.contains("pi") || name.contains("\u03c0")) {
            return Math.PI;
        }
        if (large || name.contains("deg") || name.contains("\u00b0")) {
            return Math.PI / 180;
        }
        throw new BadInputException(
                "the heading '" + Names.brief(name) + "' has no unit; write angle_rad, angle_deg or" + " angle/pi");
    }

    private BadInputException unclear(String fault) {
        return new BadInputException("the headings '" + text + "' " + fault + "; head them I,Q or radius,angle_deg,"
                + " perhaps with a label");
    }
}
