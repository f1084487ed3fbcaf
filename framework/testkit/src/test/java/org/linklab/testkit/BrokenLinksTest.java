package org.linklab.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Feedback;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Iterative;
import org.linklab.api.LinkModel;
import org.linklab.api.Modulator;
import org.linklab.api.Observation;
import org.linklab.api.Probe;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;
import org.linklab.api.TakesPriors;
import org.linklab.api.Waveform;
import org.linklab.api.analysis.Bound;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.analysis.Draws;
import org.linklab.api.analysis.Estimator;
import org.linklab.api.analysis.MethodFactory;
import org.linklab.api.analysis.Replica;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** As {@link BrokenPluginsTest}, for the parts of an iterative receiver and for the plugins that judge a chain. */
class BrokenLinksTest {
    @ParameterizedTest
    @CsvSource({
        "sound,,",
        "posterior, priors, its own prior",
        "alphabet, alphabet, not what you send",
        "energy, unit signal power, mean power",
        "measure, measurements, not written"
    })
    void modulator(String fault, String rule, String message) {
        BrokenPluginsTest.expect(new ModulatorChecks(() -> new Mapper(fault), Optional.empty()).all(), rule, message);
    }

    private record Mapper(String fault) implements Modulator, TakesPriors, Probe {
        @Override
        public int bitsPerSymbol() {
            return 1;
        }

        @Override
        public SignalKind kind() {
            return SignalKind.REAL;
        }

        @Override
        public Waveform waveform(int bits) {
            return new Waveform(bits, Shape.of(kind(), bits), fault.equals("energy") ? 2 * bits : bits);
        }

        @Override
        public List<Double> alphabet() {
            return fault.equals("alphabet") ? List.of(-1.0, 1.0) : List.of(1.0, -1.0);
        }

        @Override
        public void modulate(Bits bits, Samples symbols) {
            System.arraycopy(Blocks.llrs(bits, 1).values(), 0, symbols.values(), 0, symbols.values().length);
        }

        @Override
        public void demodulate(Samples received, Samples llrs) {
            demodulate(received, new Samples(llrs.shape()), Signal.ALL_FRAMES, llrs);
        }

        @Override
        public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
            for (int i = 0; i < extrinsic.values().length; i++) {
                extrinsic.values()[i] = (float) (2 * received.values()[i] / received.noiseVariance())
                        + (fault.equals("posterior") ? priors.values()[i] : 0);
            }
        }

        @Override
        public List<String> measurements() {
            return List.of("first");
        }

        @Override
        public void measure(Observation block, long frames, double[][] values) {
            IntStream.range(fault.equals("measure") ? 1 : 0, Signal.FRAMES)
                    .forEach(frame -> values[0][frame] = block.received().get(frame, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sound, false,,",
        "sound, true, no loss, lossless",
        "stale, false, noiseless round trip, LLR 0",
        "shifted, false, priors, forward"
    })
    void stageThatLeavesOutABit(String fault, boolean lossless, String rule, String message) {
        BrokenPluginsTest.expect(
                new StageChecks(length -> new Skipping(fault, length - 1), lossless).all(), rule, message);
    }

    private record Skipping(String fault, int sentLength) implements Stage, Resizes, ForwardsPriors {
        @Override
        public void send(Bits bits, Bits sent) {
            System.arraycopy(bits.words(), 1, sent.words(), 0, sentLength);
        }

        @Override
        public void receive(Samples sentLlrs, Samples llrs) {
            Arrays.fill(llrs.values(), 0, fault.equals("stale") ? 0 : Signal.FRAMES, 0);
            System.arraycopy(sentLlrs.values(), 0, llrs.values(), Signal.FRAMES, sentLlrs.values().length);
        }

        @Override
        public void forward(Samples priors, Samples forwarded) {
            System.arraycopy(
                    priors.values(),
                    fault.equals("shifted") ? 0 : Signal.FRAMES,
                    forwarded.values(),
                    0,
                    forwarded.values().length);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,,", "1, feedback, subtract that", "-1, feedback, wrong sign"})
    void feedbackOfAnUncodedBit(float share, String rule, String message) {
        BrokenPluginsTest.expect(
                Checks.decoder(LinearCode.of(BitMatrix.of("10", "01")), () -> new Echo(share)), rule, message);
    }

    private static final class Echo implements Decoder, Iterative {
        private final float share;
        private Feedback feedback;

        Echo(float share) {
            this.share = share;
        }

        @Override
        public void connect(Feedback demapper) {
            feedback = demapper;
        }

        @Override
        public void decode(Samples received, long frames, Decisions decisions) {
            Samples llrs = feedback == null ? received : feedback.refine(Blocks.scaled(received, share), frames);
            System.arraycopy(Blocks.signs(llrs).words(), 0, decisions.messages().words(), 0, 2);
        }
    }

    private record Counting(double factor) implements MethodFactory {
        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String summary() {
            return "Counts";
        }

        @Override
        public Estimator create(Code code, LinkModel link, Arguments arguments) {
            return (trial, effort, random) -> {
                Draws draws = trial.newDraws();
                double lost = 0;
                for (int block = 0; block < 200; block++) {
                    draws.draw(random, 1);
                    lost += Long.bitCount(trial.lost(draws));
                }
                return new Replica(Map.of(Replica.BLER, factor * lost / (200 * Signal.FRAMES)), Map.of());
            };
        }
    }

    @ParameterizedTest
    @CsvSource({"1,,", "1.5, no bias, times that rate"})
    void method(double factor, String rule, String message) {
        Counting method = new Counting(factor);
        BrokenPluginsTest.expect(Checks.method(method, Arguments.parse(method, "counting")), rule, message);
    }

    private record Line(String name, String summary, String title, boolean converse, int length, double slope)
            implements BoundFactory, Bound {
        @Override
        public Optional<Bound> fit(LinkModel link, Axis axis) {
            return Optional.<Bound>of(this).filter(any -> axis == Axis.EBN0);
        }

        @Override
        public OptionalDouble bler(double x) {
            return OptionalDouble.of(0.5 + slope * x);
        }
    }

    @ParameterizedTest
    @CsvSource({"-0.1,,", "0.1, values against ebn0, fall"})
    void bound(double slope, String rule, String message) {
        BrokenPluginsTest.expect(Checks.bound(new Line("line", "", "", true, 1, slope)), rule, message);
    }
}
