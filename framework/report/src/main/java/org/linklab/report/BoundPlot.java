package org.linklab.report;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Axis;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.report.plot.Scale;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.results.Curve;

/** Computed error rates against the channel, with no measured curve beside them. */
public final class BoundPlot {
    private BoundPlot() {}

    public static Plot of(String title, Axis axis, List<Curve> bounds) {
        List<Trace> traces = IntStream.range(0, bounds.size())
                .mapToObj(i -> new Trace(bounds.get(i).label(), Trace.Style.REFERENCE, i, marks(bounds.get(i))))
                .toList();
        return new Plot(title, Scale.linear(axis.title()), Scale.log("Block error rate"), traces, "");
    }

    public static List<Mark> marks(Curve bound) {
        return IntStream.range(0, bound.x().size())
                .mapToObj(i -> Mark.at(bound.x().get(i), bound.bler().get(i)))
                .toList();
    }
}
