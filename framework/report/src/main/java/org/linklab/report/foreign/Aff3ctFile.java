package org.linklab.report.foreign;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** What AFF3CT prints, with or without the metadata of its reference files: columns between bars, headed in comments. */
final class Aff3ctFile {
    private static final Pattern HEADING = Pattern.compile("(?i)\\| {0,20}FER {0,20}(\\||$)");
    private static final Splitter BARS = Splitter.on(Pattern.compile("\\|\\|?")).limit(Sheet.MAX_COLUMNS + 1);

    private Aff3ctFile() {}

    static boolean recognises(TextFile file) {
        return file.text().lines().anyMatch(line -> HEADING.matcher(line).find());
    }

    static Sheet read(TextFile file) {
        String title = Sheet.stem(file.name());
        List<Sheet.Row> rows = new ArrayList<>();
        Iterator<String> lines = file.text().lines().map(Names::trim).iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (rows.isEmpty() && line.toLowerCase(Locale.ROOT).startsWith("title=") && line.length() > 6) {
                title = Names.trim(line.substring(6));
            } else if (HEADING.matcher(line).find()) {
                if (!rows.isEmpty()) {
                    throw new BadInputException(
                            file.name() + ", line " + number + ": a second simulation starts; give each its own file");
                }
                rows.add(row(number, line.replace("#", "")));
            } else if (!rows.isEmpty() && !line.startsWith("#") && line.contains("|")) {
                Sheet.Row row = row(number, line);
                if (row.cells().size() < rows.get(0).cells().size()) {
                    throw new BadInputException(file.name() + ", line " + number + ": the row is cut short; delete it");
                }
                Sheet.add(rows, row, file.name());
            }
        }
        return new Sheet(file.name(), title, rows);
    }

    private static Sheet.Row row(int number, String line) {
        return new Sheet.Row(number, BARS.splitToStream(line).map(Names::trim).toList());
    }
}
