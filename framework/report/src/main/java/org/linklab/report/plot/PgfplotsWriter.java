package org.linklab.report.plot;

import com.google.common.net.PercentEscaper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.text.Numbers;

/** Writes a figure as a TikZ picture that carries its own data, with the ranges and places of its other formats. */
public final class PgfplotsWriter {
    /** Starts every picture. */
    public static final String HEAD = "% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16} or later.\n";

    /** Starts a comment above each curve with its label, percent-encoded, since a legend may shorten or omit it. */
    public static final String CURVE = "% curve: ";

    private static final List<String> MARKS =
            List.of("*", "square*", "triangle*", "diamond*", "triangle*", "pentagon*", "triangle*");
    private static final List<Integer> TURNS = List.of(0, 0, 0, 0, 180, 0, 270);
    private static final List<Double> SIZES = List.of(3.7, 3.2, 4.8, 4.9, 4.8, 4.2, 4.8);
    /** TeX's numbers overflow at a point that is many frames away. */
    private static final double FARTHEST = 3000;

    private static final int MOST_ENTRIES = 100;

    private final Figure figure;
    private final FigureLayout layout;
    /** Points for a unit of the layout. A figure for the screen is made to fit a page. */
    private final double unit;

    private final StringBuilder tex = new StringBuilder(HEAD);

    PgfplotsWriter(Figure figure) {
        this.figure = figure;
        layout = FigureLayout.of(figure);
        Style style = figure.style();
        unit = style.width() > 0
                ? style.scale()
                : Math.min(0.7, 480 / layout.drawing().span());
    }

    String write() {
        double size = figure.style().small() * unit;
        tex.append("\\begin{tikzpicture}[font=\\fontsize{" + number(size) + "}{" + number(1.2 * size)
                + "}\\selectfont]\n");
        IntStream.range(0, layout.panels().size()).forEach(this::panel);
        note(figure.title(), "north", "south");
        note(figure.caption(), "south", "north");
        return tex.append("\\end{tikzpicture}%\n").toString();
    }

    private void note(String text, String side, String anchor) {
        if (!text.isBlank()) {
            tex.append("\\node[anchor=" + anchor + ", inner xsep=0, align=flush center, text width="
                    + length(layout.drawing().span() - 30) + "] at (current bounding box." + side + ") {" + text(text)
                    + "};\n");
        }
    }

    private void panel(int index) {
        PlotLayout panel = layout.panels().get(index);
        Box frame = panel.frame();
        Optional<FigureLayout.Key> key = layout.key().filter(found -> found.panel() == index);
        tex.append("\\begin{axis}[\n  at={(" + length(frame.left()) + "," + length(-frame.bottom())
                + ")}, scale only axis, width="
                + length(frame.width()) + ", height=" + length(frame.height()) + ",\n  title={"
                + text(panel.plot().title())
                + "}, title style={yshift=-6pt}, label style={inner sep=1pt}, tick label style={inner sep=2pt},\n"
                + axis("x", panel.x()) + axis("y", panel.y())
                + "  clip mode=individual, grid=both, major grid style={black!22}, minor grid style={black!8}, tick style={draw=none},\n"
                + "  scaled ticks=false, /pgf/number format/.cd, fixed, precision=6, 1000 sep={}, /pgfplots/.cd,\n"
                + key.map(found -> legendStyle(found, frame)).orElse("") + "]\n");
        panel.plot().traces().forEach(trace -> series(trace, panel));
        key.ifPresent(found -> legend(found.legend()));
        tex.append("\\end{axis}\n");
    }

    private String axis(String name, Ruler ruler) {
        Scale scale = ruler.scale();
        String ticks = !scale.labels().isEmpty()
                ? name + "tick={"
                        + scale.labels().keySet().stream()
                                .map(PgfplotsWriter::number)
                                .collect(Collectors.joining(","))
                        + "}, " + name + "ticklabels={"
                        + scale.labels().values().stream()
                                .map(label -> "{" + text(label) + "}")
                                .collect(Collectors.joining(","))
                        + "}"
                : name + "tick distance=" + number(ruler.value(ruler.step()));
        return "  " + name + "label={" + text(scale.title()) + "}, " + name + "mode="
                + (scale.logarithmic() ? "log" : "normal") + ", " + name + "min=" + number(ruler.value(ruler.low()))
                + ", " + name + "max=" + number(ruler.value(ruler.high())) + ", " + ticks + ",\n";
    }

    private String legendStyle(FigureLayout.Key key, Box frame) {
        Box box = key.box();
        boolean below = key.place().equals("below");
        boolean top = below || key.place().startsWith("top");
        boolean left = key.place().endsWith("left");
        double across = below ? (box.left() + box.right()) / 2 : left ? box.left() : box.right();
        return "  legend cell align=left, legend columns="
                + key.legend().columns().size() + ", legend style={at={("
                + number((across - frame.left()) / frame.width()) + ","
                + number((frame.bottom() - (top ? box.top() : box.bottom())) / frame.height())
                + ")}, anchor=" + (top ? "north" : "south") + (below ? ", draw=none" : left ? " west" : " east")
                + ", inner sep=1.5pt, nodes={inner sep=0.8pt}, /tikz/every even column/.append style={column sep=5pt}},\n";
    }

