package org.linklab.report.plot;

import java.util.List;

/**
 * A series of a plot.
 *
 * @param look a number from 0 that picks the colour and marker, or the dashes of a reference
 */
public record Trace(String label, Style style, int look, List<Mark> marks) {
    /** How a series is drawn. */
    public enum Style {
        /** Markers on a solid line. */
        CURVE,
        /** Markers on a dashed line, for somebody else's measurement. */
        FOREIGN,
        /** Small markers on a dotted line, which go with the curve of the same look. */
        COMPANION,
        /** Markers alone. */
        SCATTER,
        /** A dark line without markers, which may run off the plot. */
        REFERENCE
    }

    public Trace {
        marks = List.copyOf(marks);
    }
}
