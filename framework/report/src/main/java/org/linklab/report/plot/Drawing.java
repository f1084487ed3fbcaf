package org.linklab.report.plot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.linklab.api.BadInputException;
import org.linklab.simulation.results.AtomicFile;

/**
 * A laid-out plot: outlines, with text above them. It takes places in the units of its {@link Style}, from the top
 * left, and gives them in points. It grows downwards.
 */
public final class Drawing {
    static final double WIDTH = 480;
    static final double NORMAL = 13;
    static final double SMALL = 11.5;
    static final double TINY = 9.5;

    private static final int MOST_LINES = 4;
    private static final double MARGIN = 8;
    private static final double SCRIPT = 0.76;

    /** Which part of a text lies at its x. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        final double share;

        Anchor(double share) {
            this.share = share;
        }
    }

    /** A line of text on the baseline y. An upright one reads upwards. */
    record Text(String words, double x, double y, double size, Anchor anchor, boolean upright) {
        /** Returns how far before x the text starts. */
        double lead() {
            return Typeface.width(words, size) * anchor.share;
        }
    }

    private final String title;
    private final List<Outline> outlines = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private double height;

    private final Style style;
    private final double span;

    Drawing(String title) {
        this(title, Style.SCREEN, WIDTH);
    }

    Drawing(String title, Style style, double span) {
        this.title = Typeface.oneLine(title);
        this.style = style;
        this.span = span;
        height = style.print() ? 0 : MARGIN;
        paragraph(title, span / 2, style.print() ? style.normal() : NORMAL + 1, Anchor.MIDDLE);
    }

    /** Returns the text of an SVG file, which is also valid inside HTML. */
    public String svg() {
        return SvgWriter.write(this);
    }

    /** Replaces a file, in the format that its ending names. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, bytes(format(file)));
    }

    /** Returns the content of an svg, png or pdf file. */
    public byte[] bytes(String format) throws IOException {
        if (format.equals("svg")) {
            return svg().getBytes(StandardCharsets.UTF_8);
        }
        try {
            return format.equals("png") ? PngWriter.write(this) : PdfWriter.write(this);
        } catch (LinkageError | InternalError e) {
            throw new NoGraphicsException(e);
        }
    }

    /** Returns svg, png or pdf by a file's ending, or throws {@link BadInputException} if no plot can go there. */
    public static String format(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1);
        if (!name.contains(".") || !List.of("svg", "png", "pdf").contains(ending)) {
            throw new BadInputException(file + " is no name for a plot; end it in .svg, .png or .pdf");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("the folder of " + file + " does not exist; make it first");
        }
        return ending;
    }

    /** Makes room at the bottom, and returns where that room starts. */
    double extend(double more) {
        height += more;
        return height - more;
    }

    void paragraph(String words, double x, double size, Anchor anchor) {
        double room = anchor == Anchor.START ? span - x - MARGIN : span - 2 * MARGIN;
        for (String line : Typeface.wrap(words, size, room, MOST_LINES)) {
            text(line, x, extend(1.3 * size) + size, size, anchor);
        }
    }

    void text(String words, double x, double y, double size, Anchor anchor) {
        set(new Text(Typeface.oneLine(words), x, y, size, anchor, false));
    }

    /** Returns the width of a line, with its subscripts set small. */
    double measure(String words, double size) {
        return RichText.runs(Typeface.oneLine(words), style).stream()
                .mapToDouble(run -> Typeface.width(run.words(), run.level() == 0 ? size : SCRIPT * size))
                .sum();
    }

    private void set(Text line) {
        double scale = style.scale();
        List<RichText.Run> runs = RichText.runs(line.words, style);
        if (runs.size() == 1 && runs.get(0).level() == 0) {
            texts.add(new Text(
                    runs.get(0).words(), scale * line.x, scale * line.y, scale * line.size, line.anchor, line.upright));
            return;
        }
        double along = -measure(line.words, line.size) * line.anchor.share;
        for (RichText.Run run : runs) {
            double size = run.level() == 0 ? line.size : SCRIPT * line.size;
            double rise = line.size * (run.level() > 0 ? 0.38 : 0.2) * run.level();
            // SVG drops the blanks at the start of a text.
            double start = along
                    + Typeface.width(run.words(), size)
                    - Typeface.width(run.words().stripLeading(), size);
            double x = line.x + (line.upright ? -rise : start);
            double y = line.y - (line.upright ? start : rise);
            texts.add(new Text(run.words().strip(), scale * x, scale * y, scale * size, Anchor.START, line.upright));
            along += Typeface.width(run.words(), size);
        }
    }

    void uprightText(String words, double x, double y, double size) {
        set(new Text(Typeface.oneLine(words), x, y, size, Anchor.MIDDLE, true));
    }

    void line(Pen pen, Double... coordinates) {
        add(new Outline(List.of(coordinates), pen, Outline.OPEN));
    }

    void add(Outline outline) {
        UnaryOperator<List<Double>> scaled = lengths ->
                lengths.stream().map(length -> length * style.scale()).toList();
        Pen pen = outline.pen();
        outlines.add(new Outline(
                scaled.apply(outline.coordinates()),
                new Pen(pen.colour(), pen.width() * style.scale(), scaled.apply(pen.dashes())),
                outline.fill()));
    }

    Style style() {
        return style;
    }

    /** Returns the width in the style's units. */
    double span() {
        return span;
    }

    double width() {
        return span * style.scale();
    }

    String title() {
        return title;
    }

    double height() {
        return (height + (style.print() ? 1 : MARGIN)) * style.scale();
    }

    List<Outline> outlines() {
        return outlines;
    }

    List<Text> texts() {
        return texts;
    }
}
