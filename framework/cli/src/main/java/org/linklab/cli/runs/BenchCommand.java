package org.linklab.cli.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bench.Aff3ct;
import org.linklab.analysis.bench.Benchmark;
import org.linklab.analysis.bench.Measurement;
import org.linklab.api.BadInputException;
import org.linklab.api.VectorPath;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.ProgressLine;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.Flags;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.report.BenchReport;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Durations;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.results.WriteFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares chains by cost. */
@Command(
        name = "bench",
        description = "Measure frames per second, the share of each step, and the latency of decoding one frame.")
final class BenchCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An experiment file, such as examples/speed.yaml. Its stop rules are ignored.")
    @Nullable
    Path file;

    @Mixin
    SettingOptions chains = new SettingOptions(Key.LINK);

    @Option(
            names = "--peer",
            paramLabel = "PATH",
            description = "An AFF3CT binary to run by turns on the matching work.")
    @Nullable
    Path peer;

    @Option(names = "--time", paramLabel = "TIME", description = "The length of a round (default: 1s).")
    String time = "1s";

    @Option(names = "--rounds", paramLabel = "N", description = "Rounds per chain; the median counts (default: 5).")
    String rounds = "5";

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: 1).")
    @Nullable
    String threads;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where bench.csv and the chart go (default: results/bench).")
    @Nullable
    Path out;

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    public Integer call() {
        Settings flags = chains.settings().flag(Key.THREADS, threads);
        Experiment experiment = file == null ? Experiment.of(flags) : Experiment.read(file, flags, Warnings::show);
        Benchmark benchmark = new Benchmark(
                experiment.threads().orElse(1),
                Flags.read("--rounds", rounds, text -> (int) Numbers.whole(text, 1, 1000)),
                Flags.read("--time", time, Durations::parse),
                Optional.ofNullable(peer).map(Aff3ct::new));
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            ResolvedExperiment resolved = ResolvedExperiment.of(experiment, catalogue, LocalRunner.HANG_SECONDS);
            resolved.requireWhole();
            Warnings.show(resolved.warnings());
            Path folder = folder();
            VectorPath.obstacle().ifPresent(reason -> Streams.say("measuring the scalar code, because " + reason));
            List<Measurement> all = new ArrayList<>();
            for (ResolvedExperiment.Entry entry : resolved.entries()) {
                for (double x : entry.plan().sweep().points()) {
                    Measurement measurement = benchmark.measure(resolved, entry, x);
                    Streams.note(measurement.label() + " at " + Numbers.format(x) + ": "
                            + ProgressLine.count(measurement.framesPerSecond().median()) + " frames/s"
                            + (peer != null && measurement.peers().isEmpty() ? "; the peer has no matching work" : ""));
                    all.add(measurement);
                }
            }
            format.print(BenchReport.table(all, format.format));
            BenchReport.write(experiment.title(), all, folder).forEach(Streams::say);
            Streams.note("Saved in " + folder);
        }
        return Exit.DONE;
    }

    private Path folder() {
        Path folder = out == null ? Path.of("results", "bench") : out;
        for (int copy = 2; Files.exists(folder.resolve(BenchReport.CSV)); copy++) {
            if (out != null) {
                throw new BadInputException(out + " holds another benchmark; choose another folder with --out");
            }
            folder = Path.of("results", "bench-" + copy);
        }
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            throw WriteFailure.of(folder, e);
        }
    }
}
