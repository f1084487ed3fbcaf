package org.linklab.report.figure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linklab.report.RunReport;
import org.linklab.report.plot.PgfplotsWriter;
import org.linklab.simulation.results.FigureRequest;

/** Saves figures. Their names are common ones, so a file that linklab did not write is left as it is. */
public final class FigureFiles {
    private FigureFiles() {}

    /** Writes every format, and returns a sentence about each that was not written. */
    public static List<String> write(Illustration figure, Path folder) {
        Path tex = folder.resolve(figure.name() + ".tex");
        // Every run folder has its bler plots. Those of another name are known by their picture for pgfplots.
        boolean known = figure.name().equals(FigureRequest.BLER) || startsWith(tex, PgfplotsWriter.HEAD);
        List<String> warnings = new ArrayList<>();
        for (String format : Illustration.FORMATS) {
            Path file = folder.resolve(figure.name() + "." + format);
            boolean own = switch (format) {
                case "tex" -> startsWith(file, PgfplotsWriter.HEAD);
                case "csv" -> known && startsWith(file, String.join(",", Illustration.COLUMNS));
                default -> known;
            };
            if (!own && Files.exists(file)) {
                warnings.add(
                        file + " is not linklab's, and was left as it is; move it, or give the figure another name");
                if (!known) {
                    return warnings;
                }
            }
        }
        for (String format : Illustration.FORMATS) {
            Path file = folder.resolve(figure.name() + "." + format);
            if (warnings.stream().noneMatch(warning -> warning.startsWith(file + " "))) {
                RunReport.file(file, () -> figure.bytes(format)).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private static boolean startsWith(Path file, String head) {
        byte[] wanted = head.strip().getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(wanted.length), wanted);
        } catch (IOException e) {
            return false;
        }
    }
}
