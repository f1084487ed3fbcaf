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
import org.linklab.api.PeerWork;
import org.linklab.api.Spec;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link BpDecoder}. */
@Component(service = DecoderFactory.class)
public final class BpFactory implements DecoderFactory, PeerWork {
    private static final Parameter<String> RULE = Parameter.choice(
                    "rule", "How a check answers; min-sum is several times faster", "sum-product", "min-sum")
            .withDefault("sum-product");
    private static final Parameter<String> SCHEDULE = Parameter.choice(
                    "schedule",
                    "Layered takes the checks one by one, and needs about half the iterations",
                    "layered",
                    "flooding")
            .withDefault("layered");
    private static final Parameter<Integer> ITERATIONS = Parameter.integer(
                    "iterations", "The most that a frame gets", 1, 10_000)
            .withDefault(50);
    private static final Parameter<Double> SCALE = Parameter.number(
                    "scale", "For min-sum, the factor on a check's answer (default: 0.75, or 1 with an offset)", 0.1, 1)
            .optional();
    private static final Parameter<Double> OFFSET = Parameter.number(
                    "offset", "For min-sum, the LLR taken from a check's answer, such as 0.5 (default: 0)", 0, 8)
            .optional();
    static final Parameter<Boolean> EARLY_STOP =
            Parameter.onOff("early-stop", "Stop when every check is satisfied").withDefault(true);
    static final Parameter<Boolean> GIVE_UP = Parameter.onOff(
                    "give-up",
                    "Mark an unsolved frame as failed; with off, it is an error only if its message is wrong")
            .withDefault(true);

    @Override
    public String name() {
        return "bp";
    }

    @Override
    public String summary() {
        return "Belief propagation on a code's parity checks: sum-product or min-sum, layered or flooding";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RULE, SCHEDULE, ITERATIONS, SCALE, OFFSET, EARLY_STOP, GIVE_UP);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        return given.get(RULE).equals("min-sum")
                ? Map.of("scale", given.find(OFFSET).orElse(0.0) > 0 ? "1" : "0.75", "offset", "0")
                : Map.of();
    }

    @Override
    public Optional<String> refusal(Code code) {
        Optional<ParityChecks> view = code.view(ParityChecks.class);
        if (view.isEmpty()) {
            return Optional.of(
                    "it needs a code that is defined by parity checks, such as nr-ldpc or linear:parity=FILE");
        }
        return view.get().messageColumns().isEmpty()
                        && code.view(LinearCode.class).isEmpty()
                ? Optional.of("it needs the columns of the message, or a linear code")
                : Optional.empty();
    }

    @Override
    public Optional<Setting> nearest(String peer, Code code, Spec decoder) {
        return code.view(ParityChecks.class)
                .filter(any -> peer.equals(AFF3CT))
                .flatMap(checks -> BpPeer.aff3ct(code, checks, decoder.values()));
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        TannerGraph graph = new TannerGraph(code.view(ParityChecks.class).orElseThrow());
        boolean flooding = arguments.get(SCHEDULE).equals("flooding");
        BpDecoder.Stopping stopping =
                new BpDecoder.Stopping(arguments.get(ITERATIONS), arguments.get(EARLY_STOP), arguments.get(GIVE_UP));
        if (arguments.get(RULE).equals("sum-product")) {
            if (arguments.find(SCALE).isPresent() || arguments.find(OFFSET).isPresent()) {
                throw new BadInputException("scale and offset belong to min-sum; add rule=min-sum, or leave them out");
            }
            return new BpDecoder(
                    code,
                    graph,
                    stopping,
                    () -> new SumProduct(graph, flooding, 1),
                    () -> VectorSumProduct.create(graph, flooding));
        }
        if (graph.greatestColumnWeight > MinSum.MAX_COLUMN_WEIGHT) {
            throw new BadInputException("a bit of this code is in " + graph.greatestColumnWeight
                    + " checks, and min-sum takes at most " + MinSum.MAX_COLUMN_WEIGHT + "; use rule=sum-product");
        }
        MinSum.Rule rule = new MinSum.Rule(arguments.get(SCALE), arguments.get(OFFSET), flooding);
        return new BpDecoder(
                code, graph, stopping, () -> new MinSum(graph, rule, 1), () -> VectorMinSum.create(graph, rule));
    }
}
