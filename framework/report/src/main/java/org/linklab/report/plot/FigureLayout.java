package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;

/** Places the panels and the legend of a figure, and draws them. */
final class FigureLayout {
    private static final double PANEL_WIDTH = 400;
    private static final double LEAST_PANEL_WIDTH = 330;
    private static final double LEAST_SIDE = 50;
    private static final double PAD = 4;
    /** In the order in which they are tried. Error rates fall to the right, and leave the first two empty. */
    private static final List<String> CORNERS = List.of("bottom-left", "top-right", "top-left", "bottom-right");
    /** Steps that the y axis may be given to clear a corner. */
    private static final List<Integer> STRETCHES = List.of(0, -1, 1, -2, 2);

    /** The legend and its box: in a corner of a panel, or below them all. */
    record Key(Legend legend, Box box, int panel, String place) {}

    private final Figure figure;
    private final Drawing drawing;
    private final List<Trace> traces;
    private final int rows;
    private final double plotHeight;
    private List<PlotLayout> panels = new ArrayList<>();
    private Optional<Key> key = Optional.empty();

    /** Lays a figure out. Where its height is given, the plots take up what the rest leaves. */
    static FigureLayout of(Figure figure) {
        Style style = figure.style();
        FigureLayout layout = new FigureLayout(figure, Double.NaN, style.legend());
        String place = style.legend();
        for (int pass = 0; style.height() > 0 && pass < 4; pass++) {
            double lack = (style.height() - layout.drawing.height()) / style.scale();
            if (Math.abs(lack) < 1e-3) {
                break;
            }
            // A legend that finds no corner at this height stays below, or it would move to and fro.
            place = pass > 0
                            && layout.key
                                    .filter(found -> found.place.equals("below"))
                                    .isPresent()
                    ? "below"
                    : place;
            layout = new FigureLayout(
                    figure, Math.max(pass == 0 ? LEAST_SIDE : 0, layout.plotHeight + lack / layout.rows), place);
        }
        return layout;
    }

    private FigureLayout(Figure figure, double height, String place) {
        this.figure = figure;
        Style style = figure.style();
        int count = figure.panels().size();
        int wanted = count == 3 || count > 4 ? 3 : Math.min(count, 2);
        double span =
                style.width() > 0 ? style.width() / style.scale() : count == 1 ? Drawing.WIDTH : wanted * PANEL_WIDTH;
        int fitting = (int)
                Math.max(1, Math.min(wanted, span / (style.print() ? 0.8 * LEAST_PANEL_WIDTH : LEAST_PANEL_WIDTH)));
        rows = (count + fitting - 1) / fitting;
        double cell = span / fitting;
        double right = style.print() ? 10 : 16;
        double inner = cell - PlotLayout.MARGIN - right;
        plotHeight = Double.isNaN(height)
                ? Math.min(PlotLayout.HEIGHT, inner * (fitting == 1 && rows > 1 ? 0.55 : 0.78))
                : height;
        if (Math.min(inner, plotHeight) < LEAST_SIDE) {
            throw new BadInputException(
                    "the figure's size leaves no room for its plots; give a greater one, or leave out the legend");
        }
        drawing = new Drawing(figure.title(), style, span);
        traces =
                figure.panels().stream().flatMap(plot -> plot.traces().stream()).toList();
        for (int first = 0; first < count; first += fitting) {
            List<Plot> row = figure.panels().subList(first, Math.min(count, first + fitting));
            double above = row.stream().allMatch(plot -> plot.title().isEmpty()) ? 10 : 24;
            double top =
                    drawing.extend(above + plotHeight + (row.get(0).x().title().isEmpty() ? 22 : 44)) + above;
            for (int i = 0; i < row.size(); i++) {
                Box frame = new Box(i * cell + PlotLayout.MARGIN, top, (i + 1) * cell - right, top + plotHeight);
                panels.add(PlotLayout.of(row.get(i), figure.panels(), frame));
            }
        }
        placeLegend(place);
        draw();
    }

    private void placeLegend(String place) {
        Legend widest = Legend.widest(traces, drawing);
        if (place.equals("none") || widest.columns().isEmpty()) {
            return;
        }
        if (place.equals("corner")) {
            findCorner();
        } else if (CORNERS.contains(place)) {
            key = corner(panels, 0, place, new Legend(traces, 1, drawing))
                    .or(() -> corner(panels, 0, place, new Legend(traces, 2, drawing)));
        }
        if (key.isEmpty()) {
            double top = drawing.extend(widest.height() + 4);
            double left = (drawing.span() - widest.width()) / 2;
            key = Optional.of(
                    new Key(widest, new Box(left, top, left + widest.width(), top + widest.height()), 0, "below"));
        }
    }

    private void findCorner() {
        List<Legend> shapes =
                Stream.of(1, 2).map(count -> new Legend(traces, count, drawing)).toList();
        for (int steps : STRETCHES) {
            List<PlotLayout> tried =
                    panels.stream().map(panel -> panel.stretched(steps)).toList();
            key = shapes.stream()
                    .flatMap(legend -> IntStream.range(0, tried.size())
                            .boxed()
                            .flatMap(panel ->
                                    CORNERS.stream().flatMap(name -> corner(tried, panel, name, legend).stream())))
                    .filter(found -> tried.get(found.panel).isEmpty(found.box))
                    .findFirst();
            if (key.isPresent()) {
                panels = tried;
                return;
            }
        }
    }

    /** Returns the legend in a corner of a panel, if the panel is large enough. */
    private static Optional<Key> corner(List<PlotLayout> panels, int panel, String name, Legend legend) {
        Box room = panels.get(panel).frame().grown(-PAD);
        double width = legend.width() + 2 * PAD;
        double height = legend.height() + PAD;
        double left = name.endsWith("left") ? room.left() : room.right() - width;
        double top = name.startsWith("top") ? room.top() : room.bottom() - height;
        return width > room.width() || height > room.height()
                ? Optional.empty()
                : Optional.of(new Key(legend, new Box(left, top, left + width, top + height), panel, name));
    }

    private void draw() {
        panels.forEach(panel -> panel.draw(drawing));
        key.ifPresent(found -> {
            double pad = found.place.equals("below") ? 0 : PAD;
            if (pad > 0) {
                drawing.add(found.box.outline(Pen.of(0x000000, 0.6), 0xFFFFFF));
            }
            found.legend.draw(found.box.left() + pad, found.box.top() + pad / 2);
        });
        Style style = figure.style();
        drawing.paragraph(
                figure.caption(),
                drawing.span() / 2,
                style.print() ? style.small() : Drawing.TINY,
                Drawing.Anchor.MIDDLE);
    }

    Drawing drawing() {
        return drawing;
    }

    List<PlotLayout> panels() {
        return panels;
    }

    Optional<Key> key() {
        return key;
    }
}
