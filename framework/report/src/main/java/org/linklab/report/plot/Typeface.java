package org.linklab.report.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans as PDFBox ships it, so that plots need no installed font. It has the widths of Helvetica. */
final class Typeface {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int LONGEST_TEXT = 1000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");
    private static final TrueTypeFont FONT = load();

    private Typeface() {}

    static TrueTypeFont load() {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a text with blanks in place of what XML and fonts cannot hold. */
    static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    }

    /** Returns a text with ? for each character that the font lacks. */
    static String printable(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().forEach(c -> kept.appendCodePoint(glyph(c) == 0 ? '?' : c));
        return kept.toString();
    }

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Typeface::advance).sum();
    }

    /** Breaks a text into lines that fit a width, after blanks or commas where it can. The last may end in dots. */
    static List<String> wrap(String text, double size, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = oneLine(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        while (!rest.isEmpty()) {
            int end = 0;
            int pause = 0;
            for (double used = 0; end < rest.length(); end = rest.offsetByCodePoints(end, 1)) {
                used += size * advance(rest.codePointAt(end));
                if (used > width && end > 0) {
                    break;
                }
                pause = " ,+".indexOf(rest.charAt(end)) >= 0 ? end + 1 : pause;
            }
            if (end < rest.length() && lines.size() == mostLines - 1) {
                lines.add(rest.substring(0, rest.offsetByCodePoints(end, -Math.min(end, 2))) + "\u2026");
                break;
            }
            int cut = end < rest.length() && pause > end / 2 ? pause : end;
            lines.add(rest.substring(0, cut).strip());
            rest = rest.substring(cut).strip();
        }
        return lines;
    }

    /** Returns the outline of a text that starts at the origin, with y downwards. */
    static synchronized Path2D.Double outline(String text, double size) throws IOException {
        Path2D.Double all = new Path2D.Double();
        double scale = size / FONT.getUnitsPerEm();
        double x = 0;
        for (int c : printable(text).codePoints().toArray()) {
            AffineTransform place = new AffineTransform(scale, 0, 0, -scale, x, 0);
            all.append(FONT.getGlyph().getGlyph(glyph(c)).getPath().getPathIterator(place), false);
            x += size * advance(c);
        }
        return all;
    }

    private static synchronized int glyph(int character) {
        try {
            return FONT.getUnicodeCmapLookup().getGlyphId(character);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In ems. A viewer of the SVG takes a missing character from another font, where it may be a full em wide. */
    private static synchronized double advance(int character) {
        try {
            int glyph = glyph(character);
            return glyph == 0 ? 1 : (double) FONT.getAdvanceWidth(glyph) / FONT.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
