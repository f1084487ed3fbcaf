package org.linklab.report.plot;

import java.util.List;

/**
 * A line through some points, or a filled polygon.
 *
 * @param coordinates x and y in turn
 * @param fill as 0xRRGGBB, or {@link #OPEN} for a line
 */
record Outline(List<Double> coordinates, Pen pen, int fill) {
    static final int OPEN = -1;

    int points() {
        return coordinates.size() / 2;
    }

    double x(int point) {
        return coordinates.get(2 * point);
    }

    double y(int point) {
        return coordinates.get(2 * point + 1);
    }
}
