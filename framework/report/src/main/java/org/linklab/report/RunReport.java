package org.linklab.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linklab.report.plot.Drawing;
import org.linklab.report.plot.NoGraphicsException;
import org.linklab.report.plot.Plot;
import org.linklab.simulation.results.AtomicFile;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.WriteFailure;

/** Writes the files that people read. Each is replaced atomically. */
public final class RunReport {
    private RunReport() {}

    /**
     * Writes results.csv, report.html, and bler.svg, .png and .pdf into a folder that exists.
     *
     * @return a sentence for the user about each file that this Java runtime could not draw
     * @throws UncheckedIOException if a file cannot be written
     */
    public static List<String> write(RunRecord run, Path folder) {
        return write(Comparison.of(run), Optional.empty(), folder);
    }

    /** Writes the same files for a comparison, and cost.svg, .png and .pdf if there is a plot of cost. */
    public static List<String> write(Comparison comparison, Optional<Plot> cost, Path folder) {
        text(folder.resolve("results.csv"), ResultTable.full(comparison).write(Table.Format.CSV));
        text(folder.resolve("report.html"), HtmlReport.write(comparison, cost.map(Plot::draw)));
        List<String> warnings = new ArrayList<>(plot(BlerPlot.of(comparison).draw(), folder, "bler"));
        cost.ifPresent(plot -> warnings.addAll(plot(plot.draw(), folder, "cost")));
        return warnings;
    }

    /** Writes a drawing as NAME.svg, NAME.png and NAME.pdf, and returns a sentence about each that could not be drawn. */
    public static List<String> plot(Drawing drawing, Path folder, String name) {
        List<String> warnings = new ArrayList<>();
        for (String ending : List.of(".svg", ".png", ".pdf")) {
            Path file = folder.resolve(name + ending);
            try {
                drawing.write(file);
            } catch (NoGraphicsException e) {
                warnings.add(file + " was not written: " + e.getMessage());
            } catch (IOException e) {
                throw unwritable(file, e);
            }
        }
        return warnings;
    }

    /** Writes a drawing in the format that the file's ending names. */
    public static void plot(Drawing drawing, Path file) {
        try {
            drawing.write(file);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Replaces a text file. */
    public static void text(Path file, String text) {
        try {
            AtomicFile.write(file, text);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static UncheckedIOException unwritable(Path file, IOException cause) {
        String fix = cause instanceof NoGraphicsException ? "" : "; check the free space and the folder's permissions";
        return new UncheckedIOException("cannot write " + file + ": " + WriteFailure.reason(cause) + fix, cause);
    }
}
