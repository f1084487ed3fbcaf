package org.linklab.lab.runs;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.Progress;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * A run as the page draws it.
 *
 * @param axis its title
 * @param progress null unless the run is at work here
 * @param outdated the labels of the curves whose chains can run again on replaced plugins
 */
public record RunView(
        String title,
        String axis,
        boolean mlBound,
        List<Line> series,
        List<Curve> bounds,
        @Nullable Progress progress,
        List<String> outdated,
        List<String> notes) {

    /** A measured curve, and the chain and bundles behind it. */
    public record Line(String label, ChainSpec chain, List<PluginJar> jars, String failure, List<Mark> points) {}

    /** A point, with the 95% limits of its block error rate. */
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
            double seconds,
            String stop) {}

    public static RunView of(Runs.State state, Set<PluginJar> installed) {
        RunRecord run = state.record();
        return new RunView(
                run.title(),
                run.series().stream()
                        .map(series -> series.axis().title())
                        .findFirst()
                        .orElse(""),
                run.mlBound(),
                run.series().stream().map(RunView::line).toList(),
                run.bounds(),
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
                series.points().stream()
                        .map(point -> mark(point, series.chain().k()))
                        .toList());
    }

    private static Mark mark(PointResult point, int k) {
        Tally tally = point.tally();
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
                point.bitErrorsPerFrame() / k,
                point.seconds(),
                point.stopReason().word());
    }
}
