package org.linklab.library.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.report.Comparison;
import org.linklab.report.foreign.CurveFile;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;

/** Gathers run folders and other people's curves into one comparison. */
public final class Sources {
    private record Sized(CurveFile curves, int n, int k) {}

    private final Map<String, RunRecord> runs = new LinkedHashMap<>();
    private final List<Sized> files = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Consumer<String> warnings;

    public Sources(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Returns whether a source is a file of curves, and not a run. */
    public static boolean isCurveFile(Path source) {
        return !source.endsWith(RunFolder.RECORD) && !Files.isDirectory(source);
    }

    /** Adds a run that has been read already. */
    public Sources add(String name, RunRecord run) {
        runs.put(name, run);
        return this;
    }

    /**
     * Adds a run folder or a file of curves.
     *
     * @param n with {@code k}, the size of a file's codes as the user typed it; both are empty if it is not known
     */
    public Sources add(Path source, String n, String k) {
        Path folder = source.endsWith(RunFolder.RECORD) ? source.resolveSibling("") : source;
        if (!seen.add(folder.toAbsolutePath().normalize())) {
            return this;
        }
        if (Files.isDirectory(folder)) {
            return add(folder.toString(), RunFolder.read(folder));
        }
        if (!Files.exists(source)) {
            throw new BadInputException("there is no run folder or file " + source);
        }
        if (n.isBlank() != k.isBlank()) {
            throw new BadInputException("the size of a curve is its n and its k; give both");
        }
        int length = n.isBlank() ? 0 : size("n", n, ChainResolver.MAX_LENGTH);
        files.add(new Sized(CurveFile.open(source), length, k.isBlank() ? 0 : size("k", k, length)));
        return this;
    }

    private static int size(String name, String text, int most) {
        try {
            return (int) Numbers.whole(text, 1, most);
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    /**
     * Reads the files' curves, and puts all side by side.
     *
     * @param named what x is, in files whose headings do not say
     * @param notes takes a line for each curve that a file holds
     */
    public Comparison comparison(Bounds installed, Optional<Axis> named, Consumer<String> notes) {
        Axis axis = named.orElseGet(
                () -> Comparison.merge(runs, List.of(), installed).axis());
        List<ForeignCurve> curves = new ArrayList<>();
        for (Sized file : files) {
            for (ForeignCurve curve : file.curves.curves(axis, named.isPresent(), warnings)) {
                notes.accept(file.curves.name() + ": '" + Names.brief(curve.label()) + "', "
                        + curve.points().size() + " points against "
                        + curve.axis().title() + (file.n == 0 ? "" : ", as a (" + file.n + "," + file.k + ") code"));
                curves.add(curve.sized(file.n, file.k));
            }
        }
        Comparison merged = Comparison.merge(runs, curves, installed);
        if (named.isPresent() && merged.axis() != axis) {
            throw new BadInputException("--axis is " + axis.key() + ", but the curves say that they are against "
                    + merged.axis().title() + "; it does not convert them, so leave it out");
        }
        return merged;
    }
}
