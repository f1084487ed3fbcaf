package org.linklab.simulation.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/** Reads the points of a sweep: {@code start:step:stop}, inclusive, or {@code a,b,c}, or a mixture. */
public final class Ranges {
    /** The most points in one sweep. */
    public static final int MAX_POINTS = 1000;

    static final double MAX_DECIBELS = 100;

    private static final int MAX_CHARACTERS = 100_000;
    private static final Pattern UNIT = Pattern.compile("(?i)db\\b");
    private static final Pattern AROUND_COLON = Pattern.compile("\\h?:\\h?");

    private Ranges() {}

    /** Returns the distinct points in increasing order, each checked against the axis. */
    public static List<Double> parse(Axis axis, String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw tooMany();
        }
        String spaced =
                UNIT.matcher(text).replaceAll("").replaceAll("\\h+", " ").replace(" ,", ",");
        Set<Double> points = new TreeSet<>();
        List<String> items = Numbers.split(AROUND_COLON.matcher(spaced).replaceAll(":"));
        for (String item : items) {
            if (items.size() > 1 && item.contains(":") && text.matches("(?s).*\\d,\\d.*") && !text.contains(".")) {
                throw new BadInputException("'" + Names.brief(text) + "' seems to have a decimal comma; write"
                        + " 1:0.5:3, and put a space after a comma that separates a range from other points");
            }
            for (BigDecimal value : expand(item)) {
                points.add(check(axis, value.doubleValue()));
            }
            if (points.size() > MAX_POINTS) {
                throw tooMany();
            }
        }
        if (points.isEmpty()) {
            throw new BadInputException("no points are given; write start:step:stop or a,b,c");
        }
        return List.copyOf(points);
    }

    /** Decimal arithmetic, so that 0:0.1:1 and 0.3 name the same point, with the same noise. */
    static List<BigDecimal> expand(String item) {
        List<BigDecimal> parts =
                Arrays.stream(item.split(":", 4)).map(Numbers::decimal).toList();
        if (parts.size() == 1) {
            return parts;
        }
        if (parts.size() != 3) {
            throw new BadInputException(
                    "'" + Names.brief(item) + "' is not a range; write start:step:stop, as in 1:0.5:3");
        }
        BigDecimal start = parts.get(0);
        BigDecimal step = parts.get(1);
        BigDecimal span = parts.get(2).subtract(start);
        if (step.signum() == 0
                || span.signum() == -step.signum()
                || (span.signum() != 0 && step.abs().compareTo(span.abs()) > 0)) {
            throw new BadInputException("the step of " + Names.brief(item)
                    + " does not lead from its start to its stop;" + " the order is start:step:stop");
        }
        BigDecimal steps = span.divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(MAX_POINTS)) >= 0) {
            throw tooMany();
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> start.add(step.multiply(BigDecimal.valueOf(i))))
                .toList();
    }

    private static double check(Axis axis, double x) {
        if (axis.decibels() ? Math.abs(x) > MAX_DECIBELS : x < 0 || x > 1) {
            throw new BadInputException(Numbers.format(x) + " is out of range; give "
                    + (axis.decibels() ? "a value from -100 to 100 dB" : "a probability from 0 to 1"));
        }
        return asPrinted(x);
    }

    /** Rounds a point as it is printed, so that one that is read back from a report is the same point. */
    static double asPrinted(double x) {
        return Double.parseDouble(Numbers.format(x));
    }

    private static BadInputException tooMany() {
        return new BadInputException("a sweep is limited to " + MAX_POINTS + " points; take a larger step");
    }

    /** Writes numbers as a list that {@link #parse} reads. */
    public static String write(List<Double> values) {
        return values.stream().map(Numbers::format).collect(Collectors.joining(", "));
    }
}
