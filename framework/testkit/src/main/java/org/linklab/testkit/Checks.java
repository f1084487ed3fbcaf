package org.linklab.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.SignalKind;
import org.linklab.api.StageFactory;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** The rules for each kind of plugin, as plain code. A spec is a component written as on the command line. */
public final class Checks {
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
        return new ModulatorChecks(() -> factory.create(arguments.get())).all();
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
            if (factory.output(input).isPresent() && !factory.axes().isEmpty()) {
                checks.addAll(new ChannelChecks(factory, arguments, input).all());
                checks.addAll(new SteeringChecks(factory, arguments, input).all());
            }
        }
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
        return new StageChecks(length -> factory.create(arguments.get(), length)).all();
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
