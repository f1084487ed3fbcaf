package org.linklab.cli.frames;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.frames.FrameFile;
import org.linklab.library.frames.RunFrames;
import org.linklab.library.frames.VectorFolder;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves the frames of one point. */
@Command(name = "frames", description = "Save the messages and LLRs of a run's frames, for training or debugging.")
final class FramesCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "RUN", description = "A run folder. Without one, give the chain by flags.")
    @Nullable
    Path folder;

    @Option(names = "--out", paramLabel = "FILE", description = "A .npy or a .mat file.")
    @Nullable
    Path out;

    @Option(
            names = "--vectors",
            paramLabel = "DIR",
            description = "A folder for the test vectors of a bit-true decoder, for $$readmemh.")
    @Nullable
    Path vectors;

    @Option(names = "--label", paramLabel = "LABEL", description = "The curve, if there are several.")
    String label = "";

    @Option(names = "--at", paramLabel = "X", description = "The point, if there are several.")
    String at = "";

    @Option(names = "--only-errors", description = "Save only the frames that are block errors.")
    boolean onlyErrors;

    @Mixin
    SettingOptions chain = new SettingOptions(Key.LINK);

    @Option(names = "--frames", paramLabel = "N", description = "Without a run folder: simulate this many frames.")
    @Nullable
    String frames;

    @Option(names = "--errors", paramLabel = "N", description = "Without a run folder: stop at this many block errors.")
    @Nullable
    String errors;

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        if ((out == null) == (vectors == null)) {
            throw new BadInputException("give either --out FILE or --vectors DIR");
        }
        Path target = out != null ? out : Objects.requireNonNull(vectors);
        Optional<FrameFile> file = Optional.ofNullable(out).map(FrameFile::new);
        OptionalDouble x = at.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.real(at, -1e3, 1e3));
        boolean limited = frames != null || errors != null;
        if (folder == null ? !limited : limited || !chain.settings().isEmpty()) {
            throw new BadInputException(
                    "name a run folder alone, or else a chain with --code, one point and --frames or --errors");
        }
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            RunFrames source = folder != null
                    ? RunFrames.of(folder, catalogue, label, x)
                    : RunFrames.of(experiment(), catalogue, label, x);
            Warnings.show(source.chain().warnings());
            long count = file.isPresent()
                    ? file.get().save(source, onlyErrors)
                    : new VectorFolder(target).write(source, onlyErrors);
            Streams.note("Saved " + count + (count == 1 ? " frame" : " frames") + " to " + target + ".");
        }
        return Exit.DONE;
    }

    private Experiment experiment() {
        return Experiment.of(
                chain.settings().flag(Key.FRAMES, frames).flag(Key.ERRORS, Objects.requireNonNullElse(errors, "0")));
    }
}
