package org.linklab.report.foreign;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** Values between commas, semicolons, tabs or blanks, as spreadsheets and plot digitisers save them. */
final class CsvFile {
    private static final int LONGEST_LINE = 100_000;
    private static final int HEAD_LINES = 100;
    /** Rules, comments, but not a spreadsheet's errors such as #DIV/0!, and Excel's hint of the separator. */
    private static final Pattern IGNORED =
            Pattern.compile("(?is)(?!#[A-Z0/]{3,6}[!?]|#N/A)(#|%|//).*|\"?sep=.\"?|[-=+\\h]{3,}");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\"\\h]+");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    private CsvFile() {}

    static Sheet read(TextFile file, Consumer<String> warnings) {
        if (file.text().lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new BadInputException(file.name() + " has a line of over " + LONGEST_LINE
                    + " characters; a file of curves has a point on each line");
        }
        List<String> lines = withoutComments(file, MarkedLabels.rowsOf(file, warnings));
        String text = String.join("\n", lines) + "\n";
        char separator = separator(text);
        if (separator == ' ' || (separator == '\t' && isAligned(lines))) {
            return BlankTable.read(file.name(), lines.stream().map(Names::trim).toList());
        }
        return Sheet.of(file.name(), Sheet.stem(file.name()), rows(file, text, separator, true));
    }

    /** Reads a table that has no comments and no padding, and whose first row is its headings. */
    static Sheet exactly(TextFile file) {
        return Sheet.headed(file.name(), Sheet.stem(file.name()), "line", rows(file, file.text(), ',', false));
    }

    private static List<Sheet.Row> rows(TextFile file, String text, char separator, boolean trim) {
        List<Sheet.Row> rows = new ArrayList<>();
        int line = 1;
        try (CsvParser parser =
                new CsvFactory().configure(CsvParser.Feature.TRIM_SPACES, trim).createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(trim ? Names.trim(parser.getText()).replace('\u00a0', ' ') : parser.getText());
                } else if (token == JsonToken.END_ARRAY) {
                    if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                        Sheet.add(rows, new Sheet.Row(line, List.copyOf(cells)), file.name());
                    }
                    line += 1
                            + (int) cells.stream()
                                    .flatMapToInt(String::chars)
                                    .filter(c -> c == '\n')
                                    .count();
                    cells.clear();
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    file.name() + ", line " + line + ": a quote is misplaced or not closed; save the file as CSV again",
                    e);
        }
        return rows;
    }

    /**
     * Comments become blank lines, so that line numbers stay right. NumPy and gnuplot keep their headings in the last
     * comment before the numbers, so that one stays.
     */
    private static List<String> withoutComments(TextFile file, Set<Integer> kept) {
        List<String> lines = new ArrayList<>();
        int heading = -1;
        String headings = "";
        boolean started = false;
        for (String line : file.text().split("\n", -1)) {
            String text = Names.trim(line);
            boolean ignored = IGNORED.matcher(text).matches() && !kept.contains(lines.size());
            if (!started && ignored && (Heading.axisIn(text).isPresent() || Heading.BER.mentionedIn(text))) {
                heading = lines.size();
                headings = text.replaceFirst("^[#%/\\h]+", "");
            } else if (!started && !ignored && !text.isEmpty()) {
                started = ANY_SEPARATOR
                                .splitAsStream(text)
                                .filter(Cells::isNumber)
                                .count()
                        >= 2;
                if (started && heading >= 0 && !Heading.namesAQuantity(text)) {
                    lines.set(heading, headings);
                }
                heading = -1;
            }
            lines.add(ignored ? "" : line);
        }
        return lines;
    }

    /** Whether tabs line the columns up on a screen, so that two of them do not enclose an empty cell. */
    private static boolean isAligned(List<String> lines) {
        List<String> tabbed = lines.stream()
                .filter(line -> Names.trim(line).indexOf('\t') >= 0)
                .toList();
        boolean padded = tabbed.stream()
                                .map(line -> line.split("\t", 0).length)
                                .distinct()
                                .count()
                        > 1
                && tabbed.stream()
                                .map(line -> Names.trim(line).split("\\h*\t\\h*", -1).length)
                                .distinct()
                                .count()
                        == 1;
        boolean headedWithBlanks =
                lines.stream().anyMatch(line -> line.indexOf('\t') < 0 && Heading.namesAQuantity(line))
                        && tabbed.stream().noneMatch(Heading::namesAQuantity);
        return padded || headedWithBlanks;
    }

    /**
     * The separator that most lines with digits have. Of several, it is the one between the headings; failing that, a
     * comma comes late, as it may be a decimal mark.
     */
    private static char separator(String text) {
        List<String> lines = text.lines()
                .filter(line -> DIGIT.matcher(line).find())
                .limit(ForeignCurve.MAX_POINTS)
                .map(line -> QUOTED.matcher(Names.trim(line)).replaceAll("q"))
                .toList();
        List<Character> common = new ArrayList<>();
        for (char candidate : new char[] {';', '\t', ','}) {
            long having = lines.stream()
                    .filter(line -> line.indexOf(candidate) >= 0 && !(candidate == ',' && numbersBetweenBlanks(line)))
                    .count();
            if (2 * having > lines.size()) {
                common.add(candidate);
            }
        }
        return common.stream()
                .filter(candidate ->
                        text.lines().limit(HEAD_LINES).anyMatch(line -> separatesHeadings(candidate, line)))
                .findFirst()
                .orElse(common.isEmpty() ? ' ' : common.get(0));
    }

    private static boolean separatesHeadings(char separator, String line) {
        return line.indexOf(separator) >= 0
                && Stream.of(line.split(String.valueOf(separator), -1))
                        .anyMatch(cell -> Heading.of(cell).isX());
    }

    private static boolean numbersBetweenBlanks(String line) {
        List<String> words = BLANKS.splitAsStream(line).toList();
        return words.size() > 1
                && words.stream()
                        .allMatch(word -> !word.endsWith(",") && !word.startsWith(",") && Cells.isNumber(word));
    }
}
