package org.linklab.report.plot;

/**
 * How a figure is set. A figure is laid out in units that are points on a screen, and is then scaled as a whole.
 *
 * @param print whether it is for a journal: 8 pt type, thin lines and real subscripts
 * @param width with {@code height}, of the whole figure in points; 0 for one that suits the panels
 * @param legend {@code corner} for an empty one, a named corner, {@code below} or {@code none}
 * @param math whether what stands between dollar signs is mathematics
 */
public record Style(boolean print, double width, double height, String legend, boolean math) {
    public static final Style SCREEN = new Style(false, 0, 0, "below", false);
    /** The widths of one column and of a page of the IEEE's journals: 3.5 and 7.16 inches. */
    public static final double COLUMN = 252;

    public static final double PAGE = 515.5;

    private static final double PRINTED_TYPE = 12.5;

    double scale() {
        return print ? 8 / PRINTED_TYPE : 1;
    }

    /** Returns the size of the axes' titles. */
    double normal() {
        return print ? PRINTED_TYPE : Drawing.NORMAL;
    }

    /** Returns the size of ticks and of the legend. */
    double small() {
        return print ? PRINTED_TYPE : Drawing.SMALL;
    }
}
