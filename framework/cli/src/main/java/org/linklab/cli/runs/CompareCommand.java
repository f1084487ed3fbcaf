package org.linklab.cli.runs;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.compare.Pairing;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.ProgressLine;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.EngineOptions;
import org.linklab.cli.options.Flags;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.frames.Differences;
import org.linklab.library.runs.PairedComparison;
import org.linklab.library.runs.RunRequest;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.StopRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two chains on the same frames. */
@Command(
        name = "compare",
        description = "Run two chains on the same frames, until it is known which is better and by how much.")
final class CompareCommand implements Callable<Integer> {
    private static final long NOTE_NANOS = 5_000_000_000L;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An experiment file of two chains. Flags override it.")
    @Nullable
    Path file;

    @Mixin
    SettingOptions settings = new SettingOptions(Key.LINK, Key.VARY, Key.WITH, Key.FRAMES, Key.TIME, Key.THREADS);

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "Half the ratio's 95%% interval, relative to the ratio (default: 10%%).")
    @Nullable
    String precision;

    @Option(
            names = "--differences",
            description = "List the frames on which the decoders' outputs differ, up to " + Differences.MOST
                    + ", and give no ratio.")
    boolean differences;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Mixin
    FormatOption format = new FormatOption();

    private long due = System.nanoTime() + NOTE_NANOS;

    @Override
    public Integer call() {

        Experiment experiment =
                new RunRequest(Optional.ofNullable(file), settings.settings(), false).read(Warnings::show);
        double share = precision == null
                ? PairedComparison.DEFAULT_PRECISION
                : Flags.read("--precision", precision, StopRule::share);
        try (Interruption interruption = new Interruption();
                PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            ResolvedExperiment resolved = ResolvedExperiment.of(experiment, catalogue, engine.hangSeconds());
            PairedComparison comparison = new PairedComparison(resolved);
            Warnings.show(resolved.warnings());
            Streams.note("first: " + comparison.labels().get(0) + "\nsecond: "
                    + comparison.labels().get(1));
            if (differences) {
                format.print(comparison.differences(() -> !interruption.requested(), Streams::note));
                return interruption.requested() ? Exit.INTERRUPTED : Exit.DONE;
            }
            try (BatchRunner runner = engine.start(experiment.threads())) {
                format.print(PairedComparison.table(comparison.run(runner, share, pairing -> {
                    note(pairing);
                    return !interruption.requested();
                })));
            }
            return interruption.requested() ? Exit.INTERRUPTED : Exit.DONE;
        }
    }

    private void note(Pairing pairing) {
        if (System.nanoTime() > due) {
            due = System.nanoTime() + NOTE_NANOS;
            Streams.note(String.format(
                    Locale.ROOT,
                    "%s frames; the ratio is from %.3g to %.3g",
                    ProgressLine.count((double) pairing.frames()),
                    pairing.low(),
                    pairing.high()));
        }
    }
}
