package org.linklab.report.plot;

import java.util.List;

/**
 * Horizontal bars from zero, each under its label.
 *
 * @param quantity the title of the axis
 */
public record BarChart(String title, String quantity, List<Bar> bars) {
    private static final double THICKNESS = 12;

    /**
     * A bar.
     *
     * @param figure written at its end, such as "135,000"
     */
    public record Bar(String label, double value, String figure) {}

    public BarChart {
        bars = List.copyOf(bars);
    }

    public Drawing draw() {
        Drawing drawing = new Drawing(title);
        double left = 24;
        double room = bars.stream()
                .mapToDouble(bar -> Typeface.width(bar.figure(), Drawing.SMALL))
                .max()
                .orElse(0);
        double most = bars.stream()
                .mapToDouble(Bar::value)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Ruler ruler = Ruler.spanning(Scale.linear(quantity), 0, most, left, Drawing.WIDTH - Math.max(28, room + 14));
        for (Bar bar : bars) {
            drawing.paragraph(bar.label(), left, Drawing.SMALL, Drawing.Anchor.START);
            double top = drawing.extend(THICKNESS + 8);
            double end = ruler.place(Double.isFinite(bar.value()) ? Math.max(0, bar.value()) : 0);
            drawing.add(new Outline(
                    List.of(left, top, end, top, end, top + THICKNESS, left, top + THICKNESS),
                    Pen.of(Looks.colour(0), 0.5),
                    Looks.colour(0)));
            drawing.text(bar.figure(), end + 5, top + THICKNESS - 2, Drawing.SMALL, Drawing.Anchor.START);
        }
        double axis = drawing.extend(44);
        drawing.line(Pen.FRAME, left, axis, ruler.end(), axis);
        for (Ruler.Tick tick : ruler.ticks()) {
            drawing.line(Pen.FRAME, tick.place(), axis, tick.place(), axis + 4);
            drawing.text(tick.label(), tick.place(), axis + 17, Drawing.SMALL, Drawing.Anchor.MIDDLE);
        }
        drawing.text(quantity, Drawing.WIDTH / 2, axis + 35, Drawing.NORMAL, Drawing.Anchor.MIDDLE);
        return drawing;
    }
}
