package org.linklab.report.plot;

import java.util.List;

/**
 * Series over two axes, with the legend below them.
 *
 * @param title may be empty
 * @param caption a line of small print under the legend; may be empty
 */
public record Plot(String title, Scale x, Scale y, List<Trace> traces, String caption) {
    public Plot {
        traces = List.copyOf(traces);
    }

    public Drawing draw() {
        Drawing drawing = new Drawing(title);
        new PlotLayout(this, drawing, PlotLayout.HEIGHT).draw(true);
        return drawing;
    }

    /** Draws plots one above another, with the legend of the last. */
    public static Drawing stack(List<Plot> plots) {
        Drawing drawing = new Drawing(plots.get(0).title());
        for (int i = 0; i < plots.size(); i++) {
            new PlotLayout(plots.get(i), drawing, PlotLayout.HEIGHT * 0.6).draw(i == plots.size() - 1);
        }
        return drawing;
    }
}
