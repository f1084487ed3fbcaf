package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.Feedback;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.Iterative;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Observation;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Probe;
import org.linklab.api.RandomSource;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.linklab.api.TakesPriors;
import org.linklab.api.Waveform;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** The smallest parts of each kind, as plain objects. */
final class Toys {
    private Toys() {}

    abstract static class Named implements Factory {
        private final String name;

        Named(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String summary() {
            return name;
        }
    }

    /** Four bits as they are. */
    static final class Uncoded extends Named implements CodeFactory {
        Uncoded() {
            super("four");
        }

        @Override
        public Code create(Arguments arguments) {
            return LinearCode.of(BitMatrix.of("1000", "0100", "0010", "0001"));
        }
    }

    /** Takes the signs, and fails a frame with an LLR of 0. Under the name loop it first asks the demapper again, with priors of 7. */
    static final class Signs extends Named implements DecoderFactory {
        final List<Float> firstLlrs = new ArrayList<>();

        Signs(String name) {
            super(name);
        }

        @Override
        public Optional<String> refusal(Code code) {
            return Optional.empty();
        }

        @Override
        public Decoder create(Code code, Arguments arguments) {
            return new Decoder() {
                private Feedback feedback;

                @Override
                public <A> Optional<A> ability(Class<A> type) {
                    Iterative loop = given -> feedback = given;
                    return type == Iterative.class && name().equals("loop")
                            ? Optional.of(type.cast(loop))
                            : Optional.empty();
                }

                @Override
                public void decode(Samples received, long frames, Decisions decisions) {
                    Samples priors = new Samples(SignalKind.LLR, 4);
                    Arrays.fill(priors.values(), 7);
                    Samples llrs = feedback == null ? received : feedback.refine(priors, frames);
                    firstLlrs.add(Math.abs(llrs.get(0, 0)));
                    for (int i = 0; i < llrs.values().length; i++) {
                        decisions.messages().set(i % Signal.FRAMES, i / Signal.FRAMES, llrs.values()[i] < 0 ? 1 : 0);
                        if (llrs.values()[i] == 0) {
                            decisions.fail(i % Signal.FRAMES);
                        }
                    }
                }
            };
        }
    }

    /** Signs, and after them a pilot of energy 4. Its LLR is the sample, and it notes the first prior that it is given. */
    static final class Piloted extends Named implements ModulatorFactory, Modulator, TakesPriors {
        final List<Float> priorsSeen = new ArrayList<>();

        Piloted(String name) {
            super(name);
        }

        @Override
        public Modulator create(Arguments arguments) {
            return this;
        }

        @Override
        public int bitsPerSymbol() {
            return 1;
        }

        @Override
        public SignalKind kind() {
            return SignalKind.REAL;
        }

        @Override
        public Set<String> needs() {
            return name().equals("needy") ? Set.of("taps") : Set.of();
        }

        @Override
        public Waveform waveform(int bits) {
            return new Waveform(bits, Shape.of(kind(), bits + 1), bits + 4);
        }

        @Override
        public void modulate(Bits bits, Samples symbols) {
            Arrays.fill(symbols.values(), 2);
            IntStream.range(0, bits.length() * Signal.FRAMES)
                    .forEach(i -> symbols.values()[i] = 1 - 2 * bits.get(i % Signal.FRAMES, i / Signal.FRAMES));
        }

        @Override
        public void demodulate(Samples received, Samples llrs) {
            System.arraycopy(received.values(), 0, llrs.values(), 0, llrs.values().length);
        }

        @Override
        public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
            priorsSeen.add(priors.get(0, 0));
            demodulate(received, extrinsic);
        }
    }

    /** Adds no noise, and measures the variance that it should add. Under the name long it puts out one sample more. */
    static final class Wire extends Named implements ChannelFactory {
        Wire(String name) {
            super(name);
        }

        @Override
        public Shape output(Arguments arguments, Shape input) {
            return name().equals("long") ? input.withLength(input.length() + 1) : input;
        }

        @Override
        public Channel create(Arguments arguments, OperatingPoint point) {
            return new Measuring(point.noiseVariance());
        }

        private record Measuring(double variance) implements Channel, Probe {
            @Override
            public void transmit(Signal sent, Samples received, RandomSource random) {
                received.copyFrom(sent.samples());
            }

            @Override
            public List<String> measurements() {
                return List.of("variance", "sample");
            }

            @Override
            public void measure(Observation block, long frames, double[][] values) {
                Arrays.fill(values[0], variance);
                Arrays.setAll(values[1], frame -> block.received().get(frame, 0) / 3.0);
                // A probe gets copies, so this must do no harm.
                Arrays.fill(block.messages().words(), 0);
            }
        }
    }

    /** Sends each bit twice, and passes no priors on. */
    static final class Twice extends Named implements StageFactory {
        Twice() {
            super("twice");
        }

        @Override
        public Stage create(Arguments arguments, int length) {
            return new Doubling(2 * length);
        }

        private record Doubling(int sentLength) implements Stage, Resizes {
            @Override
            public void send(Bits bits, Bits sent) {
                Arrays.setAll(sent.words(), i -> bits.words()[i % bits.length()]);
            }

            @Override
            public void receive(Samples sentLlrs, Samples llrs) {
                int size = llrs.values().length;
                IntStream.range(0, size)
                        .forEach(i -> llrs.values()[i] = sentLlrs.values()[i] + sentLlrs.values()[size + i]);
            }
        }
    }

    /** Sends three bits, then the first and the last, and then the first again. */
    static final class Rounds extends Named implements HarqFactory {
        Rounds() {
            super("rounds");
        }

        @Override
        public Harq create(Code code, Arguments arguments) {
            return new Scheme(code, 3, false);
        }

        private record Scheme(Code code, int rounds, boolean idealAcknowledgement) implements Harq {
            @Override
            public int[] positions(int round) {
                return new int[][] {{0, 1, 2}, {0, 3}, {0}}[round];
            }
        }
    }
}
