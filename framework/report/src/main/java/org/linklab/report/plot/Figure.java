package org.linklab.report.plot;

import java.util.List;

/**
 * Plots side by side, with one legend. Those with the same axes get the same ranges.
 *
 * @param title with {@code caption}, may be empty
 */
public record Figure(String title, List<Plot> panels, Style style, String caption) {
    public Figure {
        panels = List.copyOf(panels);
    }

    public Drawing draw() {
        return FigureLayout.of(this).drawing();
    }

    /** Returns a TikZ picture for pgfplots that carries its own data. */
    public String tex() {
        return new PgfplotsWriter(this).write();
    }
}
