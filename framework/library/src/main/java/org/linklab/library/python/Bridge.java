package org.linklab.library.python;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.BoundChoice;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.library.codes.BoundTable;
import org.linklab.library.frames.RunFrames;
import org.linklab.library.plugins.Installation;
import org.linklab.library.runs.WholeRun;
import org.linklab.program.Message;
import org.linklab.program.Program;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Durations;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Ranges;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

/** Serves the Python package on standard input and output, one request at a time, until that input ends. */
public final class Bridge {
    private static final String COMMAND = "(a Python program)";
    private static final int MAX_CODECS = 16;
    private static final long PROGRESS_NANOS = 100_000_000;
    /** After Python's end, a run has this long to notice, and to save what it has. */
    private static final long LAST_MILLIS = 5000;

    private final Caller caller;
    private final PassedComponents guests;
    private final List<Path> folders;
    private final Map<String, ArrayCodec> codecs = new LinkedHashMap<>(MAX_CODECS, 1, true);
    private @Nullable PluginHost host;
    private long lastProgress;

    private Bridge(Caller caller, PassedComponents guests, List<Path> plugins) {
        this.caller = caller;
        this.guests = guests;
        folders = Installation.pluginFolders(
                Stream.concat(plugins.stream(), Stream.of(guests.folder())).toList());
    }

    /** The arguments are the user's plugin folders. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Chain.wireByReflection();
        Locale.setDefault(Locale.ROOT);
        Caller caller = new Caller(
                new BufferedInputStream(new FileInputStream(FileDescriptor.in)),
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        Program.setCaller(caller::peer);
        ProcessHandle.current().parent().ifPresent(Bridge::endAfter);
        Bridge bridge = null;
        try {
            PassedComponents guests = new PassedComponents();
            Runtime.getRuntime().addShutdownHook(new Thread(guests::close));
            bridge =
                    new Bridge(caller, guests, Arrays.stream(args).map(Path::of).toList());
            while (true) {
                caller.answer(bridge.answer(caller.request()));
            }
        } catch (IOException e) {
            if (bridge == null) {
                System.err.println("cannot write to the temporary folder: " + e.getMessage());
            } else if (bridge.host != null) {
                bridge.host.close();
            }
            System.exit(0);
        }
    }

    private static void endAfter(ProcessHandle python) {
        var unused = python.onExit()
                .thenRunAsync(
                        () -> System.exit(1), CompletableFuture.delayedExecutor(LAST_MILLIS, TimeUnit.MILLISECONDS));
    }

    private Message answer(Message request) {
        try {
            return switch (request.text("do")) {
                case "open" -> codec(request).facts();
                case "view" -> codec(request).view(new Message().with("ask", request.text("view")));
                case "encode" -> codec(request).encode(request.field("messages"));
                case "decode" -> codec(request).decode(request, this::warn);
                case "spectrum" -> spectrum(request);
                case "bounds" -> bounds(request);
                case "run" -> run(request);
                case "load" -> rows(ResultTable.of(RunFolder.read(Path.of(request.text("path"))), Table.Format.CSV));
                case "frames" -> frames(request);
                default -> throw new IllegalArgumentException("the Python package is of another release");
            };
        } catch (BadInputException e) {
            return new Message().with("refusal", String.valueOf(e.getMessage()));
        } catch (PluginFailure e) {
            return new Message().with("failure", String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            return new Message().with("error", String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return new Message().with("error", "Java is out of memory; give it more with LINKLAB_OPTS=-Xmx4g");
        } catch (RuntimeException | IOException e) {
            return new Message().with("error", e.toString());
        }
    }

    private void warn(String message) {
        caller.tell("warning", new Message().with("text", message));
    }

    private boolean progress(long done, int open) {
        if (System.nanoTime() - lastProgress < PROGRESS_NANOS && !caller.gone()) {
            return true;
        }
        lastProgress = System.nanoTime();
        return caller.tell("progress", new Message().with("done", (double) done).with("open", open));
    }

    /** Returns the host, with the plugins as they are now. */
    private PluginHost host(Message request) throws IOException {
        guests.admit(request.text("guests"));
        PluginHost running = host == null ? PluginHost.start(folders) : host;
        host = running;
        running.refresh();
        for (BundleStatus status : running.bundles()) {
            // An earlier function of the same name must not stand in for one that is refused.
            if (status.problem() && status.file().startsWith(guests.folder())) {
                throw new BadInputException(status.name() + " cannot be used: " + status.detail());
            }
        }
        return running;
    }

    private Catalogue lease(Message request) throws IOException {
        PluginHost running = host(request);
        running.problems().forEach(this::warn);
        return running.lease();
    }

