package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The key of a figure, in some columns. */
final class Legend {
    static final double LINE = 15;

    private static final double SAMPLE = 28;
    private static final double INDENT = SAMPLE + 6;
    private static final double GAP = 14;
    private static final int MOST_COLUMNS = 4;

    private final Drawing drawing;
    private final List<Trace> entries;
    private final List<List<Trace>> columns = new ArrayList<>();

    /** Lists each label once, in at most so many columns. */
    Legend(List<Trace> traces, int count, Drawing drawing) {
        this.drawing = drawing;
        Set<Object> seen = new HashSet<>();
        entries = traces.stream()
                .filter(trace -> !trace.label().isBlank() && seen.add(List.of(trace.label(), trace.look())))
                .sorted(Comparator.comparing(trace -> trace.style() == Trace.Style.REFERENCE))
                .toList();
        int rows = (entries.size() + count - 1) / count;
        for (int from = 0; from < entries.size(); from += rows) {
            columns.add(entries.subList(from, Math.min(entries.size(), from + rows)));
        }
    }

    /** Returns the legend with the most columns that fit the drawing's width. */
    static Legend widest(List<Trace> traces, Drawing drawing) {
        for (int count = MOST_COLUMNS; count > 1; count--) {
            Legend legend = new Legend(traces, count, drawing);
            if (legend.width() <= legend.room()) {
                return legend;
            }
        }
        return new Legend(traces, 1, drawing);
    }

    private double room() {
        return drawing.span() - 24;
    }

    List<List<Trace>> columns() {
        return columns;
    }

    double width() {
        return columns.stream().mapToDouble(column -> GAP + width(column)).sum() - GAP;
    }

    double height() {
        return LINE
                * columns.stream()
                        .mapToInt(column -> column.stream()
                                .mapToInt(trace -> lines(trace).size())
                                .sum())
                        .max()
                        .orElse(0);
    }

    private double width(List<Trace> column) {
        return INDENT
                + column.stream()
                        .flatMap(trace -> lines(trace).stream())
                        .mapToDouble(
                                line -> drawing.measure(line, drawing.style().small()))
                        .max()
                        .orElse(0);
    }

    List<String> lines(Trace trace) {
        double size = drawing.style().small();
        return drawing.style().math() && drawing.measure(trace.label(), size) <= room() - INDENT
                ? List.of(trace.label())
                : Typeface.wrap(trace.label(), size, room() - INDENT, 3);
    }

    void draw(double start, double top) {
        double left = start;
        for (List<Trace> column : columns) {
            double level = top + LINE / 2;
            for (Trace trace : column) {
                sample(trace, left, level);
                for (String line : lines(trace)) {
                    drawing.text(line, left + INDENT, level + 4, drawing.style().small(), Drawing.Anchor.START);
                    level += LINE;
                }
            }
            left += width(column) + GAP;
        }
    }

    private void sample(Trace trace, double left, double level) {
        if (trace.style() != Trace.Style.SCATTER) {
            drawing.line(Looks.pen(trace), left, level, left + SAMPLE, level);
        }
        if (trace.style() != Trace.Style.REFERENCE) {
            drawing.add(Looks.marker(trace, left + SAMPLE / 2, level, 1));
        }
    }
}
