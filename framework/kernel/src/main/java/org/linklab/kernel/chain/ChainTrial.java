package org.linklab.kernel.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.GaussianDriven;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.kernel.rare.Draws;
import org.linklab.kernel.rare.Trial;

/** Runs a worker's own encoder, link and decoder on given draws. */
final class ChainTrial implements Trial {
    private static final int MAX_ROWS = 1 << 14;

    private final Sender sender;
    private final Link link;
    private final Receiver receiver;
    private final Runnable heartbeat;
    private final Bits messages;
    private @Nullable Samples evidence;

    /** Throws {@link BadInputException} if the chain cannot be steered. {@code heartbeat} runs for each block. */
    ChainTrial(Sender sender, Link link, Receiver receiver, Runnable heartbeat) {
        this.sender = sender;
        this.link = link;
        this.receiver = receiver;
        this.heartbeat = heartbeat;
        messages = new Bits(sender.messages().length());
        if (!(link.channel() instanceof GaussianDriven)) {
            throw new BadInputException("the method rare must steer the channel's noise, which this one does not allow;"
                    + " count with --method count, or let the channel implement GaussianDriven");
        }
        int rows = channel().noiseRows(link.received()) + channel().stateRows(link.received());
        if (rows > MAX_ROWS) {
            throw new BadInputException("the method rare is limited to " + MAX_ROWS + " random values in a frame, and"
                    + " this chain has " + rows + "; use a shorter code, or --method count");
        }
    }

    private GaussianDriven channel() {
        return (GaussianDriven) link.channel();
    }

    @Override
    public Draws newDraws() {
        return new Draws(
                messages.length() + link.paddingBits(),
                channel().noiseRows(link.received()),
                channel().stateRows(link.received()));
    }

    private Signal send(Draws draws) {
        System.arraycopy(draws.bits, 0, messages.words(), 0, messages.length());
        sender.send(messages);
        return link.send(sender.codewords(), new Padding(draws.bits, messages.length()));
    }

    private Decisions decode(Draws draws) {
        heartbeat.run();
        Signal sent = send(draws);
        channel().transmit(sent, link.received(), draws.noise, draws.state);
        evidence = link.receive();
        receiver.startBlock();
        return receiver.decode(evidence, Signal.ALL_FRAMES);
    }

    @Override
    public long lost(Draws draws) {
        return ErrorCounter.blockErrors(messages, decode(draws));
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
                ErrorCounter.advantage(rivalWords, sender.codewords(), Objects.requireNonNull(evidence), frame),
                ErrorCounter.advantage(rivals, sent, link.received(), frame) >= 0);
        return IntStream.range(0, Signal.FRAMES)
                .mapToObj(
                        frame -> ((lost >>> frame) & 1) == 0 ? Optional.<Loss>empty() : Optional.of(loss.apply(frame)))
                .toList();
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
        Signal copy = Signal.of(signal.kind(), signal.length());
        if (signal instanceof Bits bits) {
            System.arraycopy(bits.words(), 0, copy.bits().words(), 0, bits.length());
        } else {
            System.arraycopy(
                    signal.samples().values(),
                    0,
                    copy.samples().values(),
                    0,
                    signal.samples().values().length);
        }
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
        return weights;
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
