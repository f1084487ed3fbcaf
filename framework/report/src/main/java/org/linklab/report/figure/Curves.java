package org.linklab.report.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.Crossing;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Plugin;
import org.linklab.report.BoundPlot;
import org.linklab.report.Comparison;
import org.linklab.report.Requirement;
import org.linklab.report.TargetTable;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.report.plot.Look;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Scale;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;

/** The curves of one figure, with their looks. They are all made before any is hidden, so that each keeps its look. */
public final class Curves {
    /** The name by which every curve's ML lower bound is hidden. */
    public static final String ML_BOUNDS = "ML lower bounds";

    /**
     * A trace and its place.
     *
     * @param name what it is called in the figure's table, and what hides it
     * @param members the series behind it; none for a bound or for somebody else's curve
     */
    public record Entry(String name, String panel, Trace trace, List<Series> members) {}

    private record Draft(Lineup.Line line, String cut, List<Mark> marks) {
        String variant() {
            return Lineup.join(line.variant(), cut);
        }
    }

    private final Comparison comparison;
    private final Quantity quantity;
    private final Optional<Abscissa> x;
    private final List<Double> targets;
    private final List<Plugin<BoundFactory>> bounds;
    private final Lineup lineup;
    private final List<Entry> entries = new ArrayList<>();

    /** Makes the curves, or throws {@link BadInputException} for a name that the series do not have. */
    public Curves(Comparison comparison, FigureRequest request) {
        this.comparison = comparison;
        List<Series> all = comparison.series();
        quantity = Quantity.named(
                request.get("y").isEmpty() ? FigureRequest.BLER : request.get("y"), Quantity.counters(all));
        List<Coordinate> panels = request.panels().stream()
                .map(name -> Coordinate.among(name, all))
                .toList();
        x = Abscissa.of(request.get("x"), quantity, panels, comparison);
        targets = !quantity.atTarget()
                ? List.of()
                : request.numbers("target").isEmpty() ? TargetTable.targets(comparison) : request.numbers("target");
        bounds = quantity.atTarget() ? TargetTable.bounds(comparison) : List.of();
        lineup = new Lineup(
                all, x.map(Abscissa::coordinate), panels, comparison.foreign().isEmpty());
        List<Draft> drafts = lineup.lines().stream().flatMap(this::drafts).toList();
        List<String> variants = drafts.stream().map(Draft::variant).distinct().toList();
        for (Draft draft : drafts) {
            add(draft, lineup.look(draft.line.family(), variants.indexOf(draft.variant()), variants.size()));
        }
        List<String> titles = entries.stream().map(Entry::panel).distinct().toList();
        for (String panel : titles.isEmpty() ? List.of("") : titles) {
            addForeign(panel);
            addBounds(panel, !panels.isEmpty());
        }
    }

    /** A line gives a curve for each target, or against a parameter for each point of the channel. */
    private Stream<Draft> drafts(Lineup.Line line) {
        List<Series> members = line.members().stream().filter(quantity::fits).toList();
        if (members.isEmpty()) {
            return Stream.empty();
        }
        if (x.isEmpty()) {
            return Stream.of(new Draft(line, "", marks(members, point -> true)));
        }
        if (quantity.atTarget()) {
            return targets.stream()
                    .map(target -> new Draft(
                            line,
                            targets.size() > 1 ? TargetTable.stated(target) : "",
                            along(members, (series, at) -> reached(series, at, target))));
        }
        return members.stream()
                .flatMap(series -> series.points().stream())
                .map(PointResult::x)
                .distinct()
                .sorted()
                .map(at -> new Draft(
                        line, points().size() > 1 ? stated(at) : "", marks(members, point -> point.x() == at)));
    }

    private List<Double> points() {
        return comparison.series().stream()
                .flatMap(series -> series.points().stream())
                .map(PointResult::x)
                .distinct()
                .limit(2)
                .toList();
    }

    private String stated(double point) {
        Axis axis = comparison.axis();
        return axis.title().replace(" (dB)", "") + " = " + Numbers.format(point) + (axis.decibels() ? " dB" : "");
    }

    private List<Mark> marks(List<Series> members, Predicate<PointResult> wanted) {
        return members.stream()
                .flatMap(series -> series.points().stream()
                        .filter(wanted)
                        .flatMap(point ->
                                quantity
                                        .of(
                                                series,
                                                point,
                                                x.map(place -> place.of(series)).orElse(point.x()))
                                        .stream()))
                .filter(mark -> !Double.isNaN(mark.x()))
                .sorted(Comparator.comparingDouble(Mark::x))
                .toList();
    }

