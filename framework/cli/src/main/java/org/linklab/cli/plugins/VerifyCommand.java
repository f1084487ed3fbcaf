package org.linklab.cli.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.library.verify.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the testkit on the factories of a jar, loaded as a run would load it. */
@Command(name = "verify", description = "Check a plugin against the contracts: LLR sign, determinism, power and more.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PLUGIN", description = "Jars, Python scripts or plugin folders.")
    List<Path> jars = new ArrayList<>();

    @Option(
            names = {"--code", "--decoder", "--modulator", "--channel", "--stage", "--harq", "--method", "--component"},
            paramLabel = "COMPONENT",
            description =
                    "Check the plugin with these arguments, in place of its examples, presets and small guessed values."
                            + " A code from another jar is one to try the decoders on. May be repeated.")
    List<String> given = new ArrayList<>();

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Verdicts verdicts = new Verdicts(jars, plugins.folders(), given);
        Warnings.show(verdicts.warnings());
        format.print(verdicts.table());
        Streams.note(verdicts.summary());
        return verdicts.anyFailed() ? Exit.FAILED : verdicts.anyUnchecked() ? Exit.BAD_INPUT : Exit.DONE;
    }
}
