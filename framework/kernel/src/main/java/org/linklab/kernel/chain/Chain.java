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
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Harq;
import org.linklab.api.LookAhead;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Signal;
import org.linklab.api.text.InputFile;
import org.linklab.kernel.Catalogue;

/** A checked chain, ready to make workers. It is usable for as long as the catalogue that it came from is open. */
public final class Chain {

    private final Catalogue catalogue;
    private final Parts parts;
    private final Code code;
    private final Route route;
    private final Map<String, InputFile> files;
    private final ChainDescription description;
    private final ChainModule module;
    private final int blocksAhead;

    Chain(Catalogue catalogue, Parts parts, Code code, Optional<Harq> harq, FilesRead filesRead) {
        this.catalogue = catalogue;
        this.parts = parts;
        this.code = code;
        Code sent = harq.map(Harq::code).orElse(code);
        Component<DecoderFactory> decoder = parts.decoder();
        try (Decoder trial = decoder.call(factory -> factory.create(sent, decoder.arguments()))) {
            route = Route.check(parts, sent, trial.usesGains());
            blocksAhead = decoder.call(factory ->
                    trial.ability(LookAhead.class).map(LookAhead::blocksAhead).orElse(1));
        }
        int positions = harq.map(scheme -> scheme.positions(0).length).orElse(code.length());
        // Trial parts, so that their arguments are checked and the files that they read are known.
        tryStages(positions);
        harq.ifPresent(this::tryLaterRounds);
        ChannelFactory channel = parts.channel().factory();
        OperatingPoint anywhere = new OperatingPoint(channel.axes().get(0), 0.25, 1);
        parts.channel().call(factory -> factory.create(parts.channel().arguments(), anywhere));

        files = filesRead.all();
        description = new ChainDescription(
                parts.write(Component::shown),
                parts.write(part -> part.arguments().resolved().toString()),
                code.length(),
                code.messageBits(),
                route.symbols(positions),
                Optional.of(code.kind()),
                parts.jars(),
                filesRead.hashes());
        module = new ChainModule(parts, sent, harq, route, description);
    }

    private void tryStages(int length) {
        parts.stages().forEach(stage -> stage.call(factory -> factory.create(stage.arguments(), length)));
    }

    private void tryLaterRounds(Harq harq) {
        for (int round = 1; round < harq.rounds(); round++) {
            int length = harq.positions(round).length;
            try {
                tryStages(length);
            } catch (BadInputException e) {
                throw e.at("stages act on each HARQ round, and round " + (round + 1) + " has " + length + " bits");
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

    /** Returns the names of what the decoder counts. It makes a decoder to ask. */
    public List<String> counterNames() {
        return parts.decoder().call(factory -> {
            try (Decoder decoder = module.decoder()) {
                return new CounterSums(decoder)
                        .namedCounters().stream().map(Counter::name).toList();
            }
        });
    }

    /** Returns whether the channel scales the signal by random gains. */
    public boolean fades() {
        return parts.channel().factory().fades();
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
            channel.call(factory -> factory.create(channel.arguments(), description.at(axis, x)));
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
