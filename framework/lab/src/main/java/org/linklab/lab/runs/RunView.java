package org.linklab.lab.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Tally;
import org.linklab.report.Comparison;
import org.linklab.report.figure.Coordinate;
import org.linklab.report.figure.Curves;
import org.linklab.report.figure.Quantity;
import org.linklab.report.plot.Looks;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.Progress;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * A run as the page draws it.
 *
 * @param axis its title, and {@code quantity} that of the plot's other axis
 * @param series the run's own, for the table of counts
 * @param curves those of the plot, overlays included, with the looks that the downloads have
 * @param coordinates what a figure can take as its x, and {@code quantities} as its y
 * @param progress null unless the run is at work here
 * @param outdated the labels of the curves whose chains can run again on replaced plugins
 */
public record RunView(
        String title,
        String axis,
        String quantity,
        boolean mlBound,
        List<Line> series,
        List<Drawn> curves,
        List<Curve> bounds,
        List<List<Double>> boundDashes,
        List<String> coordinates,
        List<String> quantities,
        @Nullable Progress progress,
        List<String> outdated,
        List<String> notes) {
    /** A measured curve, and the chain and bundles behind it. */
    public record Line(
            String label,
            ChainSpec chain,
            List<PluginJar> jars,
            String failure,
            boolean noiseOnly,
            List<Mark> points) {}

    /** A curve of the plot. */
    public record Drawn(String label, String legend, Looks.Swatch look, List<Mark> points) {}

    /**
     * A point, with the 95% limits of its block error rate.
     *
     * @param estimated if so, the rates do not come from the counts, which are given as 0
     * @param doubt why an estimate is not to be trusted; else empty
     * @param stop empty for a point from a file
     */
    public record Mark(
            double x,
            long frames,
            long errors,
            long detected,
            long mlErrors,
            double bler,
            double low,
            double high,
            double ber,
            double ml,
            double seconds,
            String stop,
            boolean estimated,
            String doubt) {}

    /** Describes a run, which the comparison shows with its overlays. */
    public static RunView of(Runs.State state, Comparison shown, Set<PluginJar> installed) {
        RunRecord run = state.record();
        boolean silent = !run.series().isEmpty() && run.series().stream().allMatch(Series::noiseOnly);
        List<Curves.Entry> entries =
                new Curves(shown, FigureRequest.USUAL.with("y", silent ? Quantity.FALSE_ALARM : "")).entries();
        return new RunView(
                run.title(),
                run.series().isEmpty() ? "" : shown.axis().title(),
                silent ? "False-alarm rate" : "Block error rate",
                shown.mlBound() && !silent,
                run.series().stream().map(RunView::line).toList(),
                entries.stream()
                        .filter(entry -> entry.trace().style() == Trace.Style.CURVE
                                || entry.trace().style() == Trace.Style.FOREIGN)
                        .map(RunView::drawn)
                        .toList(),
                silent ? List.of() : shown.bounds(),
                entries.stream()
                        .map(Curves.Entry::trace)
                        .filter(trace -> trace.style() == Trace.Style.REFERENCE)
                        .map(trace -> Looks.swatch(trace).dashes())
                        .toList(),
                Coordinate.choices(shown.series()),
                Quantity.choices(Quantity.counters(shown.series())),
                state.progress().orElse(null),
                new StoredRecipe(run, installed).outdatedLabels(),
                state.notes());
    }

    private static Line line(Series series) {
        return new Line(
                series.label(),
                series.chain().shown(),
                series.chain().jars(),
                series.failure(),
                series.noiseOnly(),
                marks(series).toList());
    }

    private static Drawn drawn(Curves.Entry entry) {
        Stream<Mark> marks = entry.members().isEmpty()
                ? entry.trace().marks().stream()
                        .map(mark -> new Mark(
                                mark.x(),
                                0,
                                0,
                                0,
                                0,
                                mark.upperLimit() ? 0 : mark.y(),
                                mark.low(),
                                mark.high(),
                                0,
                                0,
                                0,
                                "",
                                false,
                                ""))
                        .filter(mark -> mark.high > 0)
                : entry.members().stream().flatMap(RunView::marks);
        return new Drawn(
                entry.name(),
                entry.trace().label(),
                Looks.swatch(entry.trace()),
                marks.sorted(Comparator.comparingDouble(Mark::x)).toList());
    }

    private static Stream<Mark> marks(Series series) {
        return series.points().stream().map(point -> {
            Tally tally = point.estimated() ? Tally.EMPTY : point.tally();
            Interval interval = point.interval();
            return new Mark(
                    point.x(),
                    tally.frames(),
                    tally.blockErrors(),
                    tally.detectedErrors(),
                    tally.mlErrors(),
                    point.bler(),
                    interval.low(),
                    interval.high(),
                    point.bitErrorsPerFrame() / series.chain().k(),
                    point.mlLowerBound(),
                    point.seconds(),
                    point.stopReason().word(),
                    point.estimated(),
                    point.doubt().orElse(""));
        });
    }
}
