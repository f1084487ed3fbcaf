package org.linklab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.analysis.bounds.Crossing;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.api.SignalKind;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.report.figure.Lineup;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.FormatTwo;
import org.linklab.simulation.results.Series;

/** What each curve needs to reach a block error rate, and its gap to the bounds. Nothing is extrapolated. */
public final class TargetTable {
    private static final int USUAL_TARGETS = 2;
    /** A target is not chosen on the strength of a point with fewer. */
    private static final int FEWEST_ERRORS = 10;

    /**
     * A curve that gets rows.
     *
     * @param facts its size and its varied parameters, by their columns
     * @param remark what else there is to say of its crossing of a target
     */
    private record Subject(
            String label,
            List<Crossing.Point> points,
            Map<String, Object> facts,
            Function<Plugin<BoundFactory>, Optional<BoundFit>> fit,
            DoubleFunction<String> remark) {}

    private TargetTable() {}

    /** Returns a row for each target and curve. Without bounds in the runs, the gap is to the channel's converse. */
    public static Table of(Comparison comparison) {
        return of(comparison, Table.Format.TEXT);
    }

    /** Returns those rows. For CSV and JSON they also have each curve's size and its varied parameters. */
    public static Table of(Comparison comparison, Table.Format format) {
        Axis axis = comparison.axis();
        List<Plugin<BoundFactory>> bounds = bounds(comparison);
        List<Subject> subjects = subjects(comparison);
        List<String> facts = format == Table.Format.TEXT
                ? List.of()
                : Stream.concat(
                                Stream.of("n", "k"),
                                subjects.stream().flatMap(subject -> subject.facts.keySet().stream()))
                        .distinct()
                        .toList();
        List<String> columns = new ArrayList<>(List.of("target_bler", "label", axis.column(), "plus_minus"));
        bounds.forEach(bound -> columns.add("gap_to_" + Bounds.key(bound)));
        columns.add("note");
        columns.addAll(facts);
        Table table = new Table(columns);
        for (double target : targets(comparison)) {
            for (Subject subject : subjects) {
                List<Object> row = row(subject, target, axis, bounds);
                facts.forEach(fact -> row.add(subject.facts.getOrDefault(fact, "")));
                table.addRow(row);
            }
        }
        return table;
    }

    private static List<Subject> subjects(Comparison comparison) {
        List<Subject> subjects = new ArrayList<>();
        for (Series series : Lineup.joined(comparison.series())) {
            Map<String, Object> facts = size(series.chain().n(), series.chain().k());
            series.varied().forEach((name, value) -> facts.put(name, StudyCells.cell(value)));
            subjects.add(new Subject(
                    series.label(),
                    points(series),
                    facts,
                    bound -> fit(bound, series, comparison),
                    target -> Requirement.of(series, target)
                            .map(Requirement::note)
                            .orElse("")));
            if (!series.chain().resolved().harq().isEmpty()) {
                subjects.add(new Subject(
                        series.label() + ", first round",
                        firstRound(series),
                        facts,
                        bound -> Optional.empty(),
                        target -> ""));
            }
        }
        for (ForeignCurve curve : comparison.foreign()) {
            subjects.add(new Subject(
                    curve.label(),
                    points(curve),
                    size(curve.n(), curve.k()),
                    bound -> fit(bound, curve),
                    target -> Crossing.of(points(curve), curve.axis(), target)
                            .map(at -> curve.remarkBetween(
                                    at.bracket().get(0).x(), at.bracket().get(1).x()))
                            .orElse("")));
        }
        return subjects;
    }

    private static Map<String, Object> size(int n, int k) {
        return new LinkedHashMap<>(n == 0 ? Map.of() : Map.of("n", n, "k", k));
    }

