package org.linklab.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.lab.runs.StoredRecipe;
import org.linklab.report.BlerPlot;
import org.linklab.report.Comparison;
import org.linklab.report.ResultTable;
import org.linklab.report.RunReport;
import org.linklab.report.Table;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/** The files that the page offers. They are made from the counts of the moment, so no file of a folder is ever served. */
final class Download {
    private static final List<String> FILES =
            List.of("results.csv", "experiment.yaml", "report.html", "bler.svg", "bler.png", "bler.pdf");

    /** The page's one legend entry for every curve's ML lower bound. */
    private static final String ML_BOUNDS = "ML lower bounds";

    private Download() {}

    /** Makes a file. The curves with a hidden label are left out of a figure, and out of nothing else. */
    static Reply of(String file, StoredRecipe recipe, List<String> hidden) {
        String name = Names.choose("file", file, FILES);
        RunRecord run = recipe.run();
        byte[] content = switch (name) {
            case "results.csv" ->
                ResultTable.of(run, Table.Format.CSV).write(Table.Format.CSV).getBytes(StandardCharsets.UTF_8);
            case "experiment.yaml" -> recipe.repeatingFile().getBytes(StandardCharsets.UTF_8);
            case "report.html" -> written(name, folder -> RunReport.write(run, folder));
            default ->
                written(
                        name,
                        folder -> RunReport.plot(
                                BlerPlot.of(Comparison.of(without(run, hidden))).draw(), folder.resolve(name)));
        };
        return Reply.file(name, content).with("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    private static RunRecord without(RunRecord run, List<String> hidden) {
        List<Series> series = run.series().stream()
                .filter(each -> !hidden.contains(each.label()))
                .toList();
        if (series.isEmpty()) {
            throw new BadInputException("every curve is hidden; show one for the figure");
        }
        return new RunRecord(
                run.format(),
                run.title(),
                series,
                run.bounds().stream()
                        .filter(each -> !hidden.contains(each.label()))
                        .toList(),
                run.mlBound() && !hidden.contains(ML_BOUNDS),
                run.targets(),
                run.provenance());
    }

    private static byte[] written(String name, Consumer<Path> writer) {
        try {
            Path folder = Files.createTempDirectory("linklab");
            try {
                writer.accept(folder);
                return Files.readAllBytes(folder.resolve(name));
            } finally {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make " + name + " in the temporary folder: " + e.getMessage(), e);
        }
    }
}
