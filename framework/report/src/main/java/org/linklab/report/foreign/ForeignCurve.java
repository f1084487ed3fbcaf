package org.linklab.report.foreign;

import java.util.Comparator;
import java.util.List;
import org.linklab.api.Axis;
import org.linklab.api.text.TextFile;

/**
 * A curve that was measured elsewhere.
 *
 * @param file where it was read from
 * @param points by increasing x; their error counts are 0 where the file has none
 * @param n with {@code k}, the size of its code, as the user states it; 0 if that is not known
 */
public record ForeignCurve(String label, String file, Axis axis, List<Point> points, int n, int k) {
    /** Makes a curve of unknown size. */
    public ForeignCurve(String label, String file, Axis axis, List<Point> points) {
        this(label, file, axis, points, 0, 0);
    }
    /** The most points in one file. */
    public static final int MAX_POINTS = 20_000;

    /**
     * A point.
     *
     * @param frames with {@code errors}, 0 if the file does not say
     */
    public record Point(double x, double bler, long frames, long errors) {}

    public ForeignCurve {
        points = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    }

    /**
     * Reads the curves of a table: CSV, columns between blanks, or what AFF3CT or Sionna prints.
     *
     * @param wanted the axis to take where the file has several
     * @param assume whether to take that axis too where the file's own heading does not tell
     */
    public static List<ForeignCurve> read(TextFile file, Axis wanted, boolean assume) {
        Sheet sheet = BarTable.recognises(file) ? BarTable.read(file) : CsvFile.read(file);
        return new SheetCurves(sheet, wanted, assume).curves();
    }

    /** Returns this curve under another label. */
    public ForeignCurve labelled(String text) {
        return new ForeignCurve(text, file, axis, points, n, k);
    }

    /** Returns this as the curve of an (n,k) code. */
    public ForeignCurve sized(int length, int messageBits) {
        return new ForeignCurve(label, file, axis, points, length, messageBits);
    }
}
