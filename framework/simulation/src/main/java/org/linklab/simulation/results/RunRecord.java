package org.linklab.simulation.results;

import java.util.List;

/**
 * The content of {@code run.json}. {@code RunFolder.read(folder)} loads one.
 *
 * @param format the version of the file format
 * @param title the user's text; may be empty
 * @param series all on the same axis
 * @param mlBound whether plots and tables show each series' ML lower bound
 * @param targets the block error rates for which a report gives the x needed; empty for its own choice
 * @param figures those that the run draws, besides the usual one
 */
public record RunRecord(
        int format,
        String title,
        List<Series> series,
        List<Curve> bounds,
        boolean mlBound,
        List<Double> targets,
        Provenance provenance,
        List<FigureRequest> figures) {
    /** The format that this version writes. */
    public static final int FORMAT = 3;

    /** Makes a record with the usual figure alone. */
    public RunRecord(
            int format,
            String title,
            List<Series> series,
            List<Curve> bounds,
            boolean mlBound,
            List<Double> targets,
            Provenance provenance) {
        this(format, title, series, bounds, mlBound, targets, provenance, List.of());
    }

    public RunRecord {
        figures = List.copyOf(figures);
        series = List.copyOf(series);
        bounds = List.copyOf(bounds);
        targets = List.copyOf(targets);
    }
}
