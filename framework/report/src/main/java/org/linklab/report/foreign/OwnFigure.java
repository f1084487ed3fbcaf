package org.linklab.report.foreign;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;
import org.linklab.report.foreign.PgfplotsFile.Panel;
import org.linklab.report.foreign.PgfplotsFile.Plot;
import org.linklab.report.plot.PgfplotsWriter;

/**
 * What a picture from {@link PgfplotsWriter} says beyond its points. Its bars are 95% intervals. A curve is a comment
 * with its name, a plot of its rates, a plot of its upper limits, and then the arrows, rings and notes of its points.
 */
record OwnFigure(List<String> lines) {
    private static final String LIMITS = ", only marks, forget plot";

    static Optional<OwnFigure> of(TextFile file) {
        return file.text().contains(PgfplotsWriter.HEAD)
                ? Optional.of(
                        new OwnFigure(file.text().lines().map(String::strip).toList()))
                : Optional.empty();
    }

    /** Returns the options of a plot that decide how it looks. */
    static String look(Plot plot) {
        return plot.style().replaceFirst("(?s)(, only marks)?,\\s*+forget plot.*", "");
    }

    /** Returns whether a plot holds the upper limits of the plot before it. */
    boolean continues(Plot plot) {
        return isLimits(plot)
                && name(plot).isEmpty()
                && lines.subList(0, plot.line() - 1).stream()
                        .filter(line -> line.matches("\\\\(addplot|draw|begin).*"))
                        .reduce((first, second) -> second)
                        .filter(line -> line.startsWith("\\addplot[" + look(plot) + ", forget plot"))
                        .isPresent();
    }

    private boolean isLimits(Plot plot) {
        return plot.style().endsWith(LIMITS) && marks(plot).anyMatch(line -> line.startsWith("\\draw[-stealth"));
    }

    Optional<String> name(Plot plot) {
        return Optional.of(lines.get(Math.max(0, plot.line() - 2)))
                .filter(line ->
                        line.startsWith(PgfplotsWriter.CURVE) && !line.matches(".*%(?!\\p{XDigit}{2}| curve).*"))
                .map(line -> URLDecoder.decode(
                        line.substring(PgfplotsWriter.CURVE.length()).replace("+", "%2B"), StandardCharsets.UTF_8));
    }

    /** Returns the lines between a plot and the next. */
    private Stream<String> marks(Plot plot) {
        return lines.stream().skip(plot.line()).takeWhile(line -> !line.matches("\\\\(addplot|end).*"));
    }

    /** Returns the headings and rows of a curve, as results.csv has them. */
    List<List<String>> table(String axis, Panel panel, Plot first) {
        List<Plot> plots = Stream.concat(
                        Stream.of(first),
                        panel.plots().stream()
                                .skip(panel.plots().indexOf(first) + 1L)
                                .limit(1)
                                .filter(this::continues))
                .toList();
        List<String> marks = plots.stream()
                .flatMap(this::marks)
                .filter(line -> line.startsWith("\\node"))
                .toList();
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("x_name", "x", "bler", "bler_low", "bler_high", "method"));
        for (Plot plot : plots) {
            boolean limits = isLimits(plot);
            for (List<String> point : plot.points().orElseThrow().get().rows()) {
                double y = Cells.number(point.get(1));
                double low = y - Cells.number(point.get(2));
                double high = y + Cells.number(point.get(3));
                String at = "(axis cs:" + point.get(0) + "," + point.get(1) + ") {";
                boolean ring = marks.stream().anyMatch(mark -> mark.endsWith(at + "};"));
                boolean doubt = marks.stream().anyMatch(mark -> mark.endsWith(at + "?};"));
                table.add(List.of(
                        axis,
                        point.get(0),
                        limits ? "0" : point.get(1),
                        limits ? "0" : low < high ? Numbers.format(Math.max(0, low)) : "",
                        limits || low < high ? Numbers.format(high) : "",
                        !ring ? "" : doubt ? "rare?" : "rare"));
            }
        }
        return table;
    }
}
