package org.linklab.lab.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.linklab.api.BadInputException;
import org.linklab.lab.workspace.Workspace;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.Series;

/**
 * The run folders of a workspace, newest first.
 *
 * @param more how many older ones were left out
 */
public record RunList(String workspace, List<Entry> runs, int more) {
    private static final int MAX_DEPTH = 4;
    private static final int MAX_RUNS = 500;

    /** A run folder, or in {@code fault} why it cannot be opened. */
    public record Entry(String name, String title, List<String> curves, long modified, boolean active, String fault) {}

    public static RunList of(Workspace workspace, Runs runs) {
        Map<String, Long> found = find(workspace);
        List<Entry> entries = found.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MAX_RUNS)
                .map(run -> entry(run.getKey(), run.getValue(), runs))
                .toList();
        return new RunList(workspace.root().toString(), entries, found.size() - entries.size());
    }

    private static Entry entry(String name, long modified, Runs runs) {
        try {
            Runs.State state = runs.state(name);
            List<String> labels =
                    state.record().series().stream().map(Series::label).toList();
            return new Entry(
                    name,
                    state.record().title(),
                    labels,
                    modified,
                    state.progress().isPresent(),
                    "");
        } catch (BadInputException e) {
            return new Entry(name, "", List.of(), modified, false, String.valueOf(e.getMessage()));
        }
    }

    /** Returns when each run was last saved. Links are not followed, and unreadable folders are passed over. */
    private static Map<String, Long> find(Workspace workspace) {
        Map<String, Long> found = new TreeMap<>();
        try {
            Files.walkFileTree(workspace.root(), Set.of(), MAX_DEPTH, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.endsWith(RunFolder.RECORD) && attributes.isRegularFile()) {
                        found.put(
                                workspace.nameOf(Objects.requireNonNull(file.getParent())),
                                attributes.lastModifiedTime().toMillis());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + workspace.root(), e);
        }
        return found;
    }
}
