package org.linklab.report.figure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.report.Comparison;
import org.linklab.report.Table;
import org.linklab.report.plot.Drawing;
import org.linklab.report.plot.Figure;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.report.plot.Scale;
import org.linklab.report.plot.Style;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Series;

/** One figure of a report, in all its formats. */
public final class Illustration {
    public static final List<String> FORMATS = List.of("tex", "csv", "svg", "png", "pdf");
    static final List<String> COLUMNS = List.of("label", "x", "y", "y_low", "y_high");

    private static final int MOST_PANELS = 24;

    private final Curves curves;
    private final List<Curves.Entry> shown;
    private final Figure figure;
    private final Drawing drawing;
    private final String name;

    /** Lays a figure out without some of its curves, or throws {@link BadInputException}. */
    public Illustration(Comparison comparison, FigureRequest request, Collection<String> hidden) {
        name = request.name();
        curves = new Curves(comparison, request);
        shown = curves.without(hidden);
        if (!hidden.isEmpty() && shown.stream().allMatch(entry -> entry.trace().style() == Trace.Style.REFERENCE)) {
            throw new BadInputException("every curve is hidden; show one for the figure");
        }
        Style style = style(request);
        Scale x = curves.xScale().between(request.numbers("xlim"));
        Scale y = curves.yScale().between(request.numbers("ylim"));
        Map<String, List<Trace>> panels = new LinkedHashMap<>();
        boolean bars = !request.get("bars").equals("off");
        shown.forEach(entry -> panels.computeIfAbsent(entry.panel(), panel -> new ArrayList<>())
                .add(bars ? entry.trace() : bare(entry.trace())));
        if (panels.size() > MOST_PANELS) {
            throw new BadInputException("a figure is limited to " + MOST_PANELS + " panels, and this has "
                    + panels.size() + "; split it by something else");
        }
        List<Plot> plots = new ArrayList<>();
        (panels.isEmpty() ? Map.of("", List.<Trace>of()) : panels)
                .forEach((panel, traces) -> plots.add(new Plot(panel, x, y, traces, "")));
        // In a paper, the title and what the curves share belong in the caption that the author writes.
        String title = request.get("title").isEmpty() && !style.print() ? comparison.title() : request.get("title");
        figure = new Figure(title, plots, style, caption(plots, style.print()));
        drawing = figure.draw();
    }

    /** Returns the figures that were asked for, after the usual ones that none of them replaces. */
    public static List<FigureRequest> requests(Comparison comparison) {
        boolean anySilent = comparison.series().stream().anyMatch(Series::noiseOnly);
        boolean allSilent = anySilent
                && comparison.foreign().isEmpty()
                && comparison.series().stream().allMatch(Series::noiseOnly);
        Map<String, FigureRequest> byName = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                FigureRequest.USUAL,
                                FigureRequest.USUAL.with("y", anySilent ? Quantity.FALSE_ALARM : "")),
                        comparison.figures().stream())
                .map(request ->
                        allSilent && request.get("y").isEmpty() ? request.with("y", Quantity.FALSE_ALARM) : request)
                .forEach(request -> byName.put(request.name(), request));
        return List.copyOf(byName.values());
    }

    private static Style style(FigureRequest request) {
        boolean print = request.get("style").startsWith("ieee");
        List<Double> size = request.size();
        double usual = !print ? 0 : request.get("style").equals("ieee") ? Style.COLUMN : Style.PAGE;
        return new Style(
                print,
                size.isEmpty() ? usual : size.get(0),
                size.size() > 1 ? size.get(1) : 0,
                request.get("legend").isEmpty() ? (print ? "corner" : "below") : request.get("legend"),
                request.get("math").equals("on"));
    }

    private static Trace bare(Trace trace) {
        return new Trace(
                trace.label(),
                trace.style(),
                trace.look(),
                trace.marks().stream()
                        .map(mark -> mark.within(mark.y(), mark.y()))
                        .toList());
    }

    private String caption(List<Plot> plots, boolean print) {
        List<Mark> marks = plots.stream()
                .flatMap(plot -> plot.traces().stream())
                .flatMap(trace -> trace.marks().stream())
                .toList();
        return ((print || curves.shared().isEmpty() ? "" : "All curves: " + curves.shared() + ". ")
                        + curves.yardstick()
                        + (!print && marks.stream().anyMatch(mark -> mark.low() < mark.high())
                                ? "Bars: 95% intervals. "
                                : "")
                        + (marks.stream().anyMatch(Mark::estimated) ? "Rings: estimated, not counted. " : "")
                        + (marks.stream().anyMatch(mark -> mark.note().equals(Quantity.DOUBT))
                                ? "?: not to be trusted. "
                                : "")
                        + (marks.stream().anyMatch(Mark::upperLimit)
                                ? "Arrows: upper limits, where no error was seen."
                                : ""))
                .strip();
    }

    /** Returns the name of the figure's files. */
    public String name() {
        return name;
    }

    public Figure figure() {
        return figure;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** Returns why the figure lacks points that one would expect, if it does. */
    public Optional<String> lack() {
        return curves.lack().map(reason -> "the figure " + name + " is incomplete: " + reason);
    }

    /** Returns the content of the file of one of the {@link #FORMATS}. */
    public byte[] bytes(String format) throws IOException {
        return switch (format) {
            case "tex" -> figure.tex().getBytes(StandardCharsets.UTF_8);
            case "csv" -> table().write(Table.Format.CSV).getBytes(StandardCharsets.UTF_8);
            default -> drawing.bytes(format);
        };
    }

    /** Returns a row for each point. Where some are estimates, a last column says which. */
    public Table table() {
        boolean estimates =
                shown.stream().flatMap(entry -> entry.trace().marks().stream()).anyMatch(Mark::estimated);
        Table table =
                new Table(Stream.concat(COLUMNS.stream(), Stream.of("method").filter(any -> estimates))
                        .toList());
        SortedMap<Double, String> words = figure.panels().get(0).x().labels();
        Set<List<Object>> rows = new LinkedHashSet<>();
        for (Curves.Entry entry : shown) {
            for (Mark mark : entry.trace().marks()) {
                String word = words.getOrDefault(mark.x(), "0");
                boolean interval = mark.upperLimit() || mark.low() < mark.high();
                List<Object> row = new ArrayList<>(List.of(
                        entry.name(),
                        words.isEmpty() || Coordinate.number(word) == mark.x() ? (Object) mark.x() : word,
                        digits(mark.upperLimit() ? 0 : mark.y()),
                        interval ? digits(mark.upperLimit() ? 0 : mark.low()) : "",
                        interval ? digits(mark.high()) : ""));
                if (estimates) {
                    row.add(
                            mark.estimated()
                                    ? Estimation.RARE + mark.note()
                                    : entry.members().isEmpty() ? "" : Estimation.COUNT);
                }
                rows.add(row);
            }
        }
        rows.forEach(table::addRow);
        return table;
    }

    private static Object digits(double value) {
        return Table.Figure.of("%.6e", value);
    }
}
