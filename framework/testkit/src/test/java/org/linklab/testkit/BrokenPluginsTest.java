package org.linklab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.Modulator;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;
import org.linklab.api.coding.LinearCode;

/** Each plugin here has one fault on purpose, and must fail for that reason. Its sound twin must pass. */
class BrokenPluginsTest {
    private static final Code PARITY = Checks.sampleCodes().get("single parity check (5,4)");

    private static Map<String, String> failures(List<Check> checks) {
        Map<String, String> failures = new LinkedHashMap<>();
        for (Check check : checks) {
            try {
                check.run();
            } catch (AssertionError e) {
                failures.putIfAbsent(check.name().replaceAll(" \\(.*", ""), e.getMessage());
            }
        }
        return failures;
    }

    static void expect(List<Check> checks, String rule, String message) {
        Map<String, String> failures = failures(checks);
        if (rule == null) {
            assertThat(failures).isEmpty();
        } else {
            assertThat(failures.get(rule)).as("%s", failures).contains(message);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sound,,",
        "sign, LLR sign, your LLR sign is reversed",
        "backwards, noiseless round trip, reverse order",
        "deaf, noiseless round trip, wrong with no noise",
        "pessimist, noiseless round trip, marks right",
        "random, determinism, use no randomness",
        "memory, independence of frames, depends on other frames",
        "counts, independence of block size, how many frames",
        "scribbles, buffers, changes what it received",
        "lazy, buffers, does not overwrite",
        "overflows, extreme LLRs, goes wrong on noiseless LLRs of size",
        "two, noiseless round trip, a bit is 0 or 1"
    })
    void decoder(String fault, String rule, String message) {
        Random shared = new Random(1);
        expect(Checks.decoder(PARITY, () -> new Slicer(fault, shared)), rule, message);
    }

    private static final class Slicer implements Decoder {
        private final String fault;
        private final Random shared;
        private float last;

        Slicer(String fault, Random shared) {
            this.fault = fault;
            this.shared = shared;
        }

        @Override
        public void decode(Samples received, long frames, Decisions decisions) {
            int count = fault.equals("counts") ? Long.bitCount(frames) : Signal.FRAMES;
            for (int frame = 0; frame < count; frame++) {
                for (int i = 0; i < 4; i++) {
                    float llr = spoil(received.get(frame, fault.equals("backwards") ? 3 - i : i));
                    last = received.get(frame, 4);
                    if (llr < 0 || !fault.equals("lazy")) {
                        decisions.messages().set(frame, i, llr < 0 ? (fault.equals("two") ? 2 : 1) : 0);
                    }
                }
            }
            received.values()[0] *= fault.equals("scribbles") ? 2 : 1;
            decisions.setFailures(fault.equals("pessimist") ? frames : 0);
        }

        private float spoil(float llr) {
            return switch (fault) {
                case "sign" -> -llr;
                case "deaf" -> 0;
                case "random" -> llr + (float) shared.nextGaussian();
                case "memory" -> llr + last / 2;
                case "overflows" -> 2 * llr - llr;
                default -> llr;
            };
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sound,,",
        "affine, generator, says that it is linear",
        "drops, distinct codewords, message bit 1 does not reach",
        "sums, distinct codewords, share a codeword",
        "accumulates, buffers, does not overwrite",
        "memory, determinism, keeps state",
        "shifts, independence of frames, other frames"
    })
    void code(String fault, String rule, String message) {
        expect(Checks.code(new Repeater(fault)), rule, message);
    }

    private record Repeater(String fault) implements LinearCode {
        @Override
        public int messageBits() {
            return 2;
        }

        @Override
        public int length() {
            return 4;
        }

