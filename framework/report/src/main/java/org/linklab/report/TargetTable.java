package org.linklab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.Bound;
import org.linklab.analysis.bounds.BoundChoice;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Crossing;
import org.linklab.api.Axis;
import org.linklab.report.figure.Lineup;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.Series;

/** What each curve needs to reach a block error rate, and its gap to the bounds. Nothing is extrapolated. */
public final class TargetTable {
    private static final int USUAL_TARGETS = 2;
    /** A target is not chosen on the strength of a point with fewer. */
    private static final int FEWEST_ERRORS = 10;

    /** Over more than this fall of the rate, a curve bends away from a straight line by more than its noise. */
    private static final double WIDE_BRACKET = 300;

    private static final int REMEMBERED = 1000;
    /** A run rewrites its report often, and some bounds take a second to invert. */
    private static final Map<Goal, OptionalDouble> REACHED = new ConcurrentHashMap<>();

    private record Goal(BoundFit fit, double target) {}

    private TargetTable() {}

    /** Returns a row for each target and curve. Without bounds in the runs, the gap is to the channel's converse. */
    public static Table of(Comparison comparison) {
        Axis axis = comparison.axis();
        List<Bound> bounds = bounds(comparison);
        List<String> columns = new ArrayList<>(List.of("target_bler", "label", axis.column(), "plus_minus"));
        bounds.forEach(bound -> columns.add("gap_to_" + bound.key()));
        columns.add("note");
        Table table = new Table(columns);
        for (double target : targets(comparison)) {
            for (Series series : Lineup.joined(comparison.series())) {
                List<OptionalDouble> limits = bounds.stream()
                        .map(bound -> limit(bound, series, comparison, target))
                        .toList();
                Optional<Requirement> needed = Requirement.of(series, target);
                table.addRow(row(
                        target,
                        series.label(),
                        needed.map(Requirement::crossing),
                        axis,
                        limits,
                        needed.map(Requirement::note).orElse("")));
            }
            for (ForeignCurve curve : comparison.foreign()) {
                List<OptionalDouble> limits = bounds.stream()
                        .map(bound -> fit(bound, curve)
                                .map(fit -> reach(new Goal(fit, target)))
                                .orElse(OptionalDouble.empty()))
                        .toList();
                Optional<Crossing> crossing = Crossing.of(points(curve), axis, target);
                String remark = crossing.map(Crossing::bracket)
                        .map(ends ->
                                curve.remarkBetween(ends.get(0).x(), ends.get(1).x()))
                        .orElse("");
                table.addRow(row(target, curve.label(), crossing, axis, limits, remark));
            }
        }
        return table;
    }

