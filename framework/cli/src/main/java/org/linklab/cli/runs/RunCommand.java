package org.linklab.cli.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.VectorPath;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.Invocation;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.ChainOptions;
import org.linklab.cli.options.EngineOptions;
import org.linklab.cli.options.FigureOptions;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SweepOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.runs.Preload;
import org.linklab.library.runs.RecordedRun;
import org.linklab.library.runs.RunRequest;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Simulates chains into run folders. */
@Command(
        name = "run",
        description =
                "Simulate each code with each decoder, from flags or experiment files. Run it again to go on where it stopped.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Experiment files, YAML or JSON. Flags override them.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ChainOptions chains = new ChainOptions();

    @Mixin
    SweepOptions sweep = new SweepOptions();

    @Option(names = "--noise-only", description = "Send nothing, and count the frames that the decoder accepts.")
    boolean noiseOnly;

    @Option(
            names = "--errors",
            paramLabel = "N",
            description = "End a point at so many block errors; 0 for no limit (default: 100).")
    @Nullable
    String errors;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "End a point at so many frames (default: 1e7, unless --time is given).")
    @Nullable
    String frames;

    @Option(names = "--time", paramLabel = "TIME", description = "End a point after this long, as in 30s, 5m or 2h.")
    @Nullable
    String time;

    @Option(
            names = "--method",
            paramLabel = "count|rare",
            description = "With rare, estimate the error rates that are too low to count (default: count).")
    @Nullable
    String method;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "For rare: half the 95%% interval, relative to the estimate (default: 20%%).")
    @Nullable
    String precision;

    @Option(names = "--stop-bler", paramLabel = "BLER", description = "End a curve at its first point below this.")
    @Nullable
    String stopBler;

    @Option(
            names = "--find-bler",
            paramLabel = "BLER",
            description = "Add points until the one that reaches this is known.")
    @Nullable
    String findBler;

    @Option(
            names = "--bounds",
            paramLabel = "NAMES",
            description = "Bounds to draw, as in normal_approx,meta_converse.")
    List<String> bounds = new ArrayList<>();

    @Option(names = "--ml-bound", description = "Show each curve's lower bound on ML decoding.")
    boolean mlBound;

    @Option(
            names = "--target",
            paramLabel = "BLER",
            description = "Error rates for which the report gives the Eb/N0 needed.")
    List<String> targets = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "A title for the plot and the report.")
    @Nullable
    String title;

    @Option(names = "--label", paramLabel = "TEXT", description = "A name for the curve.")
    @Nullable
    String label;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The run folder, or with several files their parent (default: under results/).")
    @Nullable
    String out;

    @Option(
            names = "--watch",
            description = "Stay up, and add new curves whenever a plugin jar or the experiment file changes.")
    boolean watch;

    @Mixin
    FigureOptions figures = new FigureOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Mixin
    FormatOption format = new FormatOption();

    private Settings flags() {
        return figures.addTo(sweep.addTo(chains.settings()))
                .flag(Key.NOISE_ONLY, noiseOnly ? "on" : null)
                .flag(Key.ERRORS, errors)
                .flag(Key.FRAMES, frames)
                .flag(Key.TIME, time)
                .flag(Key.METHOD, method)
                .flag(Key.PRECISION, precision)
                .flag(Key.STOP_BLER, stopBler)
                .flag(Key.FIND_BLER, findBler)
                .flag(Key.BOUNDS, bounds)
                .flag(Key.ML_BOUND, mlBound ? "on" : null)
                .flag(Key.TARGET, targets)
                .flag(Key.TITLE, title)
                .flag(Key.LABEL, label)
                .flag(Key.OUT, out)
                .flag(Key.THREADS, engine.threads);
    }

    private static void requireOwnFolders(List<RunRequest> requests, List<Experiment> experiments) {
        Set<Path> folders = new HashSet<>();
        for (int i = 0; i < requests.size(); i++) {
            Optional<Path> folder = requests.get(i).folderByName(experiments.get(i));
            if (folder.isPresent() && !folders.add(folder.get())) {
                throw new BadInputException("two of the files have one name, and would share the folder " + folder.get()
                        + "; rename one, or run them apart with --out");
            }
        }
    }

    @Override
    public Integer call() {
        if (watch && files.size() > 1) {
            throw new BadInputException(
                    "--watch follows one experiment, but " + files.size() + " files are given; name one");
        }
        Preload.start();
        List<RunRequest> requests = files.isEmpty()
                ? List.of(new RunRequest(Optional.empty(), flags(), false))
                : files.stream()
                        .map(file -> new RunRequest(Optional.of(file), flags(), files.size() > 1 && out != null))
                        .toList();
        List<Experiment> experiments =
                requests.stream().map(request -> request.read(Warnings::show)).toList();
        requireOwnFolders(requests, experiments);
        try (Interruption interruption = new Interruption();
                PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            // Every file is checked before the first one runs.
            List<RecordedRun.Prepared> prepared = experiments.stream()
                    .map(experiment -> RecordedRun.Prepared.of(experiment, catalogue, engine.hangSeconds()))
                    .toList();
            VectorPath.obstacle()
                    .ifPresent(reason ->
                            Streams.say("using the slower scalar code, with the same results, because " + reason));
            RunDisplay display = new RunDisplay(format, interruption, files.size() > 1);
            for (int i = 0; i < requests.size() && !interruption.requested(); i++) {
                Run.OnChange policy = watch ? Run.OnChange.ADD_BESIDE : Run.OnChange.REFUSE;
                try (BatchRunner runner = engine.start(experiments.get(i).threads());
                        RecordedRun run = requests.get(i)
                                .open(prepared.get(i), runner, policy, Invocation.commandLine(), Streams::note)) {
                    display.started(
                            run,
                            prepared.get(i),
                            run.add(prepared.get(i), policy, watch ? catalogue::close : () -> {}));
                    if (watch) {
                        new WatchLoop(requests.get(i), host, run, display, engine.hangSeconds()).follow(interruption);
                    } else {
                        display.follow(run);
                    }
                }
            }
            return display.finish();
        }
    }
}
