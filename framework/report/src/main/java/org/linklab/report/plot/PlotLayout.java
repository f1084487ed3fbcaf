package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws one plot at the bottom of a drawing: grid, axes, series, and then the legend. */
final class PlotLayout {
    static final double HEIGHT = 300;
    private static final double LEFT = 60;
    private static final double RIGHT = Drawing.WIDTH - 16;
    private static final double ARROW = 15;
    /** A plot of references alone stops here, where nobody simulates. */
    private static final double LOWEST_REFERENCE = 1e-10;

    private final Plot plot;
    private final Drawing drawing;
    private final double top;
    private final double bottom;
    private final Ruler x;
    private final Ruler y;

    PlotLayout(Plot plot, Drawing drawing, double height) {
        this.plot = plot;
        this.drawing = drawing;
        top = drawing.extend(height + 8) + 8;
        bottom = top + height;
        DoubleSummaryStatistics xs = range(
                plot.traces().stream().flatMap(trace -> shown(trace).stream()).mapToDouble(Mark::x));
        x = Ruler.spanning(plot.x(), xs.getMin(), xs.getMax(), LEFT, RIGHT).tightened(xs.getMin(), xs.getMax());
        DoubleSummaryStatistics ys = verticalRange();
        y = Ruler.spanning(plot.y(), ys.getMin(), ys.getMax(), bottom, top);
    }

    private List<Mark> shown(Trace trace) {
        return trace.marks().stream()
                .filter(mark -> plot.x().shows(mark.x()) && plot.y().shows(mark.y()))
                .toList();
    }

    private static DoubleSummaryStatistics range(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(1).summaryStatistics();
    }

    /** The measurements set the range. A reference only has to show some of itself. */
    private DoubleSummaryStatistics verticalRange() {
        boolean log = plot.y().logarithmic();
        DoubleSummaryStatistics measured = plot.traces().stream()
                .filter(trace -> !log || trace.style() != Trace.Style.REFERENCE)
                .flatMap(trace -> shown(trace).stream())
                .flatMapToDouble(mark -> log
                        ? DoubleStream.of(
                                mark.upperLimit() ? mark.y() / 2 : Math.max(mark.low(), mark.y() / 2),
                                mark.y(),
                                mark.high())
                        : DoubleStream.of(mark.low(), mark.y(), mark.high()))
                .filter(plot.y()::shows)
                .summaryStatistics();
        DoubleStream.Builder values = DoubleStream.builder();
        if (measured.getCount() > 0) {
            values.add(measured.getMin()).add(measured.getMax());
        }
        for (Trace trace : plot.traces()) {
            DoubleSummaryStatistics own =
                    shown(trace).stream().mapToDouble(Mark::y).summaryStatistics();
            if (log && trace.style() == Trace.Style.REFERENCE && own.getCount() > 0) {
                if (measured.getCount() == 0) {
                    values.add(own.getMax()).add(Math.min(own.getMax(), Math.max(own.getMin(), LOWEST_REFERENCE)));
                } else {
                    values.add(Math.max(Math.max(own.getMin(), own.getMax() / 3), measured.getMin() / 1000));
                }
            }
        }
        return range(values.build());
    }

    Ruler vertical() {
        return y;
    }

    void draw(boolean withLegend) {
        axes();
        plot.traces().stream()
                .sorted(Comparator.comparing(trace -> trace.style() != Trace.Style.REFERENCE))
                .forEach(this::series);
        if (withLegend) {
            Legend.draw(plot.traces(), drawing);
            drawing.paragraph(plot.caption(), Drawing.WIDTH / 2, Drawing.TINY, Drawing.Anchor.MIDDLE);
        }
    }

    private void axes() {
        for (Ruler.Tick tick : y.ticks()) {
            drawing.line(tick.label().isEmpty() ? Pen.FINE_GRID : Pen.GRID, LEFT, tick.place(), RIGHT, tick.place());
            tickLabel(tick, LEFT - 7 - width(tick), tick.place() + 4);
        }
        for (Ruler.Tick tick : x.ticks()) {
            drawing.line(tick.label().isEmpty() ? Pen.FINE_GRID : Pen.GRID, tick.place(), top, tick.place(), bottom);
            tickLabel(tick, tick.place() - width(tick) / 2, bottom + 18);
        }
        drawing.line(Pen.FRAME, LEFT, top, RIGHT, top, RIGHT, bottom, LEFT, bottom, LEFT, top);
        drawing.uprightText(plot.y().title(), 17, (top + bottom) / 2, Drawing.NORMAL);
        drawing.extend(22);
        if (!plot.x().title().isEmpty()) {
            drawing.text(
                    plot.x().title(),
                    (LEFT + RIGHT) / 2,
                    drawing.extend(24) + 14,
                    Drawing.NORMAL,
                    Drawing.Anchor.MIDDLE);
        }
    }

