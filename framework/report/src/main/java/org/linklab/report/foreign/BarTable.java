package org.linklab.report.foreign;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** Columns between bars: what AFF3CT and Sionna print, AFF3CT's reference files, and Markdown. */
final class BarTable {
    private static final Splitter BARS = Splitter.on(Pattern.compile("\\|\\|?")).limit(Sheet.MAX_COLUMNS + 1);
    private static final Pattern RULE = Pattern.compile("[-=+:|\\h]*");
    private static final Pattern CHANNEL = Pattern.compile("(?:\\*\\* Type\\h*=\\h*|--chn-type\\W{1,3})(BEC|BSC)\\b");

    private BarTable() {}

    static boolean recognises(TextFile file) {
        return file.text().lines().anyMatch(BarTable::isHeader);
    }

    /** A label in a CSV file may have bars too, but its line also has the separator. */
    private static boolean isHeader(String line) {
        return line.indexOf('|') >= 0
                && (line.startsWith("|") || line.chars().noneMatch(c -> c == ',' || c == ';'))
                && cells(line).stream().map(Heading::of).anyMatch(heading -> heading.isX() || heading == Heading.BLER);
    }

    static Sheet read(TextFile file) {
        String title = Sheet.stem(file.name());
        List<Sheet.Row> rows = new ArrayList<>();
        Iterator<String> lines = file.text().lines().map(Names::trim).iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            String place = file.name() + ", line " + number;
            if (rows.isEmpty() && line.toLowerCase(Locale.ROOT).startsWith("title=") && line.length() > 6) {
                title = Names.trim(line.substring(6));
            } else if (isHeader(line)) {
                if (rows.size() > 1) {
                    throw new BadInputException(place + ": a second simulation starts; give each its own file");
                }
                rows = new ArrayList<>(List.of(new Sheet.Row(number, headings(line, file))));
            } else if (!rows.isEmpty() && isRow(line)) {
                List<String> cells = cells(line);
                if (cells.size() < rows.get(0).cells().size()) {
                    throw new BadInputException(place + ": the row is cut short; delete it");
                }
                Sheet.add(rows, new Sheet.Row(number, cells), file.name());
            }
        }
        return Sheet.of(file.name(), title, rows);
    }

    /** Sionna writes a point's line again and again while it works on it, and lists the points that it skips. */
    private static boolean isRow(String line) {
        return line.contains("|")
                && !line.startsWith("#")
                && !RULE.matcher(line).matches()
                && !line.contains("iter: ")
                && !line.endsWith("not simulated");
    }

    /** AFF3CT's EP is the probability of an erasure or of a crossover, as its channel has it. */
    private static List<String> headings(String line, TextFile file) {
        Matcher channel = CHANNEL.matcher(file.text());
        String event = !channel.find() ? "EP" : channel.group(1).equals("BEC") ? "erasure" : "crossover";
        return cells(line.replace("#", "")).stream()
                .map(cell -> cell.equals("EP") ? event : cell)
                .toList();
    }

    private static List<String> cells(String line) {
        return BARS.splitToStream(line).map(Names::trim).toList();
    }
}
