package org.linklab.kernel.chain;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Harq;
import org.linklab.api.Iterative;
import org.linklab.api.LinkModel;
import org.linklab.api.LookAhead;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Estimator;
import org.linklab.api.analysis.MethodFactory;
import org.linklab.api.text.InputFile;
import org.linklab.kernel.Catalogue;

/** A checked chain, ready to make workers. It is usable for as long as the catalogue that it came from is open. */
public final class Chain {

    /** A value that is valid on every axis. */
    private static final double ANY_POINT = 0.25;

    private final Catalogue catalogue;
    private final Parts parts;
    private final Code code;
    private final Route route;
    private final Map<String, InputFile> files;
    private final ChainDescription description;
    private final ChainModule module;
    private final Shape symbols;
    private final int blocksAhead;
    private final Optional<Estimator> estimator;

    Chain(Catalogue catalogue, Parts parts, Code code, Optional<Harq> harq, FilesRead filesRead) {
        this.catalogue = catalogue;
        this.parts = parts;
        this.code = code;
        Code sent = harq.map(Harq::code).orElse(code);
        Component<DecoderFactory> decoder = parts.decoder();
        boolean iterates;
        try (Decoder trial = parts.newDecoder(code, harq)) {
            route = Route.check(parts, sent, trial.usesGains());
            iterates = decoder.call(factory -> trial.ability(Iterative.class).isPresent());
            blocksAhead = decoder.call(factory ->
                    trial.ability(LookAhead.class).map(LookAhead::blocksAhead).orElse(1));
        }
        int positions = harq.map(scheme -> scheme.positions(0).length).orElse(code.length());
        // Trial parts, so that their arguments are checked and the files that they read are known.
        LinkPlan link = LinkPlan.of(parts, route, positions);
        symbols = link.waveform().shape();
        if (iterates) {
            link.requireFeedback(parts);
        }
        harq.ifPresent(this::tryLaterRounds);
        ChannelFactory channel = parts.channel().factory();
        OperatingPoint anywhere = new OperatingPoint(channel.axes().get(0), ANY_POINT, 1);
        parts.channel().call(factory -> factory.create(parts.channel().arguments(), anywhere));

        files = filesRead.all();
        LinkModel model = link.model(parts, code, iterates);
        estimator = parts.method().map(part -> part.call(factory -> factory.create(code, model, part.arguments())));
        description = new ChainDescription(
                parts.write(Component::shown),
                parts.write(part -> part.arguments().resolved().toString()),
                code.length(),
                code.messageBits(),
                symbols.length(),
                Optional.of(model),
                parts.jars(),
                filesRead.hashes());
        module = new ChainModule(parts, sent, harq, route, description);
    }

    private void tryLaterRounds(Harq harq) {
        for (int round = 1; round < harq.rounds(); round++) {
            int length = harq.positions(round).length;
            try {
                LinkPlan.of(parts, route, length);
            } catch (BadInputException e) {
                throw e.at("stages and the modulator act on each HARQ round, and round " + (round + 1) + " has "
                        + length + " bits");
            }
        }
    }

    public ChainDescription description() {
        return description;
    }

    /** Returns the catalogue that the chain came from, which has the bytes of its jars. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** Returns the method that estimates its rare errors, if it was built with one. */
    public Optional<Component<MethodFactory>> method() {
        return parts.method();
    }

    /** Returns what that method has made for this chain. */
    public Estimator estimator() {
        return estimator.orElseThrow();
    }

    /** Returns the code that the user named. */
    public Code code() {
        return code;
    }

    /** Returns the files that parameters name, by those names. With the jars, they let another JVM make this chain. */
    public Map<String, InputFile> files() {
        return files;
    }

    /** Returns what the plugins say of values that probably mean something else. */
    public List<String> warnings() {
        return Component.warnings(parts.all());
    }

    /** Returns how many frames the decoder likes to get at once. */
    public int batchFrames() {
        return blocksAhead * Signal.FRAMES;
    }

    /** Returns the names of what the decoder counts and the parts measure. It makes a worker to ask. */
    public List<String> counterNames() {
        try (ChainWorker worker = newWorker()) {
            return worker.pipeline()
                    .counterNames(new Point(parts.channel().factory().axes().get(0), ANY_POINT, 0));
        }
    }

    /** Returns what the modulator says of the waveform of a first transmission. */
    public Map<String, String> waveform() {
        int bits = description.model().orElseThrow().sent();
        return parts.modulator()
                .map(part ->
                        part.call(factory -> factory.create(part.arguments()).properties(bits)))
                .orElse(Map.of());
    }

    /** Returns the number of codeword positions in one channel use. */
    public int bitsPerSymbol() {
        return route.bitsPerSymbol();
    }

    /** Checks that the channel can be set to these points, or throws {@link BadInputException}. */
    public void check(Axis axis, List<Double> points) {
        Component<ChannelFactory> channel = parts.channel();
        List<Axis> axes = channel.factory().axes();
        if (!axes.contains(axis)) {
            throw new BadInputException("the channel " + channel.written().name() + " is not set by " + axis.key()
                    + "; give " + axes.stream().map(Axis::key).collect(Collectors.joining(" or "))
                    + ", or choose another channel");
        }
        for (double x : points) {
            OperatingPoint point = description.at(axis, x);
            channel.call(factory -> {
                factory.reviewPoint(channel.arguments(), symbols, point);
                return factory.create(channel.arguments(), point);
            });
        }
    }

    /**
     * Has Guice call constructors by reflection, which starts sooner and draws no warning from JDK 25. That holds for the
     * whole JVM and rules out interceptors, so only a program that owns its JVM may call this.
     */
    public static void wireByReflection() {
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
    }

    /** Initialises what wires a worker, so that the first {@link #newWorker} is quicker. */
    public static void preload() {
        Guice.createInjector();
    }

    /** Makes a worker with its own encoder, decoder and buffers, for one thread at a time. */
    public ChainWorker newWorker() {
        try {
            return Guice.createInjector(module).getInstance(ChainWorker.class);
        } catch (ProvisionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw e;
        }
    }
}
