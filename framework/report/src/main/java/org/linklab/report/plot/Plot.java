package org.linklab.report.plot;

import java.util.List;

/**
 * Series over two axes.
 *
 * @param title may be empty
 * @param caption a line of small print under the legend; may be empty
 */
public record Plot(String title, Scale x, Scale y, List<Trace> traces, String caption) {
    public Plot {
        traces = List.copyOf(traces);
    }

    /** Returns this as a figure of its own, for a screen. */
    public Figure figure() {
        return new Figure(title, List.of(new Plot("", x, y, traces, "")), Style.SCREEN, caption);
    }

    public Drawing draw() {
        return figure().draw();
    }

    /** Draws plots of different quantities one above another, under the title of the first. */
    public static Drawing stack(List<Plot> plots) {
        List<Plot> panels =
                plots.stream().map(plot -> plot.figure().panels().get(0)).toList();
        return new Figure(plots.get(0).title, panels, new Style(false, Drawing.WIDTH, 0, "below", false), "").draw();
    }

    /** Returns the marks of a trace that have a place on the axes. */
    List<Mark> shown(Trace trace) {
        return trace.marks().stream()
                .filter(mark -> x.shows(mark.x()) && y.shows(mark.y()))
                .toList();
    }
}
