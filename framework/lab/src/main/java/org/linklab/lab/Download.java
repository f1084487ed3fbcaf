package org.linklab.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.linklab.api.text.Names;
import org.linklab.lab.runs.StoredRecipe;
import org.linklab.report.Comparison;
import org.linklab.report.ResultTable;
import org.linklab.report.RunReport;
import org.linklab.report.Table;
import org.linklab.report.TargetTable;
import org.linklab.report.figure.Illustration;
import org.linklab.report.figure.Quantity;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Series;

/** The files that the page offers. They are made from the counts of the moment, so no file of a folder is ever served. */
final class Download {
    /** A file of this stem is the figure that the request describes, and one of the other the run's usual plot. */
    private static final String FIGURE = "figure";

    private static final List<String> FILES = Stream.concat(
                    Stream.of("results.csv", "targets.csv", "experiment.yaml", "report.html"),
                    Stream.of(FigureRequest.BLER, FIGURE)
                            .flatMap(stem -> Illustration.FORMATS.stream().map(format -> stem + "." + format)))
            .toList();

    private Download() {}

    /** Makes a file. The curves with a hidden label are left out of a figure, and out of nothing else. */
    static Reply of(String file, StoredRecipe recipe, Comparison shown, FigureRequest request, List<String> hidden) {
        String name = Names.choose("file", file, FILES);
        return switch (name) {
            case "results.csv" ->
                text(name, ResultTable.of(recipe.run(), Table.Format.CSV).write(Table.Format.CSV));
            case "targets.csv" ->
                text(name, TargetTable.of(shown, Table.Format.CSV).write(Table.Format.CSV));
            case "experiment.yaml" -> text(name, recipe.repeatingFile());
            case "report.html" -> text(name, RunReport.html(shown));
            default ->
                figure(
                        shown,
                        name.startsWith(FIGURE) ? request : FigureRequest.USUAL,
                        hidden,
                        name.substring(name.indexOf('.') + 1));
        };
    }

    /** Lays a figure out. Without a quantity, it shows what the page's plot does. */
    static Illustration illustration(Comparison shown, FigureRequest request, List<String> hidden) {
        boolean silent = !shown.series().isEmpty() && shown.series().stream().allMatch(Series::noiseOnly);
        return new Illustration(
                shown,
                silent && request.get("y").isEmpty() ? request.with("y", Quantity.FALSE_ALARM) : request,
                hidden);
    }

    private static Reply figure(Comparison shown, FigureRequest request, List<String> hidden, String format) {
        Illustration figure = illustration(shown, request, hidden);
        try {
            return attachment(figure.name() + "." + format, figure.bytes(format));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot draw the figure: " + e.getMessage(), e);
        }
    }

    private static Reply text(String name, String content) {
        return attachment(name, content.getBytes(StandardCharsets.UTF_8));
    }

    private static Reply attachment(String name, byte[] content) {
        return Reply.file(name, content).with("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }
}
