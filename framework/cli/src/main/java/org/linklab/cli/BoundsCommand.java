package org.linklab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.Bound;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.report.BlerPlot;
import org.linklab.report.RunReport;
import org.linklab.report.Table;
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
        Axis axis = axis();
        List<Double> points = sweep.points();
        List<Double> targets = PointOptions.targets(targetTexts);
        if (points.isEmpty() && (targets.isEmpty() || plot != null)) {
            throw new BadInputException("give the points, such as --" + axis.key()
                    + (axis.decibels() ? " 0:0.5:4" : " 0.2:0.1:0.6") + (plot == null ? ", or --target 1e-4" : ""));
        }
        if (plot != null) {
            Drawing.format(plot);
        }
        double offset = axis == Axis.ESN0 ? 10 * StrictMath.log10((double) n / k) : 0;
        List<BoundFit> fits = bounds(axis, n, k).stream()
                .map(bound -> new BoundFit(bound, n, k, offset))
                .toList();
        Table table = new Table("bound", "x", "bler");
        for (BoundFit fit : fits) {
            addRows(fit, points, targets, axis, table);
        }
        format.print(table);
        if (plot != null) {
            List<Curve> curves = fits.stream()
                    .map(fit -> BoundCurves.of(fit, fit.bound().title(), points))
                    .toList();
            RunReport.plot(
                    BlerPlot.of("Bounds for (" + n + "," + k + ")", axis, curves)
                            .draw(),
                    plot);
        }
        return Main.DONE;
    }

    private static int size(String flag, String text) {
        try {
            return (int) Numbers.whole(text, 1, Bound.MAX_LENGTH);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }

    private Axis axis() {
        String name =
                channel.isBlank() ? "" : Names.choose("channel for bounds", channel, List.of("awgn", "biawgn", "bec"));
        Axis axis = sweep.axis().orElse(name.equals("bec") ? Axis.ERASURE : Axis.EBN0);
        if (axis == Axis.CROSSOVER || (!name.isEmpty() && name.equals("bec") == axis.decibels())) {
            throw new BadInputException("the bounds are for awgn, with --ebn0 or --esn0, and for bec, with --erasure");
        }
        return axis;
    }

    private List<Bound> bounds(Axis axis, int n, int k) {
        Predicate<Bound> ofChannel = bound -> (bound.model() == Bound.Model.ERASURE) != axis.decibels();
        List<Bound> asked = names.isEmpty()
                ? Arrays.stream(Bound.values()).filter(ofChannel).toList()
                : names.stream().map(Bound::named).distinct().toList();
        List<Bound> kept = new ArrayList<>();
        for (Bound bound : asked) {
            Optional<String> refusal = ofChannel.test(bound)
                    ? bound.refusal(n, k)
                    : Optional.of(
                            bound.key() + " is for " + (axis.decibels() ? "bec; give --erasure" : "awgn; give --ebn0"));
            if (refusal.isEmpty()) {
                kept.add(bound);
            } else if (names.isEmpty() && k <= n) {
                Streams.say("left out: " + refusal.get());
            } else {
                throw new BadInputException(refusal.get());
            }
        }
        return kept;
    }

    private static void addRows(BoundFit fit, List<Double> points, List<Double> targets, Axis axis, Table table) {
        String name = fit.bound().key();
        List<OptionalDouble> values = points.parallelStream().map(fit::bler).toList();
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double x = points.get(i);
            values.get(i)
                    .ifPresentOrElse(
                            bler -> table.add(name, x, Table.Figure.of("%.7e", bler)),
                            () -> missing.add(Numbers.format(x)));
        }
        if (!missing.isEmpty()) {
            Streams.say(name + " is out of its method's range at " + axis.key() + " "
                    + Names.brief(String.join(", ", missing)));
        }
        for (double target : targets) {
            fit.reach(target)
                    .ifPresentOrElse(
                            x -> table.add(name, Table.Figure.of(axis.decibels() ? "%.3f" : "%.4e", x), target),
                            () -> Streams.say(
                                    name + " does not reach " + Numbers.format(target) + " within its method's range"));
        }
    }
}
