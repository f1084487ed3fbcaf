package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One plot in its frame: grid, axes and series. */
record PlotLayout(Plot plot, Box frame, Ruler x, Ruler y) {
    static final double HEIGHT = 300;
    /** The room to the left of the frame. */
    static final double MARGIN = 60;

    private static final double ARROW = 15;
    private static final double CLEARANCE = 5;
    /** A plot of references alone stops here, where nobody simulates. */
    private static final double LOWEST_REFERENCE = 1e-10;

    /** Places a plot, with the ranges of all the plots beside it that have its axes. */
    static PlotLayout of(Plot plot, List<Plot> beside, Box frame) {
        List<Trace> traces = beside.stream()
                .filter(other -> other.x().equals(plot.x()) && other.y().equals(plot.y()))
                .flatMap(other -> other.traces().stream())
                .toList();
        DoubleSummaryStatistics xs = range(
                traces.stream().flatMap(trace -> plot.shown(trace).stream()).mapToDouble(Mark::x));
        Ruler x = Ruler.spanning(plot.x(), xs.getMin(), xs.getMax(), frame.left(), frame.right())
                .tightened(xs.getMin(), xs.getMax());
        DoubleSummaryStatistics ys = verticalRange(
                plot.y(),
                traces,
                trace -> plot.shown(trace).stream().filter(mark -> frame.holds(x.place(mark.x()), frame.top())));
        return new PlotLayout(
                plot, frame, x, Ruler.spanning(plot.y(), ys.getMin(), ys.getMax(), frame.bottom(), frame.top()));
    }

    private static DoubleSummaryStatistics range(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(1).summaryStatistics();
    }

