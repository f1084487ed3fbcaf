package org.linklab.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.BitTrue;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;
import org.linklab.api.WordFormat;
import org.linklab.api.text.IndexList;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.TreeDecoding;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link FixedListDecoder}. */
@Component(service = DecoderFactory.class)
public final class FixedSclFactory implements TreeDecoding {
    private static final Parameter<Integer> LIST =
            Parameter.integer("list", "paths kept; 1 is SC", 1, 256).withDefault(8);
    private static final Parameter<Integer> INTERNAL = Parameter.integer(
                    "internal-bits", "the width of the other LLRs (default: llr-bits + 2)", 2, 24)
            .optional();
    private static final Parameter<Integer> METRIC = Parameter.integer(
                    "metric-bits", "the width of a path metric, which has no sign (default: internal-bits + 2)", 1, 30)
            .optional();
    private static final Parameter<Boolean> NORMALISE = Parameter.onOff(
                    "normalise", "take the least metric from all after each decision")
            .withDefault(true);
    private static final Parameter<String> NODES = Parameter.choice(
                    "nodes",
                    "those decoded in one piece: rate1 has Rate-0, Rate-1 and repetition nodes, and parity adds parity nodes",
                    "none",
                    "rate1",
                    "parity")
            .withDefault("none");
    private static final Parameter<Integer> ELEMENTS = Parameter.integer(
                    "elements",
                    "processing elements for each path, which only the time steps depend on (default: unlimited)",
                    1,
                    1 << 15)
            .optional();

    @Override
    public String name() {
        return "fixed-scl";
    }

    @Override
    public String summary() {
        return "List decoding as a circuit does it, with any word widths; it counts time steps and operations";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                LIST,
                WordFormat.LLR_BITS,
                WordFormat.FRACTION_BITS,
                INTERNAL,
                METRIC,
                NORMALISE,
                NODES,
                ELEMENTS,
                ListOptions.PLAIN);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        int internal = given.find(INTERNAL).orElse(given.get(WordFormat.LLR_BITS) + 2);
        return Map.of(INTERNAL.name(), Integer.toString(internal), METRIC.name(), Integer.toString(internal + 2));
    }

    @Override
    public int paths(Arguments arguments) {
        return arguments.get(LIST);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return PolarDecoders.refusal(code)
                .or(() -> code.view(PolarStructure.class)
                        .filter(own -> own.sent() > own.matching().sent())
                        .map(any -> "it has no place for the bits that this code sends beside its transform"));
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        WordFormat channel = WordFormat.ofChannel(arguments);
        int internal = arguments.get(INTERNAL);
        if (internal < channel.bits()) {
            throw new BadInputException("internal-bits=" + internal + " cannot hold a channel LLR of llr-bits="
                    + channel.bits() + "; write internal-bits=" + channel.bits() + " or more");
        }
        Set<Node> nodes = switch (arguments.get(NODES)) {
            case "none" -> Set.of();
            case "rate1" -> Set.of(Node.RATE_0, Node.RATE_1, Node.REPETITION);
            default -> Set.of(Node.values());
        };
        Circuit circuit = new Circuit(
                arguments.get(LIST),
                channel,
                new WordFormat(internal, channel.fractionBits()),
                (1 << arguments.get(METRIC)) - 1,
                arguments.get(NORMALISE),
                nodes,
                arguments.find(ELEMENTS).orElse(Integer.MAX_VALUE));
        if (circuit.list() == 1 && !circuit.normalises()) {
            throw new BadInputException(
                    "list=1 decides by signs, and keeps no metric that could overflow; leave out normalise=off");
        }
        Decoder blocks = PolarDecoders.forEachBlock(
                code,
                block -> new FixedListDecoder(
                        block,
                        circuit,
                        arguments.get(ListOptions.PLAIN)
                                ? new PlainSearch(block, circuit)
                                : new FastSearch(block, circuit)));
        return new Described(blocks, channel, code.view(PolarStructure.class));
    }

    private record Described(Decoder blocks, WordFormat input, Optional<PolarStructure> code)
            implements Decoder, BitTrue {
        @Override
        public void decode(Samples received, long frames, Decisions decisions) {
            blocks.decode(received, frames, decisions);
        }

        @Override
        public <A> Optional<A> ability(Class<A> type) {
            return Decoder.super.ability(type).or(() -> blocks.ability(type));
        }

        @Override
        public Map<String, String> conventions() {
            Map<String, String> conventions = new LinkedHashMap<>();
            conventions.put(
                    "ties",
                    "the earlier path wins, and then its child with a 0 or without the flip; paths keep their order");
            code.ifPresent(own -> {
                conventions.put(
                        "transform", "x = uG of length " + own.matching().length() + ", without bit reversal");
                conventions.put(
                        "free inputs",
                        IndexList.format(IntStream.range(0, own.matching().length())
                                .filter(own::isFree)
                                .toArray()));
                conventions.put(
                        "positions sent",
                        IndexList.format(IntStream.range(0, own.matching().sent())
                                .map(own.matching()::source)
                                .toArray()));
            });
            return conventions;
        }
    }
}
