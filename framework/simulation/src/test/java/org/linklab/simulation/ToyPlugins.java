package org.linklab.simulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.FrameDecoder;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.kernel.Catalogue;
import org.linklab.simulation.experiment.Experiment;

/** A chain small enough to reason about: one bit, flipped with the crossover probability. */
final class ToyPlugins {
    static final Parameter<String> FAULT = Parameter.choice(
                    "fault", "how to misbehave", "none", "throw", "hang", "bits")
            .withDefault("none");

    private ToyPlugins() {}

    static Catalogue catalogue() {
        return Catalogue.of(new OneBit(), new Flip(), new Sign());
    }

    static Experiment experiment(String settings) {
        return Experiment.parse(
                "code: bit\nchannel: flip\n" + (settings.contains("decoder:") ? "" : "decoder: sign\n") + settings);
    }

    private abstract static class Named implements Factory {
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

    private static final class OneBit extends Named implements CodeFactory {
        OneBit() {
            super("bit");
        }

        @Override
        public Code create(Arguments arguments) {
            return LinearCode.of(BitMatrix.of("1"));
        }
    }

    private static final class Flip extends Named implements ChannelFactory {
        Flip() {
            super("flip");
        }

        @Override
        public List<Axis> axes() {
            return List.of(Axis.CROSSOVER);
        }

        @Override
        public Optional<SignalKind> output(SignalKind input) {
            return Optional.of(SignalKind.LLR);
        }

        @Override
        public Channel create(Arguments arguments, OperatingPoint point) {
            return (sent, received, random) -> {
                long bits = sent.bits().words()[0] ^ random.nextBits(point.value());
                for (int frame = 0; frame < Signal.FRAMES; frame++) {
                    received.set(
                            frame, 0, point.value() == 0.125 ? Float.NaN : (float) (1 - 2 * ((bits >>> frame) & 1)));
                }
            };
        }
    }

    private static final class Sign extends Named implements DecoderFactory {
        Sign() {
            super("sign");
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(FAULT);
        }

        @Override
        public Optional<String> refusal(Code code) {
            return Optional.empty();
        }

        @Override
        public Decoder create(Code code, Arguments arguments) {
            String fault = arguments.get(FAULT);
            return new FrameDecoder() {
                @Override
                protected boolean decodeFrame(float[] received, byte[] message) {
                    if (fault.equals("throw")) {
                        throw new ArithmeticException("on purpose");
                    }
                    while (fault.equals("hang") && !Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                    message[0] = (byte) (fault.equals("bits") ? 2 : received[0] < 0 ? 1 : 0);
                    return true;
                }
            };
        }
    }
}
