package org.linklab.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.StageFactory;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.analysis.MethodFactory;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** The rules for each kind of plugin, as plain code. A spec is a component written as on the command line. */
public final class Checks {
    private static final int CHANNEL_LENGTH = 128;

    private Checks() {}

    /** Returns the rules for a code and its encoder. */
    public static List<Check> code(Code code) {
        return new CodeChecks(code).all();
    }

    /** Returns the rules for a decoder, on a code that it does not refuse. */
    public static List<Check> decoder(DecoderFactory factory, String spec, Code code) {
        return decoder(code, () -> factory.create(code, spec));
    }

    /** Returns the rules for the decoders of a code that come from a supplier, a new one at each call. */
    public static List<Check> decoder(Code code, Supplier<Decoder> decoders) {
        return new DecoderChecks(code, decoders).all();
    }

    /** Returns the rules for a modulator and its demapper. */
    public static List<Check> modulator(ModulatorFactory factory, String spec) {
        return modulator(factory, () -> Arguments.parse(factory, spec));
    }

    /** Does the same with checked arguments, which may hold other components. */
    public static List<Check> modulator(ModulatorFactory factory, Arguments arguments) {
        return modulator(factory, () -> arguments);
    }

    private static List<Check> modulator(ModulatorFactory factory, Supplier<Arguments> arguments) {
        return new ModulatorChecks(() -> factory.create(arguments.get()), Optional.empty()).all();
    }

    /** Returns the rules for a channel, for each kind of signal that it carries. */
    public static List<Check> channel(ChannelFactory factory, String spec) {
        return channel(factory, () -> Arguments.parse(factory, spec));
    }

    /** Does the same with checked arguments, which may hold other components. */
    public static List<Check> channel(ChannelFactory factory, Arguments arguments) {
        return channel(factory, () -> arguments);
    }

    private static List<Check> channel(ChannelFactory factory, Supplier<Arguments> arguments) {
        List<Check> checks = new ArrayList<>();
        checks.add(new Check("declarations", () -> {
            Check.require(!factory.axes().isEmpty(), "axes() is empty, so nothing can set your channel");
            Check.require(
                    Stream.of(SignalKind.values())
                            .anyMatch(kind -> factory.output(kind).isPresent()),
                    "output() is empty for every kind of signal, so your channel carries nothing");
        }));
        for (SignalKind input : List.of(SignalKind.BITS, SignalKind.REAL, SignalKind.COMPLEX)) {
            Shape shape = Shape.of(input, CHANNEL_LENGTH);
            if (factory.output(input).isPresent() && !factory.axes().isEmpty() && takes(factory, arguments, shape)) {
                checks.addAll(channel(factory, arguments, shape));
            }
        }
        return checks;
    }

    /** A channel may be made for one waveform. The rules report any fault but that refusal. */
    private static boolean takes(ChannelFactory factory, Supplier<Arguments> arguments, Shape shape) {
        Arguments checked = arguments.get();
        try {
            return factory.output(checked, shape).kind() != SignalKind.BITS;
        } catch (RuntimeException | LinkageError e) {
            return !(e instanceof BadInputException);
        }
    }

    private static List<Check> channel(ChannelFactory factory, Supplier<Arguments> arguments, Shape shape) {
        return Stream.concat(
                        new ChannelChecks(factory, arguments, shape).all().stream(),
                        new SteeringChecks(factory, arguments, shape).all().stream())
                .toList();
    }

    /**
     * Returns the rules for a modulator and a channel that are made for each other, such as one with memory and its equaliser.
     * There are none if they do not fit, or if each can be checked alone.
     */
    public static List<Check> link(
            ModulatorFactory modulators, Arguments ofModulator, ChannelFactory channels, Arguments ofChannel) {
        Shape sent;
        Shape received;
        try {
            Modulator modulator = modulators.create(ofModulator);
            sent = ModulatorChecks.shapeOnAChannel(modulator);
            if (channels.output(sent.kind()).isEmpty() || !channels.axes().contains(Axis.ESN0)) {
                return List.of();
            }
            received = channels.output(ofChannel, sent);
            boolean alone = modulator.needs().isEmpty() && received.equals(sent);
            if (alone
                    || !received.side().keySet().containsAll(modulator.needs())
                    || modulator.refusal(sent, received).isPresent()
                    || (channels.fades() && !modulator.usesGains())) {
                return List.of();
            }
        } catch (BadInputException e) {
            return List.of();
        }
        ModulatorChecks.Medium medium = (symbols, variance, seed) -> {
            Samples output = new Samples(received);
            channels.create(ofChannel, new OperatingPoint(Axis.ESN0, -10 * Math.log10(2 * variance), 1))
                    .transmit(symbols, output, Blocks.random(seed));
            return output;
        };
        List<Check> checks =
                new ArrayList<>(new ModulatorChecks(() -> modulators.create(ofModulator), Optional.of(medium)).all());
        if (!takes(channels, () -> ofChannel, Shape.of(sent.kind(), CHANNEL_LENGTH))) {
            checks.addAll(channel(channels, () -> ofChannel, sent));
        }
        return checks;
    }

