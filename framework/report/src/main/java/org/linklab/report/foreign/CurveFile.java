package org.linklab.report.foreign;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.arrays.ArrayFile;
import org.linklab.arrays.Saved;
import org.linklab.arrays.ZipArchive;

/**
 * A file of curves. Its format is told from its content.
 *
 * @param name what to call it in messages
 * @param beside opens the files that it names
 */
public record CurveFile(String name, InputFile content, FileSource beside) {
    private static final Pattern OCTAVE_VARIABLE = Pattern.compile("(?m)^# name: ");
    /** Advice for formats that are not read, by how their files start. */
    private static final Map<String, String> UNREAD = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "is an old or an encrypted Office file; save it as .xlsx or CSV",
            "%PDF", "is a PDF; give the figure's source, or its points from a plot digitiser",
            "\u0089PNG", "is a picture; give its points from a plot digitiser",
            "\u00ff\u00d8\u00ff", "is a picture; give its points from a plot digitiser",
            "\u0089HDF", "is an HDF5 file; save it with -v7, with numpy.savez, or as CSV",
            "\u0080", "is a Python pickle; save it with numpy.savez, or as JSON or CSV");

    /** Opens a file. It may name files in its own folder and below that, and no others, since it is somebody else's. */
    public static CurveFile open(Path path) {
        Path folder = path.toAbsolutePath().normalize().resolveSibling("");
        return new CurveFile(
                path.toString(), InputFile.read(Path.of(""), path.toString()), name -> within(folder, name));
    }

    /** A paper names a file from its main document, so the name may start with the folders that lead to the figure. */
    private static InputFile within(Path folder, String name) {
        try {
            Path named = Path.of(name).normalize();
            for (int skipped = 0; skipped < named.getNameCount() && !named.isAbsolute(); skipped++) {
                Path file = folder.resolve(named.subpath(skipped, named.getNameCount()));
                if ((skipped == 0 || folder.endsWith(named.subpath(0, skipped)))
                        && Files.isRegularFile(file)
                        && file.toRealPath().startsWith(folder.toRealPath())) {
                    return InputFile.read(folder, folder.relativize(file).toString());
                }
            }
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException("cannot open " + Names.brief(name) + "; check its name and permissions", e);
        }
        throw new BadInputException("there is no file " + Names.brief(name) + " in " + folder + "; only files in that"
                + " folder and below it are opened, so copy the figure to where the paper's main file is");
    }

    /**
     * Reads the curves.
     *
     * @param wanted the axis to take where the file has several
     * @param assume whether to take that axis too where the file's own heading does not tell
     * @param warnings hears of each part of the file that is left out
     */
    public List<ForeignCurve> curves(Axis wanted, boolean assume, Consumer<String> warnings) {
        Parts parts = new Parts(name, beside, wanted, assume, warnings);
        byte[] bytes = content.bytes();
        refuseUnread(new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1));
        if (content.isText() && !ZipArchive.recognises(bytes)) {
            readText(content.text(), parts);
            content.encodingWarning().ifPresent(warnings);
        } else if (ZipArchive.recognises(bytes) && !ArrayFile.recognises(bytes)) {
            Workbook.read(name, bytes, parts);
        } else {
            Map<String, Saved> variables;
            try {
                variables = ArrayFile.read(bytes, true);
            } catch (BadInputException e) {
                throw e.at(name);
            }
            SavedCurves.read(name, new Saved.Fields(variables), parts);
        }
        return parts.curves();
    }

    private void refuseUnread(String head) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".fig")) {
            throw new BadInputException(name + " is a figure; save the XData and YData of its lines as ebn0 and bler in"
                    + " a .mat file, or export it with matlab2tikz");
        }
        UNREAD.forEach((start, advice) -> {
            if (head.startsWith(start)) {
                throw new BadInputException(name + " " + advice);
            }
        });
    }

    private void readText(TextFile text, Parts parts) {
        if (OwnTable.recognises(text)) {
            parts.add("", () -> CsvFile.exactly(text));
        } else if (JsonFile.recognises(text)) {
            SavedCurves.read(name, JsonFile.read(text), parts);
        } else if (PgfplotsFile.recognises(text)) {
            PgfplotsCurves.read(text, parts);
        } else if (OCTAVE_VARIABLE.matcher(text.text()).results().count() > 1) {
            throw new BadInputException(name + " is in Octave's own text format; save it with -v7");
        } else {
            Optional<Saved> variables = Assignments.read(text);
            if (variables.isPresent()) {
                SavedCurves.read(name, variables.get(), parts);
            } else {
                parts.add("", () -> BarTable.recognises(text) ? BarTable.read(text) : CsvFile.read(text, parts::warn));
            }
        }
    }
}
