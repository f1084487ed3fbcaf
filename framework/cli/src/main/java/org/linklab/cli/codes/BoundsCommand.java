package org.linklab.cli.codes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.BoundChoice;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.PointOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.library.codes.BoundTable;
import org.linklab.report.BoundPlot;
import org.linklab.report.RunReport;
import org.linklab.report.plot.Drawing;
import org.linklab.simulation.results.Curve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the finite-length bounds of a size. */
@Command(name = "bounds", description = "Compute the limits on the block error rate of any (n,k) code.")
final class BoundsCommand implements Callable<Integer> {
    @Option(names = "--n", required = true, paramLabel = "N", description = "The block length.")
    String lengthText = "";

    @Option(names = "--k", required = true, paramLabel = "K", description = "The number of message bits.")
    String bitsText = "";

    @Option(
            names = "--channel",
            paramLabel = "CHANNEL",
            description = "The default is awgn, bec with --erasure, and bsc with --crossover.")
    String channel = "";

    @Option(
            names = "--modulator",
            paramLabel = "MODULATOR",
            description = "A constellation, as in qam:order=16 (default: bpsk).")
    String modulator = "";

    @Mixin
    PointOptions sweep = new PointOptions();

    @Option(
            names = {"--bound", "--bounds"},
            split = ",",
            paramLabel = "NAME",
            description =
                    "Such as normal_approx, meta_converse or rcu; linklab plugins lists them (default: all those of the link).")
    List<String> names = new ArrayList<>();

    @Option(names = "--target", paramLabel = "BLER", description = "Print where each bound reaches these error rates.")
    List<String> targetTexts = new ArrayList<>();

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the curves, as .svg, .png or .pdf.")
    @Nullable
    Path plot;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            return print(catalogue);
        }
    }

    private int print(Catalogue catalogue) {
        int n = size("--n", lengthText);
        int k = size("--k", bitsText);
        BoundChoice choice = BoundChoice.of(catalogue, n, k, channel, modulator, sweep.axis());
        Axis axis = choice.axis();
        List<Double> points = sweep.points();
        List<Double> targets = PointOptions.targets(targetTexts);
        if (points.isEmpty() && (targets.isEmpty() || plot != null)) {
            throw new BadInputException("give the points, such as --" + axis.key()
                    + (axis.decibels() ? " 0:0.5:4" : " 0.2:0.1:0.6") + (plot == null ? ", or --target 1e-4" : ""));
        }
        if (plot != null) {
            Drawing.format(plot);
        }
        List<BoundFit> fits = choice.among(Bounds.in(catalogue), names, reason -> Streams.say("left out: " + reason));
        format.print(BoundTable.of(fits, axis, points, targets, Streams::say));
        if (plot != null) {
            List<Curve> curves = fits.stream()
                    .map(fit -> BoundCurves.of(fit, fit.plugin().factory().title(), points))
                    .toList();
            RunReport.plot(
                    BoundPlot.of("Bounds for (" + n + "," + k + ")", axis, curves)
                            .draw(),
                    plot);
        }
        return Exit.DONE;
    }

    private static int size(String flag, String text) {
        try {
            return (int) Numbers.whole(text, 1, ChainResolver.MAX_LENGTH);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }
}
