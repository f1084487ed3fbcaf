package org.linklab.simulation.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.TextFile;
import org.linklab.simulation.results.FigureRequest;

/**
 * Curves to be measured and shown together.
 *
 * @param title the user's text; may be empty
 * @param bounds the names of the bounds to draw
 * @param mlBound whether to show each curve's ML lower bound
 * @param targets the block error rates for which a report gives the x needed
 * @param out the run folder, if one is named
 * @param figures those to draw, besides the usual one
 */
public record Experiment(
        String title,
        List<Plan> plans,
        List<String> bounds,
        boolean mlBound,
        List<Double> targets,
        Optional<Path> out,
        OptionalInt threads,
        List<FigureRequest> figures) {
    /** Makes an experiment with the usual figure alone. */
    public Experiment(
            String title,
            List<Plan> plans,
            List<String> bounds,
            boolean mlBound,
            List<Double> targets,
            Optional<Path> out,
            OptionalInt threads) {
        this(title, plans, bounds, mlBound, targets, out, threads, List.of());
    }

    public Experiment {
        plans = List.copyOf(plans);
        figures = List.copyOf(figures);
        bounds = List.copyOf(bounds);
        targets = List.copyOf(targets);
    }

    /** Reads an experiment file. */
    public static Experiment read(Path file) {
        return read(file, new Settings());
    }

    /** Reads an experiment file, with flags that override it. */
    public static Experiment read(Path file, Settings flags) {
        return read(file, flags, warning -> {});
    }

    /** Reads an experiment file, with flags that override it, and says so if its encoding had to be guessed. */
    public static Experiment read(Path file, Settings flags, Consumer<String> warnings) {
        InputFile input = InputFile.read(Path.of(""), file.toString());
        TextFile text = input.text();
        input.encodingWarning().ifPresent(warnings);
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return parse(text, folder, flags);
    }

    /** Reads the text of an experiment file, such as "code: dp-128-64\nebn0: 1:0.5:3". */
    public static Experiment parse(String text) {
        return parse(new TextFile("the experiment", text), Path.of(""), new Settings());
    }

    /** Reads the text of an experiment file whose paths are relative to a folder. */
    public static Experiment parse(TextFile file, Path folder, Settings flags) {
        ExperimentFile content = ExperimentFile.parse(file, folder);
        return new ExperimentBuilder(content.top(), content.chains(), flags).build(content.figures());
    }

    /** Makes the experiment of flags alone. */
    public static Experiment of(Settings flags) {
        return new ExperimentBuilder(new Settings(), List.of(), flags).build(List.of());
    }
}
