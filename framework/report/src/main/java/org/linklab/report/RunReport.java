package org.linklab.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.BadInputException;
import org.linklab.report.figure.FigureFiles;
import org.linklab.report.figure.Illustration;
import org.linklab.report.plot.Drawing;
import org.linklab.report.plot.NoGraphicsException;
import org.linklab.report.plot.Plot;
import org.linklab.simulation.results.AtomicFile;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.WriteFailure;

/** Writes the files that people read. Each is replaced atomically. */
public final class RunReport {
    private RunReport() {}

    /** The content of a file, which this Java may be unable to draw. */
    public interface Content {
        byte[] bytes() throws IOException;
    }

    /**
     * Writes results.csv, report.html, and each figure in each format, into a folder that exists.
     *
     * @return a sentence for the user about each figure that is incomplete or was not drawn
     * @throws UncheckedIOException if a file cannot be written
     */
    public static List<String> write(RunRecord run, Bounds installed, Path folder) {
        return write(Comparison.of(run, installed), Optional.empty(), folder);
    }

    /** Writes the same files for a comparison, and cost.svg, .png and .pdf if there is a plot of cost. */
    public static List<String> write(Comparison comparison, Optional<Plot> cost, Path folder) {
        text(folder.resolve("results.csv"), ResultTable.full(comparison).write(Table.Format.CSV));
        List<String> warnings = new ArrayList<>();
        List<Illustration> figures = figures(comparison, warnings);
        text(folder.resolve("report.html"), HtmlReport.write(comparison, figures, cost.map(Plot::draw)));
        for (Illustration figure : figures) {
            warnings.addAll(FigureFiles.write(figure, folder));
            figure.lack().ifPresent(warnings::add);
        }
        cost.ifPresent(plot -> warnings.addAll(plot(plot.draw(), folder, "cost")));
        return warnings;
    }

    private static List<Illustration> figures(Comparison comparison, List<String> warnings) {
        List<Illustration> figures = new ArrayList<>();
        for (FigureRequest request : Illustration.requests(comparison)) {
            try {
                figures.add(new Illustration(comparison, request, List.of()));
            } catch (BadInputException e) {
                warnings.add("the figure " + request.name() + " was not drawn: " + e.getMessage());
            }
        }
        return figures;
    }

    /** Returns the text of report.html. */
    public static String html(Comparison comparison) {
        return HtmlReport.write(comparison, figures(comparison, new ArrayList<>()), Optional.empty());
    }

    /** Replaces a file, or returns a sentence that says why this Java cannot draw it. */
    public static Optional<String> file(Path file, Content content) {
        try {
            AtomicFile.write(file, content.bytes());
            return Optional.empty();
        } catch (NoGraphicsException e) {
            return Optional.of(file + " was not written: " + e.getMessage());
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Writes a drawing as NAME.svg, NAME.png and NAME.pdf, and returns a sentence about each that could not be drawn. */
    public static List<String> plot(Drawing drawing, Path folder, String name) {
        return Stream.of("svg", "png", "pdf")
                .flatMap(format -> file(folder.resolve(name + "." + format), () -> drawing.bytes(format)).stream())
                .toList();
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
