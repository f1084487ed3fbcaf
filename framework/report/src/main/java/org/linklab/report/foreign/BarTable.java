package org.linklab.report.foreign;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
        String header = "";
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
                header = line;
                rows = new ArrayList<>(List.of(new Sheet.Row(number, headings(line, file))));
            } else if (!rows.isEmpty() && isRow(line)) {
                Sheet.add(
                        rows,
                        new Sheet.Row(number, whole(cells(line), rows.get(0).cells(), header, place)),
                        file.name());
            }
        }
        return Sheet.of(file.name(), title, rows);
    }

    /**
     * Fills a row that ends before its times. Counts show that no cell before them is missing, and so does an end where
     * the header has a double bar.
     */
    private static List<String> whole(List<String> cells, List<String> headings, String header, String place) {
        if (cells.size() >= headings.size()) {
            return cells;
        }
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        List<Heading> present = headings.stream().limit(filled).map(Heading::of).toList();
        boolean counted = present.containsAll(List.of(Heading.FRAMES, Heading.BLOCK_ERRORS));
        boolean wholeGroups = header.contains("||")
                && cells(header.substring(0, header.lastIndexOf("||"))).size() <= filled;
        boolean onlyAsides =
                headings.stream().skip(filled).allMatch(name -> name.isEmpty() || Heading.of(name) == Heading.ASIDE);
        if (!onlyAsides || !(counted || wholeGroups)) {
            throw new BadInputException(place + ": the row is cut short; delete it");
        }
        return Stream.concat(cells.stream(), Stream.generate(() -> ""))
                .limit(headings.size())
                .toList();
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