    /** Returns the rules for a bound, on the plainest link of each axis. */
    public static List<Check> bound(BoundFactory factory) {
        return AnalysisChecks.bound(factory);
    }

    /** Returns the rules for a method, on a toy chain whose error rate is known. */
    public static List<Check> method(MethodFactory factory, Arguments arguments) {
        return AnalysisChecks.method(factory, arguments);
    }

    /** Returns the rules that a kind which a bundle defines has for a component. */
    public static List<Check> ofItsKind(Factory factory, Arguments arguments) {
        List<Check> checks = new ArrayList<>(List.of(new Check(
                "declarations",
                () -> Check.require(!factory.summary().isBlank(), "summary() is empty; say in one line what it is"))));
        factory.rules(arguments).forEach((name, rule) -> checks.add(new Check(name, rule)));
        return checks;
    }

    /** Returns the rules for a stage, on frames of 128 bits. */
    public static List<Check> stage(StageFactory factory, String spec) {
        return stage(factory, () -> Arguments.parse(factory, spec));
    }

    /** Does the same with checked arguments, which may hold other components. */
    public static List<Check> stage(StageFactory factory, Arguments arguments) {
        return stage(factory, () -> arguments);
    }

    private static List<Check> stage(StageFactory factory, Supplier<Arguments> arguments) {
        return new StageChecks(length -> factory.create(arguments.get(), length), factory.lossless()).all();
    }

    /** Returns the rules for a retransmission scheme, on a code that allows it. */
    public static List<Check> harq(HarqFactory factory, String spec, Code code) {
        return harq(factory, () -> Arguments.parse(factory, spec), code);
    }

    /** Does the same with checked arguments, which may hold other components. */
    public static List<Check> harq(HarqFactory factory, Arguments arguments, Code code) {
        return harq(factory, () -> arguments, code);
    }

    private static List<Check> harq(HarqFactory factory, Supplier<Arguments> arguments, Code code) {
        return List.of(new Check("rounds", () -> {
            Harq harq = factory.create(code, arguments.get());
            Check.require(harq.rounds() >= 1, "your scheme has no round");
            Check.require(harq.code().messageBits() == code.messageBits(), "your scheme changes the message length");
            for (int round = 0; round < harq.rounds(); round++) {
                int[] positions = harq.positions(round);
                Check.require(
                        positions.length > 0
                                && Arrays.stream(positions)
                                        .allMatch(i -> i >= 0 && i < harq.code().length()),
                        "round " + round + " sends nothing, or a position outside the codeword");
            }
        }));
    }

    /** Returns small linear codes by name, for decoders that take any linear code. */
    public static Map<String, Code> sampleCodes() {
        Map<String, Code> codes = new LinkedHashMap<>();
        codes.put("repetition (2,1)", LinearCode.of(BitMatrix.of("11")));
        codes.put("single parity check (5,4)", LinearCode.of(BitMatrix.of("10001", "01001", "00101", "00011")));
        codes.put("Hamming (7,4)", LinearCode.of(BitMatrix.of("1000110", "0100101", "0010011", "0001111")));
        // Not systematic: the rows are the shifts of g(x) = 1 + x^4 + x^6 + x^7 + x^8.
        String[] shifts = IntStream.range(0, 7)
                .mapToObj(shift -> "0".repeat(shift) + "100010111" + "0".repeat(6 - shift))
                .toArray(String[]::new);
        codes.put("BCH (15,7)", LinearCode.of(BitMatrix.of(shifts)));
        return codes;
    }
}
