package org.linklab.lab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.util.Fields;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.BadInputException;
import org.linklab.kernel.PluginJar;
import org.linklab.lab.runs.Overlay;
import org.linklab.lab.runs.RunView;
import org.linklab.lab.runs.Runs;
import org.linklab.lab.runs.StoredRecipe;
import org.linklab.lab.workspace.Workspace;
import org.linklab.report.Comparison;
import org.linklab.report.Table;
import org.linklab.report.TargetTable;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.results.FigureRequest;

/** A request about one run, with the overlays, the hidden curves and the figure that the page has for it. */
final class RunQuery {
    /** What the curves need for the targets, as rows of text; and what is wrong with the figure, or missing from it. */
    record Study(List<String> columns, List<List<String>> rows, String fault, String note) {}

    private static final int MAX_OVERLAYS = 20;

    private final Fields query;
    private final Workspace workspace;
    private final Runs runs;
    private final Bounds bounds;
    private final Runs.State state;
    private final Set<String> warnings = new LinkedHashSet<>();

    RunQuery(Fields query, Workspace workspace, Runs runs, Bounds bounds) {
        this.bounds = bounds;
        this.query = query;
        this.workspace = workspace;
        this.runs = runs;
        state = runs.state(value("run"));
    }

    private String value(String key) {
        return Objects.requireNonNullElse(query.getValue(key), "").strip();
    }

    /** Each overlay comes as "n|k|name". */
    private Comparison shown() {
        List<Overlay> overlays = query.getValuesOrEmpty("overlay").stream()
                .map(text -> text.split("\\|", 3))
                .filter(parts -> parts.length == 3)
                .map(parts -> new Overlay(parts[2], parts[0], parts[1]))
                .toList();
        if (overlays.size() > MAX_OVERLAYS) {
            throw new BadInputException("a plot takes at most " + MAX_OVERLAYS + " overlays; remove some");
        }
        Comparison shown =
                Overlay.beside(value("run"), state.record(), overlays, workspace, runs, bounds, warnings::add);
        List<Double> targets =
                FigureRequest.USUAL.with("target", value("target")).numbers("target");
        return targets.isEmpty() ? shown : shown.with(shown.title(), shown.mlBound(), targets);
    }

    private FigureRequest figure() {
        FigureRequest request = FigureRequest.USUAL;
        for (Key<?> key : Key.FIGURE) {
            request = request.with(key.word(), value(key.word()));
        }
        return request;
    }

    /** An overlay that cannot be read is said so, and does not keep the run from being shown. */
    RunView view(Set<PluginJar> installed) {
        try {
            return view(shown(), installed);
        } catch (BadInputException e) {
            warnings.add("The overlays are not shown: " + e.getMessage());
            return view(Comparison.of(state.record(), bounds), installed);
        }
    }

    private RunView view(Comparison shown, Set<PluginJar> installed) {
        List<String> notes =
                Stream.concat(state.notes().stream(), warnings.stream()).toList();
        return RunView.of(new Runs.State(state.record(), state.progress(), notes), shown, installed);
    }

    Study study() {
        List<String> columns = List.of();
        List<List<String>> rows = List.of();
        try {
            Comparison shown = shown();
            Table table = TargetTable.of(shown);
            columns = table.columns();
            rows = table.rows().stream()
                    .map(row -> row.stream().map(Object::toString).toList())
                    .toList();
            return new Study(
                    columns,
                    rows,
                    "",
                    Download.illustration(shown, figure(), query.getValuesOrEmpty("hide"))
                            .lack()
                            .orElse(""));
        } catch (BadInputException e) {
            return new Study(columns, rows, String.valueOf(e.getMessage()), "");
        }
    }

    Reply download(Set<PluginJar> installed) {
        return Download.of(
                value("file"),
                new StoredRecipe(state.record(), installed),
                shown(),
                figure(),
                query.getValuesOrEmpty("hide"));
    }
}