    /** Returns a mark for each value of x, from the curve against the channel that the members have there. */
    private List<Mark> along(List<Series> members, BiFunction<Series, Double, Optional<Mark>> mark) {
        Map<Double, List<Series>> byPlace =
                members.stream().collect(Collectors.groupingBy(x.orElseThrow()::of, TreeMap::new, Collectors.toList()));
        byPlace.remove(Double.NaN);
        return byPlace.entrySet().stream()
                .flatMap(entry -> mark.apply(Lineup.joined("", entry.getValue()), entry.getKey()).stream())
                .toList();
    }

    private Optional<Mark> reached(Series series, double at, double target) {
        Axis axis = comparison.axis();
        return Requirement.of(series, target).flatMap(needed -> {
            Crossing crossing = needed.crossing();
            double y = quantity.name().equals(Quantity.REQUIRED)
                    ? crossing.x()
                    : crossing.gapTo(
                            bounds.isEmpty()
                                    ? Double.NaN
                                    : TargetTable.limit(bounds.get(0), series, comparison, target)
                                            .orElse(Double.NaN),
                            axis);
            return Optional.of(Quantity.marked(
                            Mark.at(at, y).within(y - needed.margin(), y + needed.margin()),
                            needed.estimated(),
                            needed.doubtful()))
                    .filter(mark -> !Double.isNaN(y));
        });
    }

    private boolean againstChannel() {
        return x.isEmpty() && quantity.name().equals(FigureRequest.BLER);
    }

