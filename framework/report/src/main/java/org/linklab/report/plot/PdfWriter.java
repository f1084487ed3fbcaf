package org.linklab.report.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as one page of vector PDF, with its font embedded, as journals ask. */
final class PdfWriter {
    private static final int ROUND_JOIN = 1;

    private final PDPageContentStream page;
    private final double height;

    private PdfWriter(PDPageContentStream page, double height) {
        this.page = page;
        this.height = height;
    }

    static byte[] write(Drawing drawing) throws IOException {
        try (PDDocument document = new PDDocument();
                TrueTypeFont typeface = Typeface.load()) {
            // No ligatures, so that text is as wide as the layout measured it.
            typeface.setEnableGsub(false);
            PDFont font = PDType0Font.load(document, typeface, true);
            PDPage sheet = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(sheet);
            document.getDocumentInformation().setTitle(drawing.title());
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                new PdfWriter(page, drawing.height()).paint(drawing, font);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.setDocumentId(0L);
            // Object streams need PDF 1.5 or later, of which pdfTeX warns.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private void paint(Drawing drawing, PDFont font) throws IOException {
        page.setLineJoinStyle(ROUND_JOIN);
        for (Outline outline : drawing.outlines()) {
            paint(outline);
        }
        page.setNonStrokingColor(0f);
        for (Drawing.Text text : drawing.texts()) {
            float x = (float) text.x();
            float y = (float) (height - text.y());
            float lead = (float) text.lead();
            page.beginText();
            page.setFont(font, (float) text.size());
            page.setTextMatrix(
                    text.upright() ? new Matrix(0, 1, -1, 0, x, y - lead) : new Matrix(1, 0, 0, 1, x - lead, y));
            page.showText(Typeface.printable(text.words()));
            page.endText();
        }
    }

    private void paint(Outline outline) throws IOException {
        Pen pen = outline.pen();
        page.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
        page.setLineWidth((float) pen.width());
        page.setLineDashPattern(pen.dashArray(), 0);
        if (outline.fill() != Outline.OPEN) {
            page.setNonStrokingColor(part(outline.fill(), 16), part(outline.fill(), 8), part(outline.fill(), 0));
        }
        page.moveTo((float) outline.x(0), (float) (height - outline.y(0)));
        for (int i = 1; i < outline.points(); i++) {
            page.lineTo((float) outline.x(i), (float) (height - outline.y(i)));
        }
        if (outline.fill() == Outline.OPEN) {
            page.stroke();
        } else {
            page.closeAndFillAndStroke();
        }
    }

    private static float part(int rgb, int shift) {
        return ((rgb >> shift) & 0xFF) / 255f;
    }
}