    /** Returns the targets asked for, or else the lowest powers of ten among those that the most curves cross. */
    public static List<Double> targets(Comparison comparison) {
        if (!comparison.targets().isEmpty()) {
            return comparison.targets();
        }
        List<List<Crossing.Point>> curves = Stream.concat(
                        Lineup.joined(comparison.series()).stream().map(TargetTable::points),
                        comparison.foreign().stream().map(TargetTable::points))
                .map(curve -> curve.stream()
                        .filter(point -> point.errors() == 0 || point.errors() >= FEWEST_ERRORS)
                        .toList())
                .toList();
        Function<Double, Long> crossing = target -> curves.stream()
                .filter(curve -> Crossing.of(curve, comparison.axis(), target).isPresent())
                .count();
        return IntStream.rangeClosed(1, 15)
                .mapToObj(exponent -> Double.parseDouble("1e-" + exponent))
                .filter(target -> crossing.apply(target) > 0)
                .sorted(Comparator.comparing(crossing).reversed().thenComparing(Comparator.naturalOrder()))
                .limit(USUAL_TARGETS)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Returns where a bound reaches a target for the size and the link of a series, if it speaks of them. */
    public static OptionalDouble limit(Bound bound, Series series, Comparison comparison, double target) {
        return fit(bound, series, comparison)
                .map(fit -> reach(new Goal(fit, target)))
                .orElse(OptionalDouble.empty());
    }

    /** Returns a target as a legend gives it. */
    public static String stated(double target) {
        return "BLER " + digits(target).replaceFirst("e-0", "e-");
    }

    private static String digits(double target) {
        return String.format(Locale.ROOT, "%.3e", target).replaceFirst("\\.?0+e", "e");
    }

    public static List<Crossing.Point> points(Series series) {
        return series.points().stream()
                .map(point -> new Crossing.Point(point.x(), point.bler(), point.evidence()))
                .toList();
    }

    private static List<Crossing.Point> points(ForeignCurve curve) {
        return curve.points().stream()
                .map(point -> new Crossing.Point(point.x(), point.bler(), point.evidence()))
                .toList();
    }

    /** Returns the bounds that gaps are measured to: those of the runs, or else the channel's converse. */
    public static List<Bound> bounds(Comparison comparison) {
        List<Bound> named = comparison.bounds().stream()
                .map(Curve::name)
                .distinct()
                .filter(Bound.keys()::contains)
                .map(Bound::named)
                .toList();
        return !named.isEmpty()
                ? named
                : Stream.of(Bound.META_CONVERSE, Bound.BEC_CONVERSE)
                        .filter(bound -> comparison.series().stream()
                                        .anyMatch(series ->
                                                fit(bound, series, comparison).isPresent())
                                || comparison.foreign().stream()
                                        .anyMatch(curve -> fit(bound, curve).isPresent()))
                        .toList();
    }

    /** A curve from a file is taken to be of BPSK on AWGN, or of the BEC. */
    private static Optional<BoundFit> fit(Bound bound, ForeignCurve curve) {
        return curve.n() == 0 ? Optional.empty() : BoundChoice.fit(bound, curve.axis(), curve.n(), curve.k());
    }

    /** A record does not say whether codewords are real or complex, but a run draws a bound for real ones only. */
    private static Optional<BoundFit> fit(Bound bound, Series series, Comparison comparison) {
        boolean samples = series.axis().decibels()
                && series.chain().resolved().modulator().equals("none");
        return BoundFit.of(bound, series.chain(), series.axis())
                .filter(fit -> fit.n() > 0 && fit.proviso(series.chain()).isEmpty())
                .filter(fit -> !samples
                        || comparison.bounds().stream()
                                .anyMatch(curve -> curve.name().equals(bound.key())
                                        && curve.n() == fit.n()
                                        && curve.k() == fit.k()));
    }

    private static OptionalDouble reach(Goal goal) {
        if (REACHED.size() > REMEMBERED) {
            REACHED.clear();
        }
        return REACHED.computeIfAbsent(goal, key -> key.fit().reach(key.target()));
    }

    private static List<Object> row(
            double target,
            String label,
            Optional<Crossing> crossing,
            Axis axis,
            List<OptionalDouble> limits,
            String remark) {
        Crossing at = crossing.orElse(new Crossing(Double.NaN, Double.NaN));
        String digits = axis.decibels() ? "%.3f" : "%.3e";
        List<Object> row = new ArrayList<>(List.of(
                new Table.Figure(digits(target)),
                label,
                Table.Figure.of(digits, at.x()),
                Table.Figure.of(digits, at.uncertainty())));
        limits.forEach(limit -> row.add(Table.Figure.of(digits, at.gapTo(limit.orElse(Double.NaN), axis))));
        row.add(Stream.of(crossing.map(TargetTable::note).orElse("no two points with errors bracket it"), remark)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; ")));
        return row;
    }

    private static String note(Crossing at) {
        Crossing.Point poor = at.bracket().get(0);
        Crossing.Point good = at.bracket().get(1);
        boolean between = at.x() != poor.x() && at.x() != good.x();
        if (between && poor.bler() > WIDE_BRACKET * good.bler()) {
            return "interpolated between points far apart, so it may be off by more; add one between them";
        }
        boolean counted = poor.errors() > 0 || good.errors() > 0;
        return counted && Double.isNaN(at.uncertainty()) ? "its uncertainty needs more errors, or a wider sweep" : "";
    }
}
