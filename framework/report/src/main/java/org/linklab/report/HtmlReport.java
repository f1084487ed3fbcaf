package org.linklab.report;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.report.figure.Illustration;
import org.linklab.report.plot.Drawing;
import org.linklab.report.plot.Figure;
import org.linklab.simulation.results.Provenance;
import org.linklab.simulation.results.Series;

/** One page that needs nothing else: no script, no font and no image to fetch. */
final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 72rem;
                   margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
            h1 { font-size: 1.6rem; margin-bottom: .5rem; }
            h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; }
            svg { display: block; min-width: min(100%, 36rem); max-width: 100%; height: auto; margin: 1rem auto; }
            .scroll { overflow-x: auto; }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
            th, td { padding: .2rem .6rem; text-align: left; border-bottom: 1px solid #d8dee4; white-space: nowrap; }
            th { border-bottom-color: #1c2128; }
            .number { text-align: right; }
            .long { white-space: normal; min-width: 14rem; }
            .note { color: #57606a; font-size: 13px; }
            .failure { background: #fff1f0; border-left: 4px solid #b42318; padding: .5rem .8rem; }
            pre { background: #f6f8fa; padding: .7rem; font-size: 13px; white-space: pre-wrap; }
            </style>
            """;
    private static final int LONG_CELL = 40;

    private final StringBuilder html = new StringBuilder(HEAD);

    private HtmlReport() {}

    static String write(Comparison comparison, List<Illustration> figures, Optional<Drawing> cost) {
        HtmlReport page = new HtmlReport();
        String title = comparison.title().isBlank() ? "Error rates" : comparison.title();
        page.element("title", "", title);
        page.element("h1", "", title);
        for (Series series : comparison.series()) {
            if (!series.failure().isEmpty()) {
                page.element("p", "failure", series.label() + " failed: " + series.failure());
            }
        }
        for (Illustration figure : figures) {
            // The page has the title already.
            Figure whole = figure.figure();
            page.html.append(
                    whole.title().equals(title)
                            ? new Figure("", whole.panels(), whole.style(), whole.caption())
                                    .draw()
                                    .svg()
                            : figure.drawing().svg());
        }
        page.targets(comparison);
        cost.ifPresent(drawing -> page.html.append(drawing.svg()));
        page.element("h2", "", "Points");
        page.table(ResultTable.compact(comparison));
        ResultTable.doubts(comparison.series()).forEach(doubt -> page.element("p", "", "Warning: " + doubt + "."));
        if (!comparison.series().isEmpty()) {
            page.chains(comparison.series());
        }
        page.sources(comparison);
        return page.html.append("</html>\n").toString();
    }

    private void targets(Comparison comparison) {
        Table table = TargetTable.of(comparison);
        if (!table.rows().isEmpty()) {
            element("h2", "", comparison.axis().title() + " for a target block error rate");
            table(table);
            element(
                    "p",
                    "note",
                    "Interpolated in the logarithm of the error rate between the two points that bracket"
                            + " the target. plus_minus is half the 95% interval from their error counts and from how far the curve may bend between them,"
                            + " and holds for the gaps"
                            + " too. A gap is positive where the curve needs a better channel than the bound.");
        }
    }

    private void chains(List<Series> all) {
        Table chains = new Table("label", "n", "k", "code", "decoder", "link", "seed");
        Table inputs = new Table("plugin or file", "version", "SHA-256");
        Set<List<String>> seen = new LinkedHashSet<>();
        for (Series series : all) {
            ChainDescription chain = series.chain();
            ChainSpec spec = chain.resolved();
            String link = Stream.of(spec.stages(), List.of(spec.modulator(), spec.channel(), spec.harq()))
                    .flatMap(List::stream)
                    .filter(part -> !part.isEmpty() && !part.equals("none"))
                    .collect(Collectors.joining(", "));
            chains.add(series.label(), chain.n(), chain.k(), spec.code(), spec.decoder(), link, series.seed());
            chain.jars().forEach(jar -> seen.add(List.of(jar.name(), jar.version(), jar.sha256())));
            chain.files().forEach((name, hash) -> seen.add(List.of(name, "", hash)));
        }
        seen.forEach(inputs::addRow);
        element("h2", "", "Chains");
        table(chains);
        all.stream()
                .filter(series -> series.chain().convention().isPresent())
                .collect(Collectors.groupingBy(
                        series -> series.chain().convention().orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.mapping(Series::label, Collectors.joining("; "))))
                .forEach((sentences, labels) -> element("p", "note", labels + ": " + sentences));
        element("h2", "", "Plugins and files");
        table(inputs);
    }

    private void sources(Comparison comparison) {
        if (!comparison.foreign().isEmpty()) {
            Table table = new Table("label", "file", "points");
            comparison
                    .foreign()
                    .forEach(curve -> table.add(
                            curve.label(), curve.file(), curve.points().size()));
            element("h2", "", "Curves measured elsewhere");
            table(table);
        }
        for (Provenance run : comparison.provenances()) {
            element("h2", "", "To repeat the run");
            element("pre", "", run.command());
            element(
                    "p",
                    "",
                    "That was the latest command. The file below, given to linklab run, has each of the folder's chains once,"
                            + " with the largest limits. It reads the plugins and input files of the day, so it repeats a curve"
                            + " only if they have the hashes above. The counts are then the same on any machine. To repeat a"
                            + " point that had other limits, or that time or an interrupt ended, give --errors 0 and its number"
                            + " of --frames.");
            element("pre", "", run.experiment());
            element(
                    "p",
                    "note",
                    String.join("; ", "linklab " + run.linklab(), run.java(), run.engine(), run.updated()));
        }
    }

    private void table(Table table) {
        html.append("<div class=\"scroll\"><table>\n<tr>");
        List<String> classes = new ArrayList<>();
        for (int c = 0; c < table.columns().size(); c++) {
            int column = c;
            List<Object> cells =
                    table.rows().stream().map(row -> row.get(column)).toList();
            boolean wide = cells.stream().anyMatch(cell -> cell.toString().length() > LONG_CELL);
            classes.add(cells.stream().anyMatch(Table.Figure.class::isInstance) ? "number" : wide ? "long" : "");
            element("th", classes.get(c), table.columns().get(c));
        }
        for (List<Object> row : table.rows()) {
            html.append("</tr><tr>");
            for (int c = 0; c < row.size(); c++) {
                element("td", classes.get(c), row.get(c).toString());
            }
        }
        html.append("</tr></table></div>\n");
    }

    private void element(String tag, String style, String text) {
        html.append("<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">"))
                .append(HtmlEscapers.htmlEscaper().escape(text))
                .append("</" + tag + ">\n");
    }
}
