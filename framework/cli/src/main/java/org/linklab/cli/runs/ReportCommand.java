package org.linklab.cli.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.PointOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.runs.Sources;
import org.linklab.report.Comparison;
import org.linklab.report.CostPlot;
import org.linklab.report.ReportFolder;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.report.TargetTable;
import org.linklab.report.figure.Illustration;
import org.linklab.report.plot.Plot;
import org.linklab.simulation.experiment.FigureList;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.results.FigureRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Puts finished runs and other people's curves on one plot. */
@Command(name = "report", description = "Plot and tabulate run folders and other people's curves together.")
final class ReportCommand implements Callable<Integer> {
    private static final Path DEFAULT_OUT = Path.of("results", "report");

    @Parameters(
            arity = "1..*",
            paramLabel = "DIR|FILE",
            description =
                    "Run folders, and files of curves: CSV, .xlsx, pgfplots, .mat, NumPy, JSON, or the output of AFF3CT.")
    List<Path> sources = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: results/report).")
    @Nullable
    Path out;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the plot.")
    @Nullable
    String title;

    @Option(
            names = "--target",
            paramLabel = "BLER",
            description = "Print what each curve needs for these error rates, and its gap to the bounds.")
    List<String> targetTexts = new ArrayList<>();

    @Option(names = "--cost", description = "Also plot what the first target needs against the time per frame.")
    boolean cost;

    @Option(names = "--ml-bound", description = "Show each curve's ML lower bound.")
    boolean mlBound;

    @Option(names = "--no-ml-bound", description = "Leave the ML lower bounds out, although a run showed them.")
    boolean noMlBound;

    @Option(
            names = "--axis",
            paramLabel = "ebn0|esn0|erasure|crossover",
            description = "What x is, in files whose headings do not say.")
    String axisText = "";

    @Option(
            names = "--n",
            split = ",",
            paramLabel = "N",
            description =
                    "The length of the codes in files of curves, for their gaps: one for all files, or one for each.")
    List<String> lengths = new ArrayList<>();

    @Option(names = "--k", split = ",", paramLabel = "K", description = "Their message bits, likewise.")
    List<String> messageBits = new ArrayList<>();

    @Mixin
    SettingOptions figures = new SettingOptions(Key.FIGURE);

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            return report(Bounds.in(catalogue));
        }
    }

    private int report(Bounds installed) {
        if (mlBound && noMlBound) {
            throw new BadInputException("--ml-bound and --no-ml-bound exclude each other; give one");
        }
        List<Double> targets = PointOptions.targets(targetTexts);
        Optional<Axis> axis = axisText.isEmpty() ? Optional.empty() : Optional.of(namedAxis());
        Comparison merged = read().comparison(installed, axis, Streams::note);
        Settings flags = figures.settings();
        List<FigureRequest> requests = FigureList.under(merged.figures(), flags).stream()
                .map(request ->
                        request.with("title", title == null ? "" : title).with("target", String.join(" ", targetTexts)))
                .toList();
        Comparison comparison = merged.with(
                        title == null ? merged.title() : title,
                        mlBound || (merged.mlBound() && !noMlBound),
                        targets.isEmpty() ? merged.targets() : targets)
                .drawing(requests);
        if (!FigureList.under(List.of(), flags).isEmpty()) {
            // What was typed must be right before a folder is written.
            requests.forEach(request -> new Illustration(comparison, request, List.of()).figure());
        }
        Optional<Plot> costPlot = cost ? Optional.of(costPlot(comparison)) : Optional.empty();
        ReportFolder folder = out == null ? ReportFolder.near(DEFAULT_OUT, sources) : ReportFolder.at(out, sources);
        folder.write(comparison, costPlot).forEach(warning -> Streams.say("warning: " + warning));
        costPlot.flatMap(CostPlot::warning).ifPresent(warning -> Streams.say("warning: " + warning));
        print(comparison, !targets.isEmpty());
        Streams.note("Wrote " + folder.path().resolve("report.html") + ", with the plots and tables beside it.");
        return Exit.DONE;
    }

    private Sources read() {
        List<Path> files = sources.stream().filter(Sources::isCurveFile).toList();
        for (List<String> sizes : List.of(lengths, messageBits)) {
            if (sizes.size() > files.size() || (sizes.size() > 1 && sizes.size() < files.size())) {
                throw new BadInputException("--n and --k are for files of curves, of which " + files.size()
                        + " are named; give one value for all, or one for each");
            }
        }
        Sources all = new Sources(Warnings::show);
        sources.forEach(source ->
                all.add(source, size(lengths, files.indexOf(source)), size(messageBits, files.indexOf(source))));
        return all;
    }

    private static String size(List<String> sizes, int file) {
        return sizes.isEmpty() || file < 0 ? "" : sizes.get(Math.min(file, sizes.size() - 1));
    }

    private Axis namedAxis() {
        List<String> keys = Arrays.stream(Axis.values()).map(Axis::key).toList();
        return Axis.valueOf(Names.choose("axis", axisText, keys).toUpperCase(Locale.ROOT));
    }

    private static Plot costPlot(Comparison comparison) {
        return TargetTable.targets(comparison).stream()
                .findFirst()
                .map(target -> CostPlot.of(comparison.title(), comparison.axis(), comparison.series(), target))
                .filter(plot -> !plot.traces().isEmpty())
                .orElseThrow(
                        () -> new BadInputException("--cost needs a run with two points, both with errors, on either"
                                + " side of the target; choose another --target, or simulate more points"));
    }

    private void print(Comparison comparison, boolean targetsOnly) {
        if (targetsOnly) {
            format.print(TargetTable.of(comparison, format.format));
        } else if (format.format != Table.Format.TEXT) {
            format.print(ResultTable.full(comparison));
        } else {
            Streams.OUT.print(Stream.of(ResultTable.compact(comparison), TargetTable.of(comparison))
                    .filter(table -> !table.rows().isEmpty())
                    .map(table -> table.write(Table.Format.TEXT))
                    .collect(Collectors.joining("\n")));
            Streams.OUT.flush();
        }
    }
}
