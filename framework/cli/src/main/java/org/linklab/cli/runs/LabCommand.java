package org.linklab.cli.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.Invocation;
import org.linklab.cli.console.Streams;
import org.linklab.cli.options.EngineOptions;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.PluginHost;
import org.linklab.lab.Lab;
import org.linklab.library.plugins.Installation;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Key;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves the lab until Ctrl-C. */
@Command(name = "lab", description = "Serve a local page to build chains, watch their curves grow and swap plugins.")
final class LabCommand implements Callable<Integer> {
    private static final long POLL_NANOS = 100_000_000;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1; 0 for any free one (default: " + Lab.DEFAULT_PORT + ").")
    String port = Integer.toString(Lab.DEFAULT_PORT);

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Where the runs are, and the files that chains may read (default: results).")
    Path workspace = Path.of("results");

    @Mixin
    SettingOptions settings = new SettingOptions(List.of(Key.THREADS));

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Lab.Options options = new Lab.Options(
                whole("--port", port, 0, 65535),
                workspace,
                Installation.home().resolve("examples/quickstart.yaml"),
                engine.hangSeconds(),
                Invocation.commandLine());
        OptionalInt threads =
                settings.settings().get(Key.THREADS).map(OptionalInt::of).orElse(OptionalInt.empty());
        try (Interruption interruption = new Interruption();
                PluginHost host = plugins.start();
                BatchRunner runner = engine.start(threads);
                Lab lab = new Lab(options, host, runner)) {
            Streams.note("The lab is at this address, with its runs in " + workspace + ". Ctrl-C saves them and ends.");
            Streams.OUT.println(lab.address());
            if (Streams.outputLost()) {
                return Exit.FAILED;
            }
            while (!interruption.requested()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
        return Exit.INTERRUPTED;
    }

    private static int whole(String flag, String text, int min, int max) {
        try {
            return (int) Numbers.whole(text, min, max);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }
}
