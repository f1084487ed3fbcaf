package org.linklab.cli.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.linklab.api.BadInputException;
import org.linklab.api.VectorPath;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.Invocation;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.EngineOptions;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.runs.Preload;
import org.linklab.library.runs.RecordedRun;
import org.linklab.library.runs.RunRequest;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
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
    SettingOptions settings = new SettingOptions(Key.ALL);

    @Option(
            names = "--watch",
            description = "Stay up, and add new curves whenever a plugin jar or the experiment file changes.")
    boolean watch;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Mixin
    FormatOption format = new FormatOption();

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
                ? List.of(new RunRequest(Optional.empty(), settings.settings(), false))
                : files.stream()
                        .map(file -> new RunRequest(
                                Optional.of(file),
                                settings.settings(),
                                files.size() > 1 && !settings.values(Key.OUT).isEmpty()))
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
                                .open(
                                        prepared.get(i),
                                        runner,
                                        host::lease,
                                        policy,
                                        Invocation.commandLine(),
                                        Streams::note)) {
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
