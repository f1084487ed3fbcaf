package org.linklab.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.report.Comparison;
import org.linklab.report.plot.Scale;
import org.linklab.simulation.results.Series;

/**
 * A parameter as the x of a figure.
 *
 * @param words its values in their order, if they are not all numbers; they then stand at 1, 2, 3 and so on
 */
record Abscissa(Coordinate coordinate, List<String> words, Scale scale) {
    private static final int MOST_LABELS = 12;

    /** Returns nothing for the channel's axis. A quantity at a target cannot have that, and takes a parameter unasked. */
    static Optional<Abscissa> of(String name, Quantity quantity, List<Coordinate> panels, Comparison comparison) {
        Axis axis = comparison.axis();
        List<Series> all = comparison.series();
        Optional<Axis> named = Stream.of(Axis.values())
                .filter(each -> name.equals(each.key()) || name.equals(each.column()))
                .findFirst();
        if (named.isPresent() && (quantity.atTarget() || named.get() != axis)) {
            throw new BadInputException(
                    quantity.atTarget()
                            ? quantity.name() + " is read off the channel's axis, so x must be a parameter, such as k"
                            : "the curves are against " + axis.key() + ", and are not converted to " + name
                                    + "; run them on that axis");
        }
        if (named.isPresent() || (name.isEmpty() && !quantity.atTarget())) {
            return Optional.empty();
        }
        String chosen = !name.isEmpty()
                ? name
                : Coordinate.choices(all).stream()
                        .filter(each -> !panels.contains(new Coordinate(each)))
                        .findFirst()
                        .orElse("k");
        Coordinate coordinate = Coordinate.among(chosen, all);
        List<String> values = all.stream()
                .map(coordinate::of)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        SortedMap<Double, String> labels = new TreeMap<>();
        if (values.stream().map(Coordinate::number).anyMatch(value -> value.isNaN())) {
            values.forEach(value -> labels.put(labels.size() + 1.0, value));
            return Optional.of(
                    new Abscissa(coordinate, values, new Scale(coordinate.title(), false, List.of(), labels)));
        }
        values.forEach(value -> labels.put(Coordinate.number(value), value));
        // Values that double, or thereabouts, get even steps.
        List<Double> sorted = List.copyOf(labels.keySet());
        boolean geometric = sorted.size() > 3
                && sorted.get(0) > 0
                && IntStream.range(1, sorted.size()).allMatch(i -> sorted.get(i) >= 1.9 * sorted.get(i - 1));
        Scale scale = sorted.size() <= (geometric ? MOST_LABELS : 3)
                ? new Scale(coordinate.title(), geometric, List.of(), labels)
                : new Scale(coordinate.title(), geometric);
        return Optional.of(new Abscissa(coordinate, List.of(), scale));
    }

    /** Returns where a series lies, or NaN if it lacks the parameter. */
    double of(Series series) {
        String value = coordinate.of(series);
        return words.contains(value) ? words.indexOf(value) + 1 : Coordinate.number(value);
    }
}
