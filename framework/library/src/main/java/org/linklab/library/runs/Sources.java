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
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.report.Comparison;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;

/** Reads run folders and other people's curves into one comparison. */
public final class Sources {
    private Sources() {}

    /**
     * Reads the sources.
     *
     * @param named what x is, in files whose headings do not say
     * @param notes takes a line for each curve that a file holds
     */
    public static Comparison read(
            List<Path> sources, Optional<Axis> named, Consumer<String> notes, Consumer<String> warnings) {
        Map<String, RunRecord> runs = new LinkedHashMap<>();
        List<TextFile> files = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path source : sources) {
            Path folder = source.endsWith("run.json") ? source.resolveSibling("") : source;
            if (!seen.add(folder.toAbsolutePath().normalize())) {
                continue;
            }
            if (Files.isDirectory(folder)) {
                runs.put(folder.toString(), RunFolder.read(folder));
            } else if (Files.exists(source)) {
                InputFile file = InputFile.read(Path.of(""), source.toString());
                files.add(file.text());
                file.encodingWarning().ifPresent(warnings);
            } else {
                throw new BadInputException("there is no run folder or file " + source);
            }
        }
        Axis axis = named.orElseGet(() -> Comparison.merge(runs, List.of()).axis());
        List<ForeignCurve> curves = new ArrayList<>();
        for (TextFile file : files) {
            for (ForeignCurve curve : ForeignCurve.read(file, axis, named.isPresent())) {
                notes.accept(file.name() + ": '" + Names.brief(curve.label()) + "', "
                        + curve.points().size() + " points against "
                        + curve.axis().title());
                curves.add(curve);
            }
        }
        Comparison merged = Comparison.merge(runs, curves);
        if (named.isPresent() && merged.axis() != axis) {
            throw new BadInputException("--axis is " + axis.key() + ", but the curves say that they are against "
                    + merged.axis().title() + "; it does not convert them, so leave it out");
        }
        return merged;
    }
}