    private void add(Draft draft, Look look) {
        Lineup.Line line = draft.line;
        if (draft.marks.isEmpty() && !quantity.isRate()) {
            return;
        }
        String legend = Lineup.join(line.legend(), draft.cut);
        entries.add(new Entry(
                Lineup.join(line.name(), draft.cut),
                line.panel(),
                new Trace(legend, Trace.Style.CURVE, look, draft.marks),
                line.members()));
        List<Mark> ml = line.members().stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> againstChannel() && comparison.mlBound() && point.mlLowerBound() > 0)
                .map(point -> Quantity.marked(Mark.at(point.x(), point.mlLowerBound()), point.estimated(), false))
                .sorted(Comparator.comparingDouble(Mark::x))
                .toList();
        if (!ml.isEmpty()) {
            String words = ", ML lower bound";
            entries.add(new Entry(
                    line.name() + words,
                    line.panel(),
                    new Trace(legend + words, Trace.Style.COMPANION, look, ml),
                    line.members()));
        }
    }

    private Stream<Series> seriesIn(String panel) {
        return lineup.lines().stream()
                .filter(line -> line.panel().equals(panel))
                .flatMap(line -> line.members().stream());
    }

    /** A curve with a size goes in the panels that have a code of that size, and one without goes in all. */
    private void addForeign(String panel) {
        int look = lineup.families();
        for (ForeignCurve curve : againstChannel() ? comparison.foreign() : List.<ForeignCurve>of()) {
            Predicate<Series> alike =
                    series -> series.chain().n() == curve.n() && series.chain().k() == curve.k();
            List<Mark> marks = curve.points().stream().map(Quantity::foreign).toList();
            if (seriesIn(panel).anyMatch(alike) || comparison.series().stream().noneMatch(alike)) {
                entries.add(new Entry(
                        curve.label(), panel, new Trace(curve.label(), Trace.Style.FOREIGN, look, marks), List.of()));
            }
            look++;
        }
    }

    private void addBounds(String panel, boolean split) {
        if (againstChannel()) {
            List<Curve> fitting = comparison.bounds().stream()
                    .filter(bound -> !split || seriesIn(panel).anyMatch(series -> comparison.speaksOf(bound, series)))
                    .toList();
            // A panel of one size need not state it, and then all panels share the entries of the legend.
            boolean oneSize = split
                    && fitting.stream()
                                    .map(bound -> List.of(bound.n(), bound.k()))
                                    .distinct()
                                    .count()
                            == 1;
            for (Curve bound : fitting) {
                addReference(
                        bound.label(),
                        oneSize ? bound.label().replace(" (" + bound.n() + "," + bound.k() + ")", "") : bound.label(),
                        panel,
                        BoundPlot.marks(bound));
            }
        } else if (quantity.name().equals(Quantity.ENVELOPE)) {
            Map<Double, Mark> best = new TreeMap<>();
            entries.stream()
                    .filter(entry -> entry.panel.equals(panel))
                    .flatMap(entry -> entry.trace.marks().stream())
                    .forEach(
                            mark -> best.merge(mark.x(), Mark.at(mark.x(), mark.y()), (a, b) -> a.y() < b.y() ? b : a));
            addReference("Envelope", "Envelope", panel, List.copyOf(best.values()));
        } else if (quantity.name().equals(Quantity.REQUIRED)
                && !comparison.bounds().isEmpty()) {
            Set<List<Mark>> seen = new HashSet<>();
            for (Lineup.Line line : lineup.lines().stream()
                    .filter(each -> each.panel().equals(panel))
                    .toList()) {
                for (Plugin<BoundFactory> bound : bounds) {
                    for (double target : targets) {
                        List<Mark> marks = along(
                                line.members(),
                                (series, at) -> TargetTable.limit(bound, series, comparison, target).stream()
                                        .mapToObj(y -> Mark.at(at, y))
                                        .findFirst());
                        if (!marks.isEmpty()
                                && seen.stream().noneMatch(drawn -> drawn.containsAll(marks))
                                && seen.add(marks)) {
                            addReference(
                                    bound.factory().title(), bound.factory().title(), panel, marks);
                        }
                    }
                }
            }
        }
    }

    private void addReference(String name, String legend, String panel, List<Mark> marks) {
        List<String> earlier = Stream.concat(
                        entries.stream()
                                .map(Entry::trace)
                                .filter(trace -> trace.style() == Trace.Style.REFERENCE)
                                .map(Trace::label),
                        Stream.of(legend))
                .distinct()
                .toList();
        entries.add(new Entry(
                name, panel, new Trace(legend, Trace.Style.REFERENCE, earlier.indexOf(legend), marks), List.of()));
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Returns the curves that are not hidden: by their own name, as ML bounds, or by the labels of all their series. */
    List<Entry> without(Collection<String> hidden) {
        Set<String> labels = new HashSet<>(hidden);
        new Lineup(comparison.series(), Optional.empty(), List.of(), false)
                .lines().stream()
                        .filter(line -> hidden.contains(line.name()))
                        .forEach(line -> line.members().forEach(series -> labels.add(series.label())));
        return entries.stream()
                .filter(entry -> !labels.contains(entry.name)
                        && !(entry.trace.style() == Trace.Style.COMPANION && labels.contains(ML_BOUNDS))
                        && (entry.members.isEmpty()
                                || !entry.members.stream().map(Series::label).allMatch(labels::contains)))
                .toList();
    }

    Scale xScale() {
        return x.map(Abscissa::scale).orElse(Scale.linear(comparison.axis().title()));
    }

    Scale yScale() {
        Axis axis = comparison.axis();
        String target = targets.size() == 1 ? " for " + TargetTable.stated(targets.get(0)) : "";
        if (quantity.name().equals(Quantity.REQUIRED)) {
            return Scale.linear(
                    target.isEmpty() && axis.decibels() ? "Required " + axis.title() : axis.title() + target);
        }
        if (quantity.name().equals(Quantity.GAP)) {
            return Scale.linear("Gap" + (axis.decibels() ? " (dB)" : "") + target);
        }
        double[] values = entries.stream()
                .flatMap(entry -> entry.trace.marks().stream())
                .mapToDouble(Mark::y)
                .sorted()
                .toArray();
        boolean wide = values.length > 0
                && values[0] > 0
                && values[values.length - 1] > 10 * values[0]
                && !List.of("throughput", Quantity.ENVELOPE).contains(quantity.name());
        return new Scale(
                quantity.title(), quantity.isRate() || wide || quantity.name().equals("seconds"));
    }

    /** Returns what holds for every curve, and is said nowhere else. */
    String shared() {
        boolean onePoint = x.isPresent() && !quantity.atTarget() && points().size() == 1;
        return Lineup.join(lineup.common(), onePoint ? stated(points().get(0)) : "");
    }

    /** Returns the bound that gaps are measured to, as a sentence; empty for other quantities. */
    String yardstick() {
        return quantity.name().equals(Quantity.GAP) && !bounds.isEmpty()
                ? "Bound: " + bounds.get(0).factory().title() + ". "
                : "";
    }

    /** Returns why the figure lacks points that one would expect, if it does. */
    Optional<String> lack() {
        long expected = lineup.lines().stream()
                        .mapToLong(line -> line.members().stream()
                                .filter(quantity::fits)
                                .map(series -> x.map(place -> place.of(series)))
                                .distinct()
                                .count())
                        .sum()
                * Math.max(1, targets.size());
        long drawn = entries.stream()
                .filter(entry -> !entry.members.isEmpty())
                .mapToLong(entry -> entry.trace.marks().size())
                .sum();
        if (quantity.atTarget() && drawn < expected) {
            return Optional.of("it lacks " + (expected - drawn) + " of " + expected
                    + " points, because no two points with errors bracket the target"
                    + (quantity.name().equals(Quantity.GAP) ? ", or no bound applies" : "")
                    + "; --find-bler adds them");
        }
        if (!againstChannel() && !comparison.foreign().isEmpty()) {
            return Optional.of(
                    "it leaves out the curves from files, which have only block error rates against the channel");
        }
        return drawn > 0 || againstChannel()
                ? Optional.empty()
                : Optional.of("no curve has this quantity"
                        + (quantity.name().equals(Quantity.FALSE_ALARM) ? "; run with --noise-only" : ""));
    }
}
