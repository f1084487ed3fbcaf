package org.linklab.report.plot;

import java.util.List;

/**
 * A series of a plot.
 *
 * @param look for a reference, its colour picks the dashes
 */
public record Trace(String label, Style style, Look look, List<Mark> marks) {
    /** Makes the n-th of some unrelated series. */
    public Trace(String label, Style style, int look, List<Mark> marks) {
        this(label, style, Look.of(look), marks);
    }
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
