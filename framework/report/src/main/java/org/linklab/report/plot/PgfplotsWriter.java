package org.linklab.report.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.text.Numbers;

/** Writes a plot as a TikZ picture that carries its own data. */
public final class PgfplotsWriter {
    private static final List<String> MARKS =
            List.of("*", "square*", "triangle*", "diamond*", "triangle*", "pentagon*", "triangle*");
    private static final List<Integer> TURNS = List.of(0, 0, 0, 0, 180, 0, 270);
    private static final Map<Character, String> SPECIAL = Map.of(
            '\\', "\\textbackslash{}",
            '~', "\\textasciitilde{}",
            '^', "\\textasciicircum{}",
            '<', "\\textless{}",
            '>', "\\textgreater{}",
            '|', "\\textbar{}",
            '\u2264', "$\\le$",
            '\u2265', "$\\ge$",
            '\u2212', "$-$");

    private PgfplotsWriter() {}

    public static String write(Plot plot) {
        Ruler range = new PlotLayout(plot, new Drawing(""), PlotLayout.HEIGHT).vertical();
        StringBuilder tex =
                new StringBuilder("% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16} or later.\n"
                        + "\\begin{tikzpicture}\n\\begin{axis}[\n"
                        + "  title={" + escape(plot.title()) + "},\n"
                        + axis("x", plot.x())
                        + axis("y", plot.y())
                        + (plot.y().logarithmic()
                                ? "  ymin=1e" + Math.round(range.low()) + ", ymax=1e" + Math.round(range.high()) + ",\n"
                                : "")
                        + "  clip mode=individual, grid=both, minor grid style={black!8}, legend cell align=left,\n"
                        + "  legend style={at={(0.5,-0.2)}, anchor=north, draw=none, font=\\small},\n]\n");
        for (Trace trace : plot.traces()) {
            List<Mark> shown = trace.marks().stream()
                    .filter(mark -> plot.x().shows(mark.x()) && plot.y().shows(mark.y()))
                    .toList();
            if (!shown.isEmpty()) {
                series(trace, shown, tex);
            }
        }
        return tex.append("\\end{axis}\n\\end{tikzpicture}\n").toString();
    }

    private static String axis(String name, Scale scale) {
        return "  " + name + "label={" + escape(scale.title()) + "}, " + name + "mode="
                + (scale.logarithmic() ? "log" : "normal") + ",\n";
    }

    private static void series(Trace trace, List<Mark> marks, StringBuilder tex) {
        List<Mark> measured = marks.stream().filter(mark -> !mark.upperLimit()).toList();
        List<Mark> limits = marks.stream().filter(Mark::upperLimit).toList();
        if (!measured.isEmpty()) {
            boolean bars = measured.stream().anyMatch(mark -> mark.low() < mark.high());
            tex.append(addPlot(style(trace) + (bars ? ", error bars/.cd, y dir=both, y explicit" : ""), measured));
        }
        if (!limits.isEmpty()) {
            tex.append(addPlot(style(trace) + ", only marks" + (measured.isEmpty() ? "" : ", forget plot"), limits));
        }
        for (Mark limit : limits) {
            tex.append("\\draw[-stealth, thick, " + colour(trace) + "] (" + place(limit) + ") -- ([yshift=-14pt]"
                    + place(limit) + ");\n");
        }
        for (Mark mark : marks) {
            if (mark.estimated()) {
                tex.append("\\draw[" + colour(trace) + "] (" + place(mark) + ") circle[radius=4pt];\n");
            }
            if (!mark.note().isEmpty()) {
                tex.append("\\node[anchor=south west, font=\\scriptsize] at (" + place(mark) + ") {"
                        + escape(mark.note()) + "};\n");
            }
        }
        tex.append("\\addlegendentry{{").append(escape(trace.label())).append("}}\n");
    }

    private static String place(Mark mark) {
        return "axis cs:" + number(mark.x()) + "," + number(mark.y());
    }

    private static String addPlot(String options, List<Mark> marks) {
        return marks.stream()
                .map(mark -> "  (" + number(mark.x()) + "," + number(mark.y()) + ")"
                        + (mark.low() < mark.high()
                                ? " += (0," + number(mark.high() - mark.y()) + ") -= (0,"
                                        + number(mark.y() - mark.low()) + ")"
                                : "")
                        + "\n")
                .collect(Collectors.joining("", "\\addplot[" + options + "] coordinates {\n", "};\n"));
    }

    private static String style(Trace trace) {
        List<Double> dashes = Looks.pen(trace).dashes();
        String line = colour(trace) + ", thick"
                + IntStream.range(0, dashes.size())
                        .mapToObj(i -> (i == 0 ? ", dash pattern=on " : i % 2 == 0 ? " on " : " off ")
                                + number(dashes.get(i)) + "pt")
                        .collect(Collectors.joining());
        int shape = trace.look() % MARKS.size();
        String marker = ", mark=" + MARKS.get(shape) + ", mark options={solid, rotate=" + TURNS.get(shape)
                + (trace.look() % 2 == 0 ? "" : ", fill=white") + "}";
        return line
                + switch (trace.style()) {
                    case REFERENCE -> ", no marks";
                    case SCATTER -> marker + ", only marks";
                    case COMPANION -> marker + ", mark size=1pt";
                    case CURVE, FOREIGN -> marker;
                };
    }

    private static String colour(Trace trace) {
        int rgb = Looks.pen(trace).colour();
        return "color={rgb,255:red," + (rgb >> 16) + ";green," + ((rgb >> 8) & 0xFF) + ";blue," + (rgb & 0xFF) + "}";
    }

    private static String number(double value) {
        return Numbers.format(new BigDecimal(value).round(new MathContext(6)).doubleValue());
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        String line = Typeface.oneLine(text);
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            escaped.append("#$%&_{}".indexOf(c) >= 0 ? "\\" + c : SPECIAL.getOrDefault(c, String.valueOf(c)));
        }
        return escaped.toString();
    }
}