    private static List<Crossing.Point> firstRound(Series series) {
        return series.points().stream()
                .filter(point -> !point.tally().errorsAfterRound().isEmpty())
                .map(point -> {
                    long errors = point.tally().errorsAfterRound().get(0);
                    return new Crossing.Point(
                            point.x(), (double) errors / (double) point.tally().frames(), errors);
                })
                .toList();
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
    public static OptionalDouble limit(
            Plugin<BoundFactory> bound, Series series, Comparison comparison, double target) {
        return fit(bound, series, comparison).map(fit -> fit.reach(target)).orElse(OptionalDouble.empty());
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
    public static List<Plugin<BoundFactory>> bounds(Comparison comparison) {
        List<Plugin<BoundFactory>> named = comparison.bounds().stream()
                .map(Curve::name)
                .distinct()
                .filter(comparison.installed().keys()::contains)
                .map(comparison.installed()::named)
                .toList();
        return !named.isEmpty()
                ? named
                : comparison.installed().all().stream()
                        .filter(bound -> bound.factory().usual())
                        .filter(bound -> comparison.series().stream()
                                        .anyMatch(series ->
                                                fit(bound, series, comparison).isPresent())
                                || comparison.foreign().stream()
                                        .anyMatch(curve -> fit(bound, curve).isPresent()))
                        .toList();
    }

    /** A curve from a file is taken to be of BPSK on AWGN, or of the BEC or the BSC. */
    private static Optional<BoundFit> fit(Plugin<BoundFactory> bound, ForeignCurve curve) {
        return curve.n() == 0
                ? Optional.empty()
                : BoundFit.of(bound, LinkModel.plain(curve.n(), curve.k(), curve.axis()), curve.axis());
    }

    private static Optional<BoundFit> fit(Plugin<BoundFactory> bound, Series series, Comparison comparison) {
        ChainDescription chain = series.chain();
        return BoundFit.of(bound, chain, series.axis())
                .filter(fit -> fit.proviso(chain).isEmpty())
                .filter(fit -> knownSignal(series) || drawnForItAlone(bound, series, comparison));
    }

    private static boolean knownSignal(Series series) {
        return series.chain().signal().isPresent()
                || FormatTwo.model(series.chain()).codeword() == SignalKind.BITS;
    }

    /**
     * A run before format 3 does not say whether codewords are real or complex, but it drew bounds for real ones only. So a
     * code is real if a bound was drawn that no other code accounts for, or if it is built in.
     */
    private static boolean drawnForItAlone(Plugin<BoundFactory> bound, Series series, Comparison comparison) {
        Function<Curve, Stream<String>> codes = curve -> comparison.series().stream()
                .filter(other -> comparison.speaksOf(curve, other))
                .map(other -> other.chain().resolved().code());
        return series.chain().jars().stream().allMatch(PluginJar::builtIn)
                || comparison.bounds().stream()
                        .filter(curve -> curve.name().equals(Bounds.key(bound)))
                        .anyMatch(curve -> codes.apply(curve)
                                .distinct()
                                .toList()
                                .equals(List.of(series.chain().resolved().code())));
    }

    private static List<Object> row(Subject subject, double target, Axis axis, List<Plugin<BoundFactory>> bounds) {
        Optional<Crossing> crossing = Crossing.of(subject.points, axis, target);
        Crossing at = crossing.orElse(new Crossing(Double.NaN, Double.NaN));
        String digits = axis.decibels() ? "%.3f" : "%.3e";
        List<Object> row = new ArrayList<>(List.of(
                new Table.Figure(digits(target)),
                subject.label,
                Table.Figure.of(digits, at.x()),
                Table.Figure.of(digits, at.uncertainty())));
        for (Plugin<BoundFactory> bound : bounds) {
            double limit = subject.fit
                    .apply(bound)
                    .map(fit -> fit.reach(target).orElse(Double.NaN))
                    .orElse(Double.NaN);
            row.add(Table.Figure.of(digits, at.gapTo(limit, axis)));
        }
        String note = crossing.map(TargetTable::note)
                .orElseGet(() -> "no two points with errors bracket it"
                        + Crossing.pointBeforeNoErrors(subject.points, axis, target).stream()
                                .mapToObj(x -> "; add a point at " + Numbers.format(x) + ", or more frames")
                                .collect(Collectors.joining()));
        row.add(Stream.of(note, subject.remark.apply(target))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; ")));
        return row;
    }

    private static String note(Crossing at) {
        if (at.pointToAdd().isPresent()) {
            return "the grid is too coarse; add a point at "
                    + Numbers.format(at.pointToAdd().getAsDouble());
        }
        boolean counted = at.bracket().stream().anyMatch(point -> point.errors() > 0);
        return counted && Double.isNaN(at.uncertainty()) ? "its uncertainty needs more errors, or a wider sweep" : "";
    }
}
