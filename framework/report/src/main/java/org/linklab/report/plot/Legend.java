package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.List;

/** The key of a plot. It lies below the axes, so it never covers data, in as many columns as fit. */
final class Legend {
    private static final double SAMPLE = 28;
    private static final double INDENT = SAMPLE + 6;
    private static final double GAP = 14;
    private static final double ROOM = Drawing.WIDTH - 24;
    private static final double LINE = 15;
    private static final int MOST_COLUMNS = 3;

    private Legend() {}

    static void draw(List<Trace> traces, Drawing drawing) {
        List<Trace> entries =
                traces.stream().filter(trace -> !trace.label().isBlank()).toList();
        if (entries.isEmpty()) {
            return;
        }
        List<List<Trace>> columns = columns(entries);
        double left = (Drawing.WIDTH - width(columns)) / 2;
        double top = drawing.extend(0);
        double lowest = top;
        for (List<Trace> column : columns) {
            double level = top;
            for (Trace trace : column) {
                sample(trace, left, level + LINE / 2, drawing);
                for (String line : lines(trace)) {
                    drawing.text(line, left + INDENT, level + LINE / 2 + 4, Drawing.SMALL, Drawing.Anchor.START);
                    level += LINE;
                }
            }
            lowest = Math.max(lowest, level);
            left += width(List.of(column)) + GAP;
        }
        drawing.extend(lowest - top + 4);
    }

    private static List<List<Trace>> columns(List<Trace> entries) {
        for (int count = MOST_COLUMNS; count > 1; count--) {
            int rows = (entries.size() + count - 1) / count;
            List<List<Trace>> columns = new ArrayList<>();
            for (int from = 0; from < entries.size(); from += rows) {
                columns.add(entries.subList(from, Math.min(entries.size(), from + rows)));
            }
            if (width(columns) <= ROOM) {
                return columns;
            }
        }
        return List.of(entries);
    }

    private static double width(List<List<Trace>> columns) {
        double width = -GAP;
        for (List<Trace> column : columns) {
            width += GAP
                    + INDENT
                    + column.stream()
                            .flatMap(trace -> lines(trace).stream())
                            .mapToDouble(line -> Typeface.width(line, Drawing.SMALL))
                            .max()
                            .orElse(0);
        }
        return width;
    }

    private static List<String> lines(Trace trace) {
        return Typeface.wrap(trace.label(), Drawing.SMALL, ROOM - INDENT, 3);
    }

    private static void sample(Trace trace, double left, double level, Drawing drawing) {
        if (trace.style() != Trace.Style.SCATTER) {
            drawing.line(Looks.pen(trace), left, level, left + SAMPLE, level);
        }
        if (trace.style() != Trace.Style.REFERENCE) {
            drawing.add(Looks.marker(trace, left + SAMPLE / 2, level, 1));
        }
    }
}
