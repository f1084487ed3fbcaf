package org.linklab.report.plot;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a drawing as SVG, in which text stays text. */
final class SvgWriter {
    private SvgWriter() {}

    static String write(Drawing drawing) {
        String width = number(drawing.width());
        String height = number(drawing.height());
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width
                + "pt\" height=\"" + height + "pt\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\" stroke-linejoin=\"round\">\n");
        svg.append("<title>").append(escape(drawing.title())).append("</title>\n");
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
        drawing.outlines().forEach(outline -> svg.append(element(outline)));
        drawing.texts().forEach(text -> svg.append(element(text)));
        return svg.append("</svg>\n").toString();
    }

    private static String element(Outline outline) {
        Pen pen = outline.pen();
        boolean open = outline.fill() == Outline.OPEN;
        return (open ? "<polyline" : "<polygon") + " points=\"" + numbers(outline.coordinates()) + "\" fill=\""
                + (open ? "none" : colour(outline.fill())) + "\" stroke=\"" + colour(pen.colour())
                + "\" stroke-width=\"" + number(pen.width())
                + (pen.dashes().isEmpty() ? "" : "\" stroke-dasharray=\"" + numbers(pen.dashes())) + "\"/>\n";
    }

    private static String element(Drawing.Text text) {
        String x = number(text.x());
        String y = number(text.y());
        return "<text x=\"" + x + "\" y=\"" + y + "\" font-size=\"" + number(text.size()) + "\" text-anchor=\""
                + text.anchor().name().toLowerCase(Locale.ROOT)
                + (text.upright() ? "\" transform=\"rotate(-90 " + x + " " + y + ")" : "") + "\">"
                + escape(text.words()) + "</text>\n";
    }

    private static String escape(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static String numbers(List<Double> values) {
        return values.stream().map(SvgWriter::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
