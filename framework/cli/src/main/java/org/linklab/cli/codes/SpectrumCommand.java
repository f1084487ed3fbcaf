package org.linklab.cli.codes;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.UnionBound;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.CountProgress;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.PointOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.library.codes.CodeSheet;
import org.linklab.report.BoundPlot;
import org.linklab.report.RunReport;
import org.linklab.report.Table;
import org.linklab.report.plot.Drawing;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.report.plot.Scale;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.experiment.Durations;
import org.linklab.simulation.results.Curve;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints how many codewords have each weight, or the union bound that follows from that. */
@Command(
        name = "spectrum",
        description = "Count a linear code's words by weight. With operating points, print the union bound instead.")
final class SpectrumCommand implements Callable<Integer> {
    @Option(names = "--code", required = true, paramLabel = "CODE", description = "The code, or a preset.")
    String codeText = "";

    @Option(names = "--max-weight", paramLabel = "W", description = "Count the weights up to this one only.")
    String maxWeightText = "";

    @Option(names = "--min-distance", description = "Find the minimum distance, and count the words of that weight.")
    boolean minimumDistance;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Stop after this long, such as 30s or 2h (default: 10m).")
    String timeText = "10m";

    @Mixin
    PointOptions sweep = new PointOptions();

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw what is printed, as .svg, .png or .pdf.")
    @Nullable
    Path plot;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Optional<Axis> axis = sweep.axis();
        List<Double> points = sweep.points();
        Duration limit = timeLimit();
        OptionalInt maxWeight = maxWeight();
        if (plot != null) {
            Drawing.format(plot);
        }
        BitMatrix generator = generator();
        try (Interruption interruption = new Interruption()) {
            CountProgress progress = new CountProgress();
            Watch watch = progress.and(Watch.timeLimit(limit)).and(any -> !interruption.requested());
            boolean lightest = minimumDistance
                    || (axis.isPresent() && !WeightCounter.canCountAll(generator.columns(), generator.rows()));
            Spectrum spectrum = maxWeight.isPresent()
                    ? WeightCounter.upTo(generator, maxWeight.getAsInt(), watch)
                    : lightest ? WeightCounter.minimumDistance(generator, watch) : WeightCounter.all(generator, watch);
            progress.clear();
            if (!spectrum.exact()) {
                Streams.say((interruption.requested() ? "interrupted" : "stopped by --time " + timeText)
                        + ": the counts above weight " + spectrum.exactThrough() + " are lower bounds, and a weight"
                        + " above it that is not listed may still occur");
            }
            if (axis.isPresent()) {
                printUnion(spectrum, generator.rows(), axis.get(), points);
            } else {
                printCounts(spectrum);
            }
            return interruption.requested() ? Exit.INTERRUPTED : spectrum.exact() ? Exit.DONE : Exit.FAILED;
        }
    }

    private Duration timeLimit() {
        try {
            return Duration.ofMillis(Math.round(1000 * Durations.parse(timeText)));
        } catch (BadInputException e) {
            throw e.at("--time");
        }
    }

    private OptionalInt maxWeight() {
        if (maxWeightText.isEmpty()) {
            return OptionalInt.empty();
        }
        if (minimumDistance) {
            throw new BadInputException("--max-weight and --min-distance exclude each other; give one");
        }
        try {
            return OptionalInt.of((int) Numbers.whole(maxWeightText, 0, ChainResolver.MAX_LENGTH));
        } catch (BadInputException e) {
            throw e.at("--max-weight");
        }
    }

    private BitMatrix generator() {
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            CodeSheet sheet = new CodeSheet(new ChainResolver(catalogue, Path.of("")), codeText);
            Warnings.show(sheet.warnings());
            return sheet.generator();
        }
    }

    private void printCounts(Spectrum spectrum) {
        Table table = spectrum.exact() ? new Table("weight", "count") : new Table("weight", "count", "status");
        spectrum.counts()
                .forEach((weight, count) -> table.addRow(
                        spectrum.exact()
                                ? List.of(weight, count)
                                : List.of(weight, count, weight <= spectrum.exactThrough() ? "exact" : "lower bound")));
        format.print(table);
        if (plot != null) {
            List<Mark> marks = spectrum.counts().entrySet().stream()
                    .map(entry -> Mark.at(entry.getKey(), entry.getValue().doubleValue()))
                    .toList();
            Trace trace = new Trace("", Trace.Style.SCATTER, 0, marks);
            String caption = spectrum.exact() ? "" : "Lower bounds above weight " + spectrum.exactThrough();
            RunReport.plot(
                    new Plot(codeText, Scale.linear("Weight"), Scale.log("Codewords"), List.of(trace), caption).draw(),
                    plot);
        }
    }

    private void printUnion(Spectrum spectrum, int k, Axis axis, List<Double> points) {
        if (spectrum.minimumDistance().isEmpty()) {
            throw new BadInputException("no word but zero was found, so there is no union bound; "
                    + (spectrum.exact() ? "raise --max-weight, or use --min-distance" : "raise --time"));
        }
        boolean whole = spectrum.exactThrough() == spectrum.length();
        if (!whole) {
            Streams.note("An estimate from the weights up to " + spectrum.maxWeight() + "; --max-weight adds more.");
        }
        double rate = (double) k / spectrum.length();
        List<Double> blers = points.stream()
                .map(x -> UnionBound.bler(spectrum, new OperatingPoint(axis, x, rate)))
                .toList();
        Table table = new Table("bound", "x", "bler");
        IntStream.range(0, points.size())
                .forEach(i -> table.add(BoundCurves.UNION, points.get(i), Table.Figure.of("%.7e", blers.get(i))));
        format.print(table);
        if (plot != null) {
            String label = whole ? "Union bound" : "Union estimate (w \u2264 " + spectrum.maxWeight() + ")";
            Curve curve = new Curve(BoundCurves.UNION, label, spectrum.length(), k, points, blers);
            RunReport.plot(BoundPlot.of(codeText, axis, List.of(curve)).draw(), plot);
        }
    }
}