    private static double width(Ruler.Tick tick) {
        return Typeface.width(tick.label(), Drawing.SMALL) + Typeface.width(tick.exponent(), Drawing.TINY);
    }

    private void tickLabel(Ruler.Tick tick, double left, double baseline) {
        if (!tick.label().isEmpty()) {
            drawing.text(tick.label(), left, baseline, Drawing.SMALL, Drawing.Anchor.START);
        }
        if (!tick.exponent().isEmpty()) {
            double after = left + Typeface.width(tick.label(), Drawing.SMALL);
            drawing.text(tick.exponent(), after, baseline - 5, Drawing.TINY, Drawing.Anchor.START);
        }
    }

    private void series(Trace trace) {
        List<Mark> marks = shown(trace);
        if (trace.style() != Trace.Style.SCATTER) {
            connect(marks, Looks.pen(trace));
        }
        if (trace.style() == Trace.Style.REFERENCE) {
            if (marks.size() == 1 && inside(y.place(marks.get(0).y()))) {
                double level = y.place(marks.get(0).y());
                double centre = x.place(marks.get(0).x());
                drawing.line(Looks.pen(trace), centre - ARROW, level, centre + ARROW, level);
            }
            return;
        }
        int most = plot.traces().stream()
                .mapToInt(other -> other.marks().size())
                .max()
                .orElse(0);
        int crowd = trace.style() == Trace.Style.SCATTER ? most : marks.size();
        marks.forEach(mark -> mark(trace, mark, Math.max(0.35, Math.min(1, Math.sqrt(24.0 / crowd)))));
    }

    private boolean inside(double level) {
        return level >= top - 1e-6 && level <= bottom + 1e-6;
    }

    private double clamp(double level) {
        return Math.max(top, Math.min(bottom, level));
    }

    /** Joins neighbours, cutting the line where it leaves the frame or meets an upper limit. */
    private void connect(List<Mark> marks, Pen pen) {
        List<Double> run = new ArrayList<>();
        for (int i = 1; i < marks.size(); i++) {
            Mark from = marks.get(i - 1);
            Mark to = marks.get(i);
            double y0 = y.place(from.y());
            double y1 = y.place(to.y());
            boolean hidden = !inside(y0) && !inside(y1) && clamp(y0) == clamp(y1);
            if (from.upperLimit() || to.upperLimit() || hidden) {
                finish(run, pen);
                continue;
            }
            double x0 = x.place(from.x());
            double x1 = x.place(to.x());
            if (run.isEmpty()) {
                run.addAll(List.of(inside(y0) ? x0 : x0 + (x1 - x0) * (clamp(y0) - y0) / (y1 - y0), clamp(y0)));
            }
            run.addAll(List.of(inside(y1) ? x1 : x0 + (x1 - x0) * (clamp(y1) - y0) / (y1 - y0), clamp(y1)));
            if (!inside(y1)) {
                finish(run, pen);
            }
        }
        finish(run, pen);
    }

    private void finish(List<Double> run, Pen pen) {
        if (!run.isEmpty()) {
            drawing.add(new Outline(List.copyOf(run), pen, Outline.OPEN));
            run.clear();
        }
    }

    private void mark(Trace trace, Mark mark, double scale) {
        Pen thin = Pen.of(Looks.colour(trace.look()), 0.9);
        double across = x.place(mark.x());
        double level = y.place(mark.y());
        if (mark.upperLimit()) {
            double tip = level + ARROW;
            drawing.line(thin, across, level, across, tip);
            drawing.line(thin, across - 3, tip - 5, across, tip, across + 3, tip - 5);
        } else if (mark.low() < mark.high()) {
            double lower = plot.y().shows(mark.low()) ? y.place(mark.low()) : Double.POSITIVE_INFINITY;
            double upper = y.place(mark.high());
            drawing.line(thin, across, clamp(lower), across, clamp(upper));
            DoubleStream.of(lower, upper)
                    .filter(this::inside)
                    .forEach(end -> drawing.line(thin, across - 2.5, end, across + 2.5, end));
        }
        if (mark.estimated()) {
            drawing.add(Looks.ring(trace, across, level, scale));
        }
        drawing.add(Looks.marker(trace, across, level, scale));
        if (!mark.note().isEmpty()) {
            boolean fits = across + 8 + Typeface.width(mark.note(), Drawing.TINY) < RIGHT;
            drawing.text(
                    mark.note(),
                    across + (fits ? 6 : -6),
                    level - 5 < top + Drawing.TINY ? level + 13 : level - 5,
                    Drawing.TINY,
                    fits ? Drawing.Anchor.START : Drawing.Anchor.END);
        }
    }
}