    /** Python's objects hold only names, so any process can build one. The identity shows that it is the same. */
    private ArrayCodec codec(Message request) throws IOException {
        ArrayCodec codec = codecs.get(request.text("handle"));
        if (codec != null) {
            return codec;
        }
        Catalogue catalogue = lease(request);
        try {
            codec = new ArrayCodec(catalogue, request);
        } catch (RuntimeException e) {
            catalogue.close();
            throw e;
        }
        boolean known = request.has("identity");
        if (!List.of(codec.identity().split(" ", -1))
                .containsAll(known ? List.of(request.text("identity").split(" ", -1)) : List.of())) {
            codec.close();
            throw new BadInputException("a plugin or a file of " + Names.brief(request.text("code"))
                    + " or of its decoder has changed since that object was made; make it again");
        }
        if (request.text("do").equals("open")) {
            codec.warnings().forEach(this::warn);
        }
        codecs.put(request.text("handle"), codec);
        if (codecs.size() > MAX_CODECS) {
            Objects.requireNonNull(codecs.remove(codecs.keySet().iterator().next()))
                    .close();
        }
        return codec;
    }

    private static Message rows(Table table) {
        return new Message().with("rows", table.write(Table.Format.JSON));
    }

    private Message spectrum(Message request) throws IOException {
        BitMatrix generator = codec(request).generator();
        Watch watch = Watch.timeLimit(Duration.ofMillis(Math.round(1000 * Durations.parse(request.text("time")))))
                .and(count -> progress(count.words(), 0));
        Spectrum spectrum = request.has("max_weight")
                ? WeightCounter.upTo(
                        generator, (int) Numbers.whole(request.text("max_weight"), 0, ChainResolver.MAX_LENGTH), watch)
                : request.on("min_distance")
                        ? WeightCounter.minimumDistance(generator, watch)
                        : WeightCounter.all(generator, watch);
        if (!spectrum.exact()) {
            warn("stopped by the time limit: the counts above weight " + spectrum.exactThrough() + " are lower bounds");
        }
        Table table = new Table("weight", "count");
        spectrum.counts().forEach(table::add);
        return rows(table);
    }

    private Message bounds(Message request) throws IOException {
        try (Catalogue catalogue = lease(request)) {
            return bounds(request, catalogue);
        }
    }

    private Message bounds(Message request, Catalogue catalogue) {
        Axis axis = Axis.valueOf(request.text("axis").toUpperCase(Locale.ROOT));
        List<BoundFit> fits = BoundChoice.of(
                        catalogue,
                        (int) Numbers.whole(request.text("n"), 1, ChainResolver.MAX_LENGTH),
                        (int) Numbers.whole(request.text("k"), 1, ChainResolver.MAX_LENGTH),
                        request.text("channel"),
                        request.text("modulator"),
                        Optional.of(axis))
                .among(Bounds.in(catalogue), Numbers.split(request.text("names")), this::warn);
        List<Double> points = request.has("points") ? Ranges.parse(axis, request.text("points")) : List.of();
        List<Double> targets = Numbers.split(request.text("targets")).stream()
                .map(text -> Numbers.real(text, 1e-30, 0.99))
                .toList();
        return rows(BoundTable.of(fits, axis, points, targets, this::warn)).with("x_name", axis.column());
    }

    /** The keys are the text of an experiment file; or, beside a file, lines of a key and a value that override it. */
    private Experiment experiment(Message request) {
        Settings flags = new Settings();

        request.text("flags")
                .lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> Key.named(pair[0]),
                        LinkedHashMap::new,
                        Collectors.mapping(pair -> pair[1], Collectors.toList())))
                .forEach((key, values) -> flags.flag(key, values));
        return request.has("path")
                ? Experiment.read(Path.of(request.text("path")), flags, this::warn)
                : Experiment.parse(new TextFile("the arguments", request.text("keys")), Path.of(""), flags);
    }

    private Message run(Message request) throws IOException {
        Experiment experiment = experiment(request);
        if (experiment.out().isEmpty()) {
            experiment = experiment(request.with("flags", request.text("flags") + "out=" + request.text("scratch")));
        }
        double hangSeconds =
                request.has("hang_time") ? Durations.parse(request.text("hang_time")) : LocalRunner.HANG_SECONDS;
        RunRecord record = new WholeRun(host(request), COMMAND, hangSeconds)
                .run(experiment, this::warn, now -> progress(now.frames(), now.openPoints()));
        return rows(ResultTable.of(record, Table.Format.CSV));
    }

    private Message frames(Message request) throws IOException {
        OptionalDouble x = request.has("at") ? OptionalDouble.of(request.number("at")) : OptionalDouble.empty();
        try (Catalogue catalogue = lease(request)) {
            RunFrames frames = request.has("folder")
                    ? RunFrames.of(Path.of(request.text("folder")), catalogue, request.text("label"), x)
                    : RunFrames.of(experiment(request), catalogue, request.text("label"), x);
            frames.chain().warnings().forEach(this::warn);
            frames.each(request.on("only_errors"), block -> {
                Message event = new Message();
                block.forEach(event::with);
                if (!caller.tell("frames", event)) {
                    throw new CancellationException("Python has hung up");
                }
            });
        }
        return new Message();
    }
}
