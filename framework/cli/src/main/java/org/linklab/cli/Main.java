package org.linklab.cli;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.cli.console.DebugLog;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Invocation;
import org.linklab.cli.console.Streams;
import org.linklab.kernel.Release;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.PluginFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point: finds the command, and turns its outcome into an exit status. */
@Command(
        name = "linklab",
        description = "A link-level simulator for short channel codes.",
        footer = "%nTry: linklab run examples/quickstart.yaml",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = Main.Version.class)
public final class Main implements Callable<Integer> {
    /** The package and class of each command. They are named, so that only the one that is asked for is loaded. */
    private static final List<String> CLASSES = List.of(
            "runs.Run",
            "plugins.Plugins",
            "codes.Describe",
            "frames.Encode",
            "frames.Decode",
            "frames.Frames",
            "codes.Spectrum",
            "codes.Bounds",
            "runs.Report",
            "runs.Compare",
            "codes.Design",
            "runs.Bench",
            "plugins.NewPlugin",
            "plugins.Verify",
            "runs.Lab");

    private static final List<String> COMMANDS =
            CLASSES.stream().map(Main::commandName).toList();

    private boolean debug;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the stack trace of a failure.")
    void debug(boolean on) {
        if (on && !debug) {
            debug = true;
            DebugLog.show();
        }
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Chain.wireByReflection();
        Locale.setDefault(Locale.ROOT);
        int status = workingFolderIsReadable() ? execute(args) : Exit.FAILED;
        System.exit(Streams.outputLost() && status == Exit.DONE ? Exit.FAILED : status);
    }

    /** Java resolves every relative path against the name that it decoded, so a garbled one means another folder. */
    private static boolean workingFolderIsReadable() {
        String name = System.getProperty("user.dir");
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        if (!name.contains("\uFFFD") || (encoding.equals("UTF-8") && new File(name).isDirectory())) {
            return true;
        }
        Streams.say("the name of the working folder, " + name + ", is not in this locale's encoding, " + encoding
                + "; set LC_ALL to a locale that fits it (locale -a lists them), or work in another folder");
        return false;
    }

    private static int execute(String[] args) {
        Invocation.remember(args);
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        // Building a command's model takes time, so only the one that is asked for is loaded.
        String asked = args.length == 0 ? "" : args[0].toLowerCase(Locale.ROOT);
        for (String name : COMMANDS.contains(asked) ? List.of(asked) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        line.setOut(Streams.OUT)
                .setErr(Streams.ERR)
                .setExpandAtFiles(false)
                .setSubcommandsCaseInsensitive(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpAutoWidth(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, all) -> usageError(e))
                .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            Streams.say("out of memory; use fewer --threads, or give Java more with LINKLAB_OPTS=-Xmx4g");
            return Exit.FAILED;
        }
    }

    /** Turns {@code plugins.NewPlugin} into {@code new-plugin}. */
    private static String commandName(String type) {
        return type.substring(type.indexOf('.') + 1)
                .replaceAll("\\B(?=[A-Z])", "-")
                .toLowerCase(Locale.ROOT);
    }

    private static Class<?> command(String name) {
        try {
            return Class.forName(Main.class.getPackageName() + "." + CLASSES.get(COMMANDS.indexOf(name)) + "Command");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the command " + name + " is missing from this build", e);
        }
    }

    private static int usageError(CommandLine.ParameterException e) {
        String message = e.getMessage();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = e.getCommandLine().getCommandSpec().options().stream()
                        .map(CommandLine.Model.OptionSpec::longestName)
                        .toList();
                message = Names.unknown("option", word, options).getMessage();
            } else if (e.getCommandLine().getParent() == null) {
                message = Names.unknown("command", word, COMMANDS).getMessage();
            }
        }
        Streams.say(message + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
        return Exit.BAD_INPUT;
    }

    private int failure(Exception e) {
        boolean explained =
                e instanceof BadInputException || e instanceof PluginFailure || e instanceof UncheckedIOException;
        Streams.say(explained ? String.valueOf(e.getMessage()) : e + (debug ? "" : "; --debug shows where"));
        if (debug) {
            e.printStackTrace(Streams.ERR);
            Streams.ERR.flush();
        }
        return e instanceof BadInputException ? Exit.BAD_INPUT : Exit.FAILED;
    }

    @Override
    public Integer call() {
        Streams.say("name a command: " + String.join(", ", COMMANDS) + " (see linklab --help)");
        return Exit.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"linklab " + Release.VERSION};
        }
    }
}
