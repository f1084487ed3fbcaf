package org.linklab.cli.codes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.Bound;
import org.linklab.analysis.bounds.BoundChoice;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.PointOptions;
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

    @Option(names = "--channel", paramLabel = "awgn|bec", description = "The default is awgn, or bec with --erasure.")
    String channel = "";

    @Mixin
    PointOptions sweep = new PointOptions();

    @Option(
            names = {"--bound", "--bounds"},
            split = ",",
            paramLabel = "NAME",
            description =
                    "normal_approx, meta_converse, meta_converse_on2, meta_converse_opt, rcu, sphere_packing_1959,"
                            + " dt or bec_converse (default: all those of the channel).")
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
        int n = size("--n", lengthText);
        int k = size("--k", bitsText);
        Axis axis = BoundChoice.axis(channel, sweep.axis());
        List<Double> points = sweep.points();
        List<Double> targets = PointOptions.targets(targetTexts);
        if (points.isEmpty() && (targets.isEmpty() || plot != null)) {
            throw new BadInputException("give the points, such as --" + axis.key()
                    + (axis.decibels() ? " 0:0.5:4" : " 0.2:0.1:0.6") + (plot == null ? ", or --target 1e-4" : ""));
        }
        if (plot != null) {
            Drawing.format(plot);
        }
        List<BoundFit> fits = BoundChoice.of(names, axis, n, k, reason -> Streams.say("left out: " + reason));
        format.print(BoundTable.of(fits, axis, points, targets, Streams::say));
        if (plot != null) {
            List<Curve> curves = fits.stream()
                    .map(fit -> BoundCurves.of(fit, fit.bound().title(), points))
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
            return (int) Numbers.whole(text, 1, Bound.MAX_LENGTH);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }
}
