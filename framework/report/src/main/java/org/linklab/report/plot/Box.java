package org.linklab.report.plot;

import java.util.List;

/** A rectangle on the page. */
record Box(double left, double top, double right, double bottom) {
    private static final double SLACK = 1e-6;

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    Box grown(double by) {
        return new Box(left - by, top - by, right + by, bottom + by);
    }

    boolean holds(double x, double y) {
        return x >= left - SLACK && x <= right + SLACK && y >= top - SLACK && y <= bottom + SLACK;
    }

    /** Returns the ends of the part of a segment that is inside, or nothing. The method is Liang and Barsky's. */
    List<Double> clip(double x0, double y0, double x1, double y1) {
        double[] towards = {x0 - x1, x1 - x0, y0 - y1, y1 - y0};
        double[] room = {x0 - left, right - x0, y0 - top, bottom - y0};
        double from = 0;
        double to = 1;
        for (int side = 0; side < 4; side++) {
            double share = (room[side] + SLACK) / towards[side];
            if (towards[side] < 0) {
                from = Math.max(from, share);
            } else if (towards[side] > 0) {
                to = Math.min(to, share);
            } else if (room[side] < -SLACK) {
                return List.of();
            }
        }
        return from <= to
                ? List.of(x0 + from * (x1 - x0), y0 + from * (y1 - y0), x0 + to * (x1 - x0), y0 + to * (y1 - y0))
                : List.of();
    }

    Outline outline(Pen pen, int fill) {
        return new Outline(List.of(left, top, right, top, right, bottom, left, bottom, left, top), pen, fill);
    }
}