    /** The measurements set the range. A reference only has to show some of itself. */
    private static DoubleSummaryStatistics verticalRange(
            Scale scale, List<Trace> traces, Function<Trace, Stream<Mark>> shown) {
        boolean log = scale.logarithmic();
        DoubleSummaryStatistics measured = traces.stream()
                .filter(trace -> !log || trace.style() != Trace.Style.REFERENCE)
                .flatMap(shown)
                .flatMapToDouble(mark -> log
                        ? DoubleStream.of(
                                mark.upperLimit() ? mark.y() / 2 : Math.max(mark.low(), mark.y() / 2),
                                mark.y(),
                                mark.high())
                        : DoubleStream.of(mark.low(), mark.y(), mark.high()))
                .filter(scale::shows)
                .summaryStatistics();
        DoubleStream.Builder values = DoubleStream.builder();
        if (measured.getCount() > 0) {
            values.add(measured.getMin()).add(measured.getMax());
        }
        for (Trace trace : traces) {
            DoubleSummaryStatistics own =
                    shown.apply(trace).mapToDouble(Mark::y).summaryStatistics();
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

    /** Returns this with a longer y axis, unless its limits were given, or it would pass 0 or a probability of 1. */
    PlotLayout stretched(int steps) {
        Ruler longer = y.stretched(steps);
        boolean passes = plot.y().logarithmic() ? y.high() <= 0 && longer.high() > 0 : y.low() >= 0 && longer.low() < 0;
        return passes || !plot.y().limits().isEmpty() ? this : new PlotLayout(plot, frame, x, longer);
    }

    /** Returns whether no line, marker or bar comes near a box. */
    boolean isEmpty(Box box) {
        Box near = box.grown(CLEARANCE);
        for (Trace trace : plot.traces()) {
            if (lines(trace).stream()
                    .anyMatch(line -> !near.clip(line.get(0), line.get(1), line.get(2), line.get(3))
                            .isEmpty())) {
                return false;
            }
            for (Mark mark : marks(trace)) {
                double across = x.place(mark.x());
                if (!near.clip(across, y.place(mark.high()), across, lowerEnd(mark))
                        .isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    private double lowerEnd(Mark mark) {
        return mark.upperLimit()
                ? y.place(mark.y()) + ARROW
                : plot.y().shows(mark.low()) ? y.place(mark.low()) : frame.bottom() + 1;
    }

    /** Returns the marks of a trace that are within the frame. */
    List<Mark> marks(Trace trace) {
        return plot.shown(trace).stream()
                .filter(mark -> frame.holds(x.place(mark.x()), y.place(mark.y())))
                .toList();
    }

    /** Returns the segments between neighbours, cut at the frame. No line runs through an upper limit. */
    private List<List<Double>> lines(Trace trace) {
        List<Mark> marks = plot.shown(trace);
        List<List<Double>> lines = new ArrayList<>();
        for (int i = 1; i < marks.size() && trace.style() != Trace.Style.SCATTER; i++) {
            Mark from = marks.get(i - 1);
            Mark to = marks.get(i);
            if (!from.upperLimit() && !to.upperLimit()) {
                lines.add(frame.clip(x.place(from.x()), y.place(from.y()), x.place(to.x()), y.place(to.y())));
            }
        }
        if (trace.style() == Trace.Style.REFERENCE && marks.size() == 1) {
            double centre = x.place(marks.get(0).x());
            double level = y.place(marks.get(0).y());
            lines.add(frame.clip(centre - ARROW, level, centre + ARROW, level));
        }
        lines.removeIf(List::isEmpty);
        return lines;
    }

    void draw(Drawing drawing) {
        axes(drawing);
        plot.traces().stream()
                .sorted(Comparator.comparing(trace -> trace.style() != Trace.Style.REFERENCE))
                .forEach(trace -> series(trace, drawing));
    }

    private void axes(Drawing drawing) {
        Style style = drawing.style();
        for (Ruler.Tick tick : y.ticks()) {
            drawing.line(
                    tick.label().isEmpty() ? Pen.FINE_GRID : Pen.GRID,
                    frame.left(),
                    tick.place(),
                    frame.right(),
                    tick.place());
            tickLabel(tick, frame.left() - 6 - width(tick, drawing), tick.place() + 4, drawing);
        }
        double free = 0;
        for (Ruler.Tick tick : x.ticks()) {
            drawing.line(
                    tick.label().isEmpty() ? Pen.FINE_GRID : Pen.GRID,
                    tick.place(),
                    frame.top(),
                    tick.place(),
                    frame.bottom());
            double left = Math.min(tick.place() - width(tick, drawing) / 2, drawing.span() - width(tick, drawing));
            if (!tick.label().isEmpty() && left >= free) {
                tickLabel(tick, left, frame.bottom() + 17, drawing);
                free = left + width(tick, drawing) + 4;
            }
        }
        drawing.add(frame.outline(Pen.FRAME, Outline.OPEN));
        double centre = (frame.left() + frame.right()) / 2;
        double widest = y.ticks().stream()
                .mapToDouble(tick -> width(tick, drawing))
                .max()
                .orElse(0);
        drawing.uprightText(
                plot.y().title(),
                frame.left() - Math.min(MARGIN - 11, widest + 16),
                (frame.top() + frame.bottom()) / 2,
                style.normal());
        drawing.text(plot.x().title(), centre, frame.bottom() + 36, style.normal(), Drawing.Anchor.MIDDLE);
        drawing.text(plot.title(), centre, frame.top() - 7, style.normal(), Drawing.Anchor.MIDDLE);
    }

    private static double width(Ruler.Tick tick, Drawing drawing) {
        return drawing.measure(tick.label(), drawing.style().small()) + Typeface.width(tick.exponent(), Drawing.TINY);
    }

    private static void tickLabel(Ruler.Tick tick, double left, double baseline, Drawing drawing) {
        double size = drawing.style().small();
        drawing.text(tick.label(), left, baseline, size, Drawing.Anchor.START);
        drawing.text(
                tick.exponent(),
                left + Typeface.width(tick.label(), size),
                baseline - 5,
                Drawing.TINY,
                Drawing.Anchor.START);
    }

    private void series(Trace trace, Drawing drawing) {
        // Segments that meet are one line, so that its dashes run on.
        List<List<Double>> runs = new ArrayList<>();
        for (List<Double> line : lines(trace)) {
            List<Double> last = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
            if (!last.isEmpty()
                    && Math.hypot(last.get(last.size() - 2) - line.get(0), last.get(last.size() - 1) - line.get(1))
                            < 1e-3) {
                runs.get(runs.size() - 1).addAll(line.subList(2, 4));
            } else {
                runs.add(new ArrayList<>(line));
            }
        }
        runs.forEach(run -> drawing.add(new Outline(run, Looks.pen(trace), Outline.OPEN)));
        if (trace.style() != Trace.Style.REFERENCE) {
            int most = plot.traces().stream()
                    .mapToInt(other -> other.marks().size())
                    .max()
                    .orElse(0);
            int crowd =
                    trace.style() == Trace.Style.SCATTER ? most : trace.marks().size();
            marks(trace)
                    .forEach(mark -> mark(trace, mark, Math.max(0.35, Math.min(1, Math.sqrt(24.0 / crowd))), drawing));
        }
    }

    private void mark(Trace trace, Mark mark, double scale, Drawing drawing) {
        Pen thin = Pen.of(Looks.pen(trace).colour(), 0.9);
        double across = x.place(mark.x());
        double level = y.place(mark.y());
        double lower = lowerEnd(mark);
        if (mark.upperLimit()) {
            drawing.line(thin, across, level, across, lower);
            drawing.line(thin, across - 3, lower - 5, across, lower, across + 3, lower - 5);
        } else if (mark.low() < mark.high()) {
            double upper = y.place(mark.high());
            drawing.line(thin, across, Math.min(lower, frame.bottom()), across, Math.max(upper, frame.top()));
            DoubleStream.of(lower, upper)
                    .filter(end -> frame.holds(across, end))
                    .forEach(end -> drawing.line(thin, across - 2.5, end, across + 2.5, end));
        }
        if (mark.estimated()) {
            drawing.add(Looks.ring(trace, across, level, scale));
        }
        drawing.add(Looks.marker(trace, across, level, scale));
        boolean fits = across + 8 + Typeface.width(mark.note(), Drawing.TINY) < frame.right();
        drawing.text(
                mark.note(),
                across + (fits ? 6 : -6),
                level - 5 < frame.top() + Drawing.TINY ? level + 13 : level - 5,
                Drawing.TINY,
                fits ? Drawing.Anchor.START : Drawing.Anchor.END);
    }
}
