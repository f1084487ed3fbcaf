package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.report.foreign.PgfplotsFile.Panel;
import org.linklab.report.foreign.PgfplotsFile.Plot;

/** Decides which plots of pgfplots are block error rates against the channel, and names them as their legend does. */
final class PgfplotsCurves {
    /** An error rate that is of blocks unless a legend says otherwise. */
    private static final Pattern SOME_RATE =
            Pattern.compile("(?i)(decoding )?error (rate|probability|ratio)s?( P_?e)?|probability of error|P_?e");

    private final String file;
    private final List<Panel> panels;
    private final Parts parts;
    private final Optional<OwnFigure> own;
    private int unnamed;

    private PgfplotsCurves(TextFile text, Parts parts) {
        file = text.name();
        panels = PgfplotsFile.read(text, parts.beside()).stream()
                .filter(panel ->
                        panel.plots().stream().anyMatch(plot -> plot.points().isPresent()))
                .toList();
        this.parts = parts;
        own = OwnFigure.of(text);
    }

    static void read(TextFile text, Parts parts) {
        PgfplotsCurves curves = new PgfplotsCurves(text, parts);
        if (curves.panels.isEmpty()) {
            throw new BadInputException(
                    text.name() + " has no \\addplot; if it takes its figures from other files, name those");
        }
        for (Panel panel : curves.panels) {
            try {
                curves.add(panel);
            } catch (BadInputException e) {
                parts.leaveOut(text.name() + ", the axis in line " + panel.line() + ": " + e.getMessage());
            }
        }
    }

    /** The plots of a group often share a label. An axis without one, among others with one, may be an inset of any. */
    private String label(Panel panel, String key) {
        List<String> shared = panels.stream()
                .filter(other -> other.group() == panel.group())
                .map(other -> other.text(key))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        String label = panel.text(key).isEmpty() && shared.size() == 1 ? shared.get(0) : panel.text(key);
        if (label.isEmpty()
                && panels.stream().anyMatch(other -> !other.text(key).isEmpty())) {
            throw new BadInputException("it has no " + key + "; give it one, if it shows block error rates");
        }
        return label.replace("_", "").replace(" /", "/").replace("/ ", "/");
    }

    private void add(Panel panel) {
        String x = label(panel, "xlabel");
        String y = label(panel, "ylabel");
        boolean blocks = Heading.BLER.mentionedIn(y.replace('/', ' ')) || Heading.of(y) == Heading.BLER;
        boolean bits = Heading.BER.mentionedIn(y.replace('/', ' ')) || y.matches("(?i).*\\bbit\\b.*");
        boolean vague = y.isEmpty() || SOME_RATE.matcher(y).matches();
        if (!(blocks || vague) || Heading.axisIn(y).isPresent() || y.contains("dB") || Heading.hasFactor(y)) {
            throw new BadInputException("it shows '" + Names.brief(y) + "'; write ylabel=BLER if that is what it is");
        }
        boolean ratio = x.contains("dB")
                || x.isEmpty()
                || Heading.of(x).isX()
                || Heading.axisIn(x).isPresent();
        if (!ratio
                && panels.stream()
                        .anyMatch(other -> Heading.axisIn(other.text("xlabel").replace("_", ""))
                                .isPresent())) {
            throw new BadInputException("it is against '" + Names.brief(x) + "', and not against the channel");
        }
        boolean linear = x.matches("(?i).*\\blin(ear)?\\b.*");
        String xHeading = x.isEmpty()
                ? "x"
                : linear || Heading.of(x).isX() ? x : Heading.axisIn(x).orElse(x);
        String title = panel.text("title");
        for (Plot plot : panel.plots()) {
            if (plot.points().isEmpty()
                    || own.filter(figure -> figure.continues(plot)).isPresent()) {
                continue;
            }
            String entry = TexText.plain(entry(panel, plot));
            String name = own.flatMap(figure -> figure.name(plot)).orElse(entry);
            String label = name.isEmpty() ? unnamed(plot) : name;
            String place = file + ", line " + plot.line() + " ('" + Names.brief(label) + "')";
            String said = own.isPresent() ? "" : Variable.words(entry + " " + plot.column());
            boolean saysBlocks = Heading.BLER.mentionedIn(said);
            if (!saysBlocks && (bits || Heading.BER.mentionedIn(said))) {
                parts.leaveOut(place + ": it may be a bit error rate; write BLER in its legend entry if it is not");
            } else if (parts.add(
                            title,
                            () -> sheet(
                                    place, label, List.of(xHeading, y.contains("%") ? "bler %" : "bler"), panel, plot))
                    && vague
                    && !saysBlocks
                    && !y.isEmpty()) {
                parts.warn(file + ": '" + y + "' was read as the block error rate; write ylabel=BLER to confirm that");
            }
        }
    }

