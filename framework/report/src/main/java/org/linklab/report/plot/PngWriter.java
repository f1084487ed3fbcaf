package org.linklab.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing. Letters are filled as outlines, so Java's font system is never started. */
final class PngWriter {
    private static final double PIXELS_PER_POINT = 2.5;
    /** Journals ask for 600 dots per inch. */
    private static final double PRINT_PIXELS_PER_POINT = 600 / 72.0;

    private static final double MOST_ROWS = 8000;

    private PngWriter() {}

    static byte[] write(Drawing drawing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(paint(drawing), "png", out);
        }
        return bytes.toByteArray();
    }

    private static BufferedImage paint(Drawing drawing) throws IOException {
        double density = drawing.style().print() ? PRINT_PIXELS_PER_POINT : PIXELS_PER_POINT;
        double scale = Math.min(density, MOST_ROWS / Math.max(drawing.height(), 2 * drawing.width()));
        BufferedImage image = new BufferedImage(
                (int) (drawing.width() * scale), (int) (drawing.height() * scale), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.scale(scale, scale);
        drawing.outlines().forEach(outline -> paint(outline, canvas));
        canvas.setColor(Color.BLACK);
        for (Drawing.Text text : drawing.texts()) {
            AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
            place.quadrantRotate(text.upright() ? -1 : 0);
            place.translate(-text.lead(), 0);
            canvas.fill(place.createTransformedShape(Typeface.outline(text.words(), text.size())));
        }
        canvas.dispose();
        return image;
    }

    private static void paint(Outline outline, Graphics2D canvas) {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(outline.x(0), outline.y(0));
        for (int i = 1; i < outline.points(); i++) {
            path.lineTo(outline.x(i), outline.y(i));
        }
        if (outline.fill() != Outline.OPEN) {
            path.closePath();
            canvas.setColor(new Color(outline.fill()));
            canvas.fill(path);
        }
        Pen pen = outline.pen();
        canvas.setColor(new Color(pen.colour()));
        canvas.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashes().isEmpty() ? null : pen.dashArray(),
                0));
        canvas.draw(path);
    }
}
