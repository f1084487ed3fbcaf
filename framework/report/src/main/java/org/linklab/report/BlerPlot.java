package org.linklab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Axis;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.report.plot.Scale;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;

/** Block error rate against the channel: measured curves with their intervals, other people's curves, and bounds. */
public final class BlerPlot {
    private static final String DOUBT = "?";

    private BlerPlot() {}

    public static Plot of(Comparison comparison) {
        List<Trace> traces = new ArrayList<>();
        int look = 0;
        for (Series series : comparison.series()) {
            List<Mark> marks = series.points().stream().map(BlerPlot::mark).toList();
            traces.add(new Trace(series.label(), Trace.Style.CURVE, look, marks));
            List<Mark> ml = series.points().stream()
                    .filter(point -> point.mlLowerBound() > 0)
                    .map(point -> Mark.at(point.x(), point.mlLowerBound()))
                    .toList();
            if (comparison.mlBound() && !ml.isEmpty()) {
                traces.add(new Trace(series.label() + ", ML lower bound", Trace.Style.COMPANION, look, ml));
            }
            look++;
        }
        for (ForeignCurve curve : comparison.foreign()) {
            List<Mark> marks = curve.points().stream()
                    .map(point -> point.frames() > 0
                            ? counted(point.x(), point.errors(), point.frames())
                            : Mark.at(point.x(), point.bler()))
                    .toList();
            traces.add(new Trace(curve.label(), Trace.Style.FOREIGN, look++, marks));
        }
        return plot(comparison.title(), comparison.axis(), traces, comparison.bounds());
    }

    /** Returns a plot of computed curves alone. */
    public static Plot of(String title, Axis axis, List<Curve> bounds) {
        return plot(title, axis, List.of(), bounds);
    }

    private static Plot plot(String title, Axis axis, List<Trace> measured, List<Curve> bounds) {
        List<Trace> traces = new ArrayList<>(measured);
        for (Curve bound : bounds) {
            List<Mark> marks = IntStream.range(0, bound.x().size())
                    .mapToObj(i -> Mark.at(bound.x().get(i), bound.bler().get(i)))
                    .toList();
            traces.add(new Trace(bound.label(), Trace.Style.REFERENCE, traces.size() - measured.size(), marks));
        }
        List<Mark> marks =
                measured.stream().flatMap(trace -> trace.marks().stream()).toList();
        String caption = (marks.stream().anyMatch(mark -> mark.low() < mark.high()) ? "Bars: 95% intervals. " : "")
                + (marks.stream().anyMatch(Mark::estimated) ? "Rings: estimated, not counted. " : "")
                + (marks.stream().anyMatch(mark -> mark.note().equals(DOUBT)) ? "?: not to be trusted. " : "")
                + (marks.stream().anyMatch(Mark::upperLimit) ? "Arrows: upper limits, where no error was seen." : "");
        return new Plot(title, Scale.linear(axis.title()), Scale.log("Block error rate"), traces, caption);
    }

    private static Mark mark(PointResult point) {
        if (!point.estimated()) {
            return counted(point.x(), point.tally().blockErrors(), point.tally().frames());
        }
        Interval interval = point.interval();
        return Mark.at(point.x(), point.bler())
                .within(interval.low(), interval.high())
                .asEstimate()
                .noted(point.doubt().isPresent() ? DOUBT : "");
    }

    private static Mark counted(double x, long errors, long frames) {
        Interval interval = Interval.clopperPearson(errors, frames);
        return errors == 0
                ? Mark.below(x, interval.high())
                : Mark.at(x, (double) errors / frames).within(interval.low(), interval.high());
    }
}
