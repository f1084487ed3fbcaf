package org.linklab.report.plot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.linklab.api.BadInputException;
import org.linklab.simulation.results.AtomicFile;

/** A laid-out plot: outlines, with text above them. Units are points, from the top left. It grows downwards. */
public final class Drawing {
    static final double WIDTH = 480;
    static final double NORMAL = 13;
    static final double SMALL = 11.5;
    static final double TINY = 9.5;

    private static final int MOST_LINES = 4;
    private static final double MARGIN = 8;

    /** Which part of a text lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A line of text on the baseline y. An upright one reads upwards. */
    record Text(String words, double x, double y, double size, Anchor anchor, boolean upright) {
        /** Returns how far before x the text starts. */
        double lead() {
            return Typeface.width(words, size) * (anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? 0.5 : 1);
        }
    }

    private final String title;
    private final List<Outline> outlines = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private double height = MARGIN;

    Drawing(String title) {
        this.title = Typeface.oneLine(title);
        paragraph(title, WIDTH / 2, NORMAL + 1, Anchor.MIDDLE);
    }

    /** Returns the text of an SVG file, which is also valid inside HTML. */
    public String svg() {
        return SvgWriter.write(this);
    }

    /** Replaces a file, in the format that its ending names. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, bytes(format(file)));
    }

    private byte[] bytes(String format) throws IOException {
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
        double room = anchor == Anchor.START ? WIDTH - x - MARGIN : WIDTH - 2 * MARGIN;
        for (String line : Typeface.wrap(words, size, room, MOST_LINES)) {
            text(line, x, extend(1.3 * size) + size, size, anchor);
        }
    }

    void text(String words, double x, double y, double size, Anchor anchor) {
        texts.add(new Text(Typeface.oneLine(words), x, y, size, anchor, false));
    }

    void uprightText(String words, double x, double y, double size) {
        texts.add(new Text(Typeface.oneLine(words), x, y, size, Anchor.MIDDLE, true));
    }

    void line(Pen pen, Double... coordinates) {
        add(new Outline(List.of(coordinates), pen, Outline.OPEN));
    }

    void add(Outline outline) {
        outlines.add(outline);
    }

    String title() {
        return title;
    }

    double height() {
        return Math.ceil(height + MARGIN);
    }

    List<Outline> outlines() {
        return outlines;
    }

    List<Text> texts() {
        return texts;
    }
}