        @Override
        public Encoder newEncoder() {
            long[] state = {0};
            return (messages, codewords) -> {
                long[] out = codewords.bits().words();
                for (int i = 0; i < 4; i++) {
                    long word = messages.words()[i / 2];
                    out[i] = switch (fault) {
                        case "affine" -> ~word;
                        case "drops" -> messages.words()[0];
                        case "sums" -> messages.words()[0] ^ messages.words()[1];
                        case "accumulates" -> out[i] ^ word;
                        case "memory" -> word ^ state[0];
                        case "shifts" -> word ^ (word << 1);
                        default -> word;
                    };
                }
                state[0] = messages.words()[0];
            };
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sound,,",
        "loud, unit signal power, mean power of 4.00",
        "sign, LLR sign, your LLR sign is reversed",
        "half, noise variance, times their true size",
        "blind, gains, at a gain of 0.5",
        "naive, noiseless round trip, gives NaN"
    })
    void modulator(String fault, String rule, String message) {
        expect(new ModulatorChecks(() -> new Antipodal(fault), Optional.empty()).all(), rule, message);
    }

    private record Antipodal(String fault) implements Modulator {
        @Override
        public int bitsPerSymbol() {
            return 1;
        }

        @Override
        public SignalKind kind() {
            return SignalKind.REAL;
        }

        @Override
        public boolean usesGains() {
            return true;
        }

        @Override
        public void modulate(Bits bits, Samples symbols) {
            float[] values = Blocks.llrs(bits, fault.equals("loud") ? 2 : 1).values();
            System.arraycopy(values, 0, symbols.values(), 0, values.length);
        }

        @Override
        public void demodulate(Samples received, Samples llrs) {
            for (int i = 0; i < llrs.values().length; i++) {
                double gain = fault.equals("blind") ? 1 : received.gain(i % 64, i / 64);
                double llr = 2 * gain * received.values()[i] / received.noiseVariance();
                llrs.values()[i] = (float)
                        switch (fault) {
                            case "sign" -> -llr;
                            case "half" -> llr / 2;
                            case "naive" -> Math.log(Math.exp(llr - 1e6) / Math.exp(-1e6));
                            default -> llr;
                        };
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sound,,",
        "doubled, noise variance, your noise variance is 2.0",
        "silent, noise variance, does not state",
        "own, determinism, randomness of its own",
        "common, independence of frames, every frame of a block the same noise",
        "amplifies, unit signal power, mean power of 1.2",
        "fades, buffers, fades() must return true",
        "nan, determinism, puts out NaN"
    })
    void channel(String fault, String rule, String message) {
        expect(Checks.channel(new Gaussian(fault, Blocks.random(9)), "gaussian"), rule, message);
    }

    private record Gaussian(String fault, RandomSource own) implements ChannelFactory {
        @Override
        public String name() {
            return "gaussian";
        }

        @Override
        public String summary() {
            return "Gaussian noise, with a fault";
        }

        @Override
        public Channel create(Arguments arguments, OperatingPoint point) {
            double sigma = Math.sqrt(point.noiseVariance() * (fault.equals("doubled") ? 2 : 1));
            double gain = fault.equals("amplifies") ? 1.1 : fault.equals("nan") ? Double.NaN : 1;
            return (sent, received, random) -> {
                float[] noise = new float[received.values().length];
                (fault.equals("own") ? own : random).fillGaussian(noise);
                for (int i = 0; i < noise.length; i++) {
                    float drawn = noise[fault.equals("common") ? i / 64 : i];
                    received.values()[i] = (float) (gain * sent.samples().values()[i] + sigma * drawn);
                }
                received.setNoiseVariance(fault.equals("silent") ? 0 : point.noiseVariance());
                if (fault.equals("fades")) {
                    Arrays.fill(received.gains(), 1);
                }
            };
        }
    }

    @Test
    void aStageThatDoesNotUndoItselfFails() {
        Stage oneWay = new Stage() {
            @Override
            public void send(Bits bits) {
                bits.words()[0] = bits.words()[1];
            }
        };
        expect(new StageChecks(length -> oneWay, false).all(), "noiseless round trip", "does not undo");
    }
}
