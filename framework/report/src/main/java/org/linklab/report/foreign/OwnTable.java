package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.report.plot.PgfplotsWriter;

/** The tables that linklab writes: results.csv, targets.csv and the CSV of a figure, also as a spreadsheet saves them. */
final class OwnTable {
    private static final List<String> STARTS =
            List.of("label,code,decoder,", "label,x,y,y_low,y_high", "target_bler,label,");
    private static final List<String> KEPT = List.of(
            "label",
            "x_name",
            "x",
            "ebn0_db",
            "esn0_db",
            "frames",
            "block_errors",
            "bler",
            "bler_low",
            "bler_high",
            "method",
            "doubt");
    private static final Pattern TITLES = Pattern.compile("(?s)xlabel=\\{(.*?)}, xmode.*?ylabel=\\{(.*?)}, ymode");

    private static final Pattern OTHER_FIGURE =
            Pattern.compile("ber|undetected|false-alarm|required|gap|seconds|throughput|envelope");

    private OwnTable() {}

    /** Returns whether a file is as linklab wrote it, so that no line is a comment, whatever its label. */
    static boolean recognises(TextFile file) {
        return STARTS.stream().anyMatch(file.text()::startsWith)
                && file.text().lines().findFirst().orElse("").matches(".*\\b(x_name|y_low|plus_minus)\\b.*");
    }

    /** Returns one of linklab's tables with only the columns of its curves, named as in results.csv. Others stay. */
    static Sheet projected(Sheet sheet, Parts parts) {
        List<String> headings = headings(sheet);
        Map<String, Function<Sheet.Row, String>> columns = new LinkedHashMap<>();
        KEPT.stream().filter(headings::contains).forEach(name -> columns.put(name, column(sheet, name)));
        if (headings.containsAll(List.of("label", "x", "y", "y_low", "y_high"))) {
            String axis = figureAxis(sheet, parts);
            columns.put("x_name", row -> axis);
            List.of("", "_low", "_high").forEach(end -> columns.put("bler" + end, column(sheet, "y" + end)));
        } else if (headings.containsAll(List.of("target_bler", "label", "plus_minus"))) {
            String axis = headings.stream().filter(OwnTable::isAxis).findFirst().orElse("x");
            columns.keySet().retainAll(List.of("label"));
            columns.put("x_name", row -> axis);
            columns.put("x", column(sheet, axis));
            columns.put("bler", column(sheet, "target_bler"));
            columns.put("method", column(sheet, "note").andThen(OwnTable::methodOfNote));
        } else if (!headings.containsAll(List.of("label", "x_name", "x", "bler"))) {
            return sheet;
        }
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> !headings.contains("target_bler")
                        || !columns.getOrDefault("x", any -> "").apply(row).isEmpty())
                .filter(row -> !column(sheet, "frames").apply(row).equals("0"))
                .map(row -> new Sheet.Row(
                        row.line(),
                        columns.values().stream().map(cell -> cell.apply(row)).toList()))
                .toList();
        if (rows.isEmpty()) {
            throw new BadInputException(
                    sheet.file() + " has no points; simulate some, and then report the run's folder");
        }
        return sheet.with(new Sheet.Row(sheet.header().line(), new ArrayList<>(columns.keySet())), rows);
    }

    private static Function<Sheet.Row, String> column(Sheet sheet, String heading) {
        int column = headings(sheet).indexOf(heading);
        return row -> row.cell(column);
    }

    private static List<String> headings(Sheet sheet) {
        return sheet.header().cells().stream()
                .map(name -> Names.normalise(name).replace(' ', '_'))
                .toList();
    }

    private static boolean isAxis(String column) {
        return Arrays.stream(Axis.values()).map(Axis::column).anyMatch(column::equals);
    }

    private static String methodOfNote(String note) {
        return !note.contains("estimate") ? "" : note.contains("doubtful") ? "rare?" : "rare";
    }

    /** Every figure's table has the columns x and y, and only the picture beside it says what they are. */
    private static String figureAxis(Sheet sheet, Parts parts) {
        Optional<List<String>> titles = titles(sheet, parts.beside());
        List<String> names =
                titles.orElse(List.of("x", OTHER_FIGURE.matcher(sheet.title()).matches() ? sheet.title() : "y"));
        if (Heading.of(names.get(1)) != Heading.BLER
                || !Heading.of(names.get(0)).isX()) {
            throw new BadInputException(sheet.file() + " has " + Names.brief(names.get(1)) + " against "
                    + Names.brief(names.get(0)) + ", and not block error rates against the channel; report the run's"
                    + " folder, with --x and --y");
        }
        if (titles.isEmpty()) {
            parts.assumeAxis(
                    sheet.file() + " does not say what x and y are, without the .tex file of its figure beside it");
        }
        return names.get(0);
    }

    private static Optional<List<String>> titles(Sheet sheet, FileSource beside) {
        try {
            String picture = beside.open(sheet.title() + ".tex").text().text();
            Matcher titles = TITLES.matcher(picture);
            return picture.startsWith(PgfplotsWriter.HEAD) && titles.find()
                    ? Optional.of(List.of(TexText.plain(titles.group(1)), TexText.plain(titles.group(2))))
                    : Optional.empty();
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
