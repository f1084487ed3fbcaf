package org.linklab.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;
import org.linklab.report.plot.Plot;
import org.linklab.simulation.results.WriteFailure;

/**
 * The folder of a report that merges several sources. It lists them, and is written again only by a report that has
 * them all, so no other results are lost.
 */
public final class ReportFolder {
    private static final String SOURCES = "sources.txt";
    private static final List<String> COST = List.of("cost.svg", "cost.png", "cost.pdf", "cost.tex");
    private static final List<String> ALWAYS = List.of(
            "results.csv", "targets.csv", "report.html", "bler.svg", "bler.png", "bler.pdf", "bler.tex", "bler.csv");

    private final Path path;
    private final List<String> sources;

    private ReportFolder(Path path, List<Path> sources) {
        this.path = path;
        Path base = path.toAbsolutePath().normalize();
        this.sources = sources.stream()
                .map(source -> source.toAbsolutePath().normalize())
                .map(source -> Objects.equals(source.getRoot(), base.getRoot()) ? base.relativize(source) : source)
                .map(Path::toString)
                .distinct()
                .toList();
    }

    /** Returns the folder asked for, or throws {@link BadInputException} if it holds other results. */
    public static ReportFolder at(Path path, List<Path> sources) {
        ReportFolder folder = new ReportFolder(path, sources);
        folder.obstacle().ifPresent(reason -> {
            throw new BadInputException(path + " " + reason + "; give another --out");
        });
        return folder;
    }

    /** Returns the first of NAME, NAME-2, NAME-3 and so on that holds no other results. */
    public static ReportFolder near(Path path, List<Path> sources) {
        ReportFolder folder = new ReportFolder(path, sources);
        for (int number = 2; folder.obstacle().isPresent(); number++) {
            folder = new ReportFolder(path.resolveSibling(path.getFileName() + "-" + number), sources);
        }
        return folder;
    }

    public Path path() {
        return path;
    }

    private Optional<String> obstacle() {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            return Optional.of("is a file");
        }
        if (Files.exists(path.resolve("run.json"))) {
            return Optional.of("holds a run, whose files are its own");
        }
        List<String> written = Stream.concat(ALWAYS.stream(), COST.stream()).toList();
        if (!Collections.disjoint(sources, written)) {
            return Optional.of("holds a source that the report would replace");
        }
        if (Files.exists(path.resolve(SOURCES))) {
            return sources.containsAll(
                            TextFile.read(path, SOURCES).text().lines().toList())
                    ? Optional.empty()
                    : Optional.of("holds a report of other results");
        }
        return written.stream()
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .map(name -> "already holds " + name);
    }

    /** Writes what {@link RunReport} does, the table of targets, and the cost plot for pgfplots. Returns its warnings. */
    public List<String> write(Comparison comparison, Optional<Plot> cost) {
        try {
            Files.createDirectories(path);
            RunReport.text(path.resolve(SOURCES), String.join("\n", sources) + "\n");
            for (String stale : cost.isEmpty() ? COST : List.<String>of()) {
                Files.deleteIfExists(path.resolve(stale));
            }
        } catch (IOException e) {
            throw WriteFailure.of(path, e);
        }
        RunReport.text(
                path.resolve("targets.csv"),
                TargetTable.of(comparison, Table.Format.CSV).write(Table.Format.CSV));
        cost.ifPresent(
                plot -> RunReport.text(path.resolve("cost.tex"), plot.figure().tex()));
        return RunReport.write(comparison, cost, path);
    }
}
