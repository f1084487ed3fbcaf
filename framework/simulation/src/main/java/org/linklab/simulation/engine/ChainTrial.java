package org.linklab.simulation.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.GaussianDriven;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Draws;
import org.linklab.api.analysis.Replica;
import org.linklab.api.analysis.Trial;
import org.linklab.kernel.chain.Activity;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.ErrorCounter;
import org.linklab.kernel.chain.Link;
import org.linklab.kernel.chain.Pipeline;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Receiver;
import org.linklab.kernel.chain.Sender;
import org.linklab.kernel.chain.Step;
import org.linklab.random.BlockRandom;

/** Runs a worker's own encoder, link and decoder on given draws. */
public final class ChainTrial implements Trial {

    private final Sender sender;
    private final Link link;
    private final Receiver receiver;
    private final Activity activity;
    private final String method;
    private final boolean memoryless;
    private final OperatingPoint point;
    private final Bits messages;
    private @Nullable Samples evidence;
    private long blocks;

    private ChainTrial(Chain chain, Point at, Pipeline.Steered parts) {
        sender = parts.sender();
        link = parts.link();
        receiver = parts.receiver();
        activity = parts.activity();
        method = chain.method().orElseThrow().title();
        memoryless = chain.description().memoryless();
        point = chain.description().at(at.axis(), at.x());
        messages = new Bits(sender.messages().length());
        if (link.channel().ability(GaussianDriven.class).isEmpty()) {
            throw new BadInputException(
                    "the method " + chain.method().orElseThrow().written().name()
                            + " must steer the channel's noise, which this one does not allow;"
                            + " count with --method count, or let the channel implement GaussianDriven");
        }
    }

    /** Throws {@link BadInputException} if the chain's method cannot serve it. */
    public static void require(Chain chain, Point point) {
        try (ChainWorker worker = chain.newWorker()) {
            worker.pipeline().steer(point, parts -> {
                ChainTrial trial = new ChainTrial(chain, point, parts);
                chain.estimator().require(trial.back(trial));
                return trial;
            });
        }
    }

    static Replica replica(Chain chain, ChainWorker worker, Batch.Estimate batch) {
        BlockRandom random = new BlockRandom(BlockRandom.Purpose.REPLICA);
        random.start(batch.point().seed(), batch.point().x(), batch.number());
        return worker.pipeline().steer(batch.point(), parts -> {
            ChainTrial trial = new ChainTrial(chain, batch.point(), parts);
            Replica replica = chain.estimator().replica(trial.back(trial), batch.effort(), random);
            Map<String, Double> figures = new HashMap<>(replica.figures());
            if (!figures.containsKey(Replica.BLER)
                    || !figures.values().stream().allMatch(value -> value >= 0 && Double.isFinite(value))) {
                throw new PluginFailure(
                        trial.method + " gave no bler, or a figure that is negative or not finite", null);
            }
            figures.put(Replica.DECODINGS, (double) trial.blocks * Signal.FRAMES);
            return new Replica(figures, replica.floors());
        });
    }

    /** Hands something to the method, which is then to blame for what goes wrong. */
    private <T> T back(T result) {
        activity.enter(Step.COUNT, method);
        return result;
    }

    @Override
    public OperatingPoint point() {
        return point;
    }

    @Override
    public void stillWorking() {
        activity.nextBlock();
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the replica was interrupted");
        }
    }

    private GaussianDriven channel() {
        return link.channel().ability(GaussianDriven.class).orElseThrow();
    }

    @Override
    public Draws newDraws() {
        return back(new Draws(
                messages.length() + link.paddingBits(),
                channel().noiseRows(link.received()),
                channel().stateRows(link.received())));
    }

    private Signal send(Draws draws) {
        System.arraycopy(draws.bits, 0, messages.words(), 0, messages.length());
        sender.send(messages);
        return link.send(sender.codewords(), new Padding(draws.bits, messages.length()));
    }

    private Decisions decode(Draws draws) {
        stillWorking();
        blocks++;
        Signal sent = send(draws);
        channel().transmit(sent, link.received(), draws.noise, draws.state);
        evidence = link.receive();

        return receiver.decode(evidence, Signal.ALL_FRAMES, true);
    }

    @Override
    public long lost(Draws draws) {
        return back(ErrorCounter.blockErrors(messages, decode(draws)));
    }

    @Override
    public List<Optional<Loss>> losses(Draws draws) {
        Decisions decisions = decode(draws);
        long lost = ErrorCounter.blockErrors(messages, decisions);
        Signal sent = copy(send(draws));
        Signal rivalWords = sender.codewordsOf(decisions.messages());
        Signal rivals = link.send(rivalWords, new Padding(draws.bits, messages.length()));
        IntFunction<Loss> loss = frame -> new Loss(
                differing(messages, decisions.messages(), frame),
                differing(sender.codewords(), rivalWords, frame).cardinality(),
                decisions.failed(frame),
                memoryless
                        ? ErrorCounter.advantage(
                                rivalWords, sender.codewords(), Objects.requireNonNull(evidence), frame)
                        : Double.NaN,
                memoryless && ErrorCounter.advantage(rivals, sent, link.received(), frame) >= 0);
        return back(IntStream.range(0, Signal.FRAMES)
                .mapToObj(
                        frame -> ((lost >>> frame) & 1) == 0 ? Optional.<Loss>empty() : Optional.of(loss.apply(frame)))
                .toList());
    }

    private static BitSet differing(Signal a, Signal b, int frame) {
        BitSet positions = new BitSet();
        int rows = a instanceof Samples samples ? samples.rows() : a.length();
        for (int row = 0; row < rows; row++) {
            if (a instanceof Bits bits
                    ? bits.get(frame, row) != b.bits().get(frame, row)
                    : a.samples().get(frame, row) != b.samples().get(frame, row)) {
                positions.set(row / (rows / a.length()));
            }
        }
        return positions;
    }

    private static Signal copy(Signal signal) {
        if (signal instanceof Samples samples) {
            Samples copy = new Samples(samples.shape());
            copy.copyFrom(samples);
            return copy;
        }
        Bits copy = new Bits(signal.length());
        System.arraycopy(signal.bits().words(), 0, copy.words(), 0, copy.length());
        return copy;
    }

    @Override
    public double[] favour(Draws draws, List<BitSet> differences, RandomSource random) {
        Signal sent = copy(send(draws));
        Bits others = copy(messages).bits();
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            long lane = 1L << frame;
            differences.get(frame).stream().forEach(bit -> others.words()[bit] ^= lane);
        }
        Signal rivals = link.send(sender.codewordsOf(others), new Padding(draws.bits, messages.length()));
        double[] weights = new double[Signal.FRAMES];
        Arrays.setAll(weights, frame -> channel().favour(sent, rivals, frame, draws.noise, random));
        return back(weights);
    }

    /** Gives the link the padding bits that were drawn with a block. */
    private static final class Padding implements RandomSource {
        private final long[] words;
        private int next;

        Padding(long[] words, int first) {
            this.words = words;
            next = first;
        }

        @Override
        public long nextLong() {
            return words[next++];
        }

        @Override
        public void fillGaussian(float[] values) {
            throw new UnsupportedOperationException("padding is bits");
        }
    }
}