    /** pgfplots fills a legend row by row. */
    private void legend(Legend legend) {
        List<List<Trace>> columns = legend.columns();
        for (int row = 0; row < Math.min(columns.get(0).size(), MOST_ENTRIES / columns.size()); row++) {
            for (List<Trace> column : columns) {
                if (row < column.size()) {
                    List<String> lines = legend.lines(column.get(row)).stream()
                            .map(line -> "{" + text(line) + "}")
                            .toList();
                    tex.append("\\addlegendimage{" + style(column.get(row)) + "}\\addlegendentry{"
                            + (lines.size() == 1 ? lines.get(0) : "\\shortstack[l]{" + String.join("\\\\", lines) + "}")
                            + "}\n");
                }
            }
        }
    }

    private void series(Trace trace, PlotLayout panel) {
        Box reach = panel.frame().grown(FARTHEST);
        List<Mark> measured = panel.plot().shown(trace).stream()
                .filter(mark -> !mark.upperLimit()
                        && reach.holds(panel.x().place(mark.x()), panel.y().place(mark.y())))
                .toList();
        List<Mark> inside = panel.marks(trace);
        if (!measured.isEmpty() || !inside.isEmpty()) {
            tex.append(CURVE
                    + new PercentEscaper(" ()[]=:,.;/+-_*'#&<>|!?", false)
                            .escape(trace.label())
                            .replaceAll("^ | $", "%20")
                    + "\n");
        }
        boolean bars = measured.stream().anyMatch(mark -> mark.low() < mark.high());
        addPlot(
                style(trace) + ", forget plot"
                        + (bars ? ", error bars/.cd, y dir=both, y explicit, error bar style={solid, thin}" : ""),
                measured);
        addPlot(
                style(trace) + ", only marks, forget plot",
                inside.stream().filter(Mark::upperLimit).toList());
        for (Mark mark : inside) {
            String place = "axis cs:" + number(mark.x()) + "," + number(mark.y());
            if (mark.upperLimit()) {
                tex.append("\\draw[-stealth, " + colour(trace) + "] (" + place + ") -- ([yshift=" + length(-15) + "]"
                        + place + ");\n");
            }
            if (mark.estimated()) {
                tex.append("\\node[draw, circle, inner sep=0, minimum size=" + length(14) + ", " + colour(trace)
                        + "] at (" + place + ") {};\n");
            }
            if (!mark.note().isEmpty()) {
                tex.append("\\node[anchor=south west, scale=0.8] at (" + place + ") {" + text(mark.note()) + "};\n");
            }
        }
    }

    private void addPlot(String options, List<Mark> marks) {
        if (!marks.isEmpty()) {
            tex.append(marks.stream()
                    .map(mark -> "  (" + number(mark.x()) + "," + number(mark.y()) + ")"
                            + (mark.low() < mark.high()
                                    ? " += (0," + number(mark.high() - mark.y()) + ") -= (0,"
                                            + number(mark.y() - mark.low()) + ")"
                                    : "")
                            + "\n")
                    .collect(Collectors.joining("", "\\addplot[" + options + "] coordinates {\n", "};\n")));
        }
    }

    private String style(Trace trace) {
        Pen pen = Looks.pen(trace);
        String line = colour(trace) + ", line width=" + length(pen.width())
                + IntStream.range(0, pen.dashes().size())
                        .mapToObj(i -> (i == 0 ? ", dash pattern=on " : i % 2 == 0 ? " on " : " off ")
                                + length(pen.dashes().get(i)))
                        .collect(Collectors.joining());
        int shape = trace.look().marker() % MARKS.size();
        String marker = ", mark=" + MARKS.get(shape) + ", mark size="
                + length(SIZES.get(shape) * (trace.style() == Trace.Style.COMPANION ? 0.55 : 1))
                + ", mark options={solid, line width=" + length(1.1) + ", rotate=" + TURNS.get(shape)
                + (trace.look().marker() % 2 == 0 ? "" : ", fill=white") + "}";
        return line
                + switch (trace.style()) {
                    case REFERENCE -> ", no marks";
                    case SCATTER -> marker + ", only marks";
                    case CURVE, FOREIGN, COMPANION -> marker;
                };
    }

    private static String colour(Trace trace) {
        int rgb = Looks.pen(trace).colour();
        return "color={rgb,255:red," + (rgb >> 16) + ";green," + ((rgb >> 8) & 0xFF) + ";blue," + (rgb & 0xFF) + "}";
    }

    private String text(String label) {
        return RichText.tex(label, figure.style());
    }

    private String length(double units) {
        return String.format(Locale.ROOT, "%.2fpt", units * unit);
    }

    private static String number(double value) {
        return Numbers.format(new BigDecimal(value).round(new MathContext(6)).doubleValue());
    }
}
