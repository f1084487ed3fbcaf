package org.linklab.ldpc.bp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.WordFormat;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.text.Numbers;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link FixedBpDecoder}. */
@Component
public final class FixedBpFactory implements DecoderFactory {
    private static final Parameter<Integer> MESSAGE = Parameter.integer(
                    "message-bits", "The width of a check's answer (default: llr-bits)", 2, 18)
            .optional();
    private static final Parameter<Integer> TOTAL = Parameter.integer(
                    "total-bits", "The width of a bit's total (default: 2 more than the wider of the others)", 2, 20)
            .optional();
    private static final Parameter<Integer> OFFSET = Parameter.integer(
                    "offset",
                    "The steps taken from a check's answer (default: an LLR of 0.5, or 0 with a scale)",
                    0,
                    1 << 15)
            .optional();
    private static final Parameter<Double> SCALE = Parameter.number(
                    "scale", "The factor on what is left, a multiple of 1/16; the product is rounded down", 0.0625, 1)
            .withDefault(1.0);
    private static final Parameter<Integer> ITERATIONS = Parameter.integer(
                    "iterations", "The most that a frame gets", 1, 10_000)
            .withDefault(20);
    private static final Parameter<String> ORDER = Parameter.choice(
                    "order", "That of the checks", "natural", "reversed")
            .withDefault("natural");
    private static final Parameter<Integer> ELEMENTS = Parameter.integer(
                    "elements",
                    "The edges that a time step serves, which only the time steps depend on (default: unlimited)",
                    1,
                    1 << 20)
            .optional();

    @Override
    public String name() {
        return "fixed-bp";
    }

    @Override
    public String summary() {
        return "Layered min-sum as a circuit does it, with any word widths; it counts time steps and operations";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                WordFormat.LLR_BITS,
                WordFormat.FRACTION_BITS,
                MESSAGE,
                TOTAL,
                OFFSET,
                SCALE,
                ITERATIONS,
                ORDER,
                ELEMENTS,
                BpFactory.EARLY_STOP,
                BpFactory.GIVE_UP);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        WordFormat channel = WordFormat.ofChannel(given);
        int message = given.find(MESSAGE).orElse(channel.bits());
        int offset = given.get(SCALE) < 1 || channel.fractionBits() < 1 ? 0 : 1 << (channel.fractionBits() - 1);
        return Map.of(
                MESSAGE.name(),
                Integer.toString(message),
                TOTAL.name(),
                Integer.toString(Math.max(message, channel.bits()) + 2),
                OFFSET.name(),
                Integer.toString(offset));
    }

    @Override
    public Optional<String> refusal(Code code) {
        return new BpFactory().refusal(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        WordFormat channel = WordFormat.ofChannel(arguments);
        WordFormat message = new WordFormat(arguments.get(MESSAGE), channel.fractionBits());
        WordFormat total = new WordFormat(arguments.get(TOTAL), channel.fractionBits());
        int widest = Math.max(channel.bits(), message.bits());
        if (total.bits() < widest) {
            throw new BadInputException("total-bits=" + total.bits()
                    + " cannot hold a channel LLR and a message; write total-bits=" + widest + " or more");
        }
        if (arguments.get(OFFSET) >= total.limit()) {
            throw new BadInputException(
                    "offset=" + arguments.get(OFFSET) + " steps would leave every answer at 0; write offset="
                            + (total.limit() - 1) + " or less, or take fewer fraction-bits");
        }
        double sixteenths = Math.scalb(arguments.get(SCALE), FixedMinSum.SCALE_BITS);
        if (sixteenths != Math.rint(sixteenths)) {
            throw new BadInputException("scale must be a multiple of 1/16; the nearest is scale="
                    + Numbers.format(Math.rint(sixteenths) / 16));
        }
        FixedMinSum.Circuit circuit = new FixedMinSum.Circuit(
                channel,
                message,
                total,
                arguments.get(OFFSET),
                (int) sixteenths,
                arguments.get(ORDER).equals("reversed"));
        TannerGraph graph = new TannerGraph(code.view(ParityChecks.class).orElseThrow());
        BpDecoder.Stopping stopping = new BpDecoder.Stopping(
                arguments.get(ITERATIONS), arguments.get(BpFactory.EARLY_STOP), arguments.get(BpFactory.GIVE_UP));
        BpDecoder decoder = new BpDecoder(
                code,
                graph,
                stopping,
                () -> new FixedMinSum(graph, circuit, 1),
                () -> VectorFixedMinSum.create(graph, circuit));
        return new FixedBpDecoder(
                decoder, graph, channel, code.length(), arguments.find(ELEMENTS).orElse(Integer.MAX_VALUE));
    }
}