    private String unnamed(Plot plot) {
        boolean alone = panels.size() == 1 && panels.get(0).plots().size() == 1;
        return Sheet.stem(file) + (alone ? "" : " " + (plot.column().isEmpty() ? ++unnamed : plot.column()));
    }

    /** pgfplots gives the n-th entry to the n-th plot or image, wherever the entry stands. */
    private String entry(Panel panel, Plot plot) {
        List<Plot> listed = panel.plots().stream().filter(Plot::inLegend).toList();
        int index = listed.indexOf(plot);
        if (index >= 0) {
            return entries(panel).stream().skip(index).findFirst().orElse("");
        }
        // A plot that the legend forgets has the entry of an image in its style.
        for (Panel other : panels.stream()
                .filter(each -> own.isPresent() || each.equals(panel))
                .toList()) {
            List<String> images = other.plots().stream()
                    .filter(Plot::inLegend)
                    .map(image -> image.points().isEmpty() ? image.style() : "\\")
                    .toList();
            int image = images.indexOf(OwnFigure.look(plot));
            if (image >= 0
                    && image == images.lastIndexOf(images.get(image))
                    && image < entries(other).size()) {
                return entries(other).get(image);
            }
        }
        return "";
    }

    private static List<String> entries(Panel panel) {
        String listed = panel.options().get("legend entries");
        return listed == null ? panel.entries() : PgfplotsFile.entries(listed);
    }

    /** The headings of a table tell what an axis without a label is, and give a bit error rate away. */
    private static List<String> headings(List<String> ofAxes, PlotData.Points points) {
        String y = Variable.words(points.y());
        if (Heading.BER.mentionedIn(y) && !Heading.BLER.mentionedIn(y)) {
            throw new BadInputException("its column '" + Names.brief(points.y())
                    + "' seems to be a bit error rate; head it" + " bler if it is not");
        }
        return ofAxes.get(0).equals("x")
                ? List.of(Heading.axisIn(Variable.words(points.x())).orElse("x"), ofAxes.get(1))
                : ofAxes;
    }

    private Sheet sheet(String place, String label, List<String> headings, Panel panel, Plot plot) {
        List<List<String>> table = new ArrayList<>();
        try {
            if (own.isPresent()) {
                table.addAll(own.get().table(headings.get(0), panel, plot));
            } else {
                PlotData.Points points = plot.points().orElseThrow().get();
                table.add(headings(headings, points));
                points.rows().stream()
                        .filter(point -> !Cells.missing(point.get(0)))
                        .forEach(point -> table.add(point.subList(0, 2)));
            }
            if (table.size() == 1) {
                throw new BadInputException("it has no points");
            }
        } catch (BadInputException e) {
            throw e.at(place);
        }
        List<Sheet.Row> rows = new ArrayList<>();
        table.forEach(cells -> Sheet.add(rows, new Sheet.Row(rows.size(), cells), place));
        return Sheet.headed(place, label, "point", rows);
    }
}
