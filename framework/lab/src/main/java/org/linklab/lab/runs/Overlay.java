package org.linklab.lab.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.lab.workspace.Workspace;
import org.linklab.library.runs.Sources;
import org.linklab.report.Comparison;
import org.linklab.simulation.results.RunRecord;

/**
 * Another run, or a file of somebody's curves, that is drawn with the open run. It is never saved with it.
 *
 * @param name from the workspace
 * @param n with {@code k}, the size of a file's codes; may be empty
 */
public record Overlay(String name, String n, String k) {
    /** Returns a run with overlays beside it. The run's own series come first. A file may draw warnings. */
    public static Comparison beside(
            String name,
            RunRecord run,
            List<Overlay> overlays,
            Workspace workspace,
            Runs runs,
            Bounds installed,
            Consumer<String> warnings) {
        Sources sources = new Sources(warnings).add(name, run);
        for (Overlay overlay : overlays) {
            Path path = workspace.runFolder(overlay.name);
            if (Files.isDirectory(path)) {
                sources.add(
                        overlay.name,
                        overlay.name.equals(name)
                                ? run
                                : runs.state(overlay.name).record());
            } else {
                sources.add(path, overlay.n, overlay.k);
            }
        }
        Comparison merged = sources.comparison(installed, Optional.empty(), note -> {});
        return merged.with(run.title(), merged.mlBound(), merged.targets()).drawing(run.figures());
    }
}
