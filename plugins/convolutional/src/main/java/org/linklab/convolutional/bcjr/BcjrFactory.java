package org.linklab.convolutional.bcjr;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Signal;
import org.linklab.api.WorkLimit;
import org.linklab.api.coding.Trellis;
import org.linklab.convolutional.viterbi.TrellisDecoderFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link BcjrDecoder}. */
@Component(service = DecoderFactory.class)
public final class BcjrFactory extends TrellisDecoderFactory {
    private static final int MOST_NODES = 1 << 22;
    private static final double STEPS_PER_NODE = 20;
    private static final Parameter<String> RULE = Parameter.choice(
                    "rule",
                    "Whether to sum over all paths, or take the likeliest for each bit value",
                    "log-map",
                    "max-log")
            .withDefault("log-map");

    /** For the component runtime. */
    public BcjrFactory() {
        super(MOST_NODES);
    }

    @Override
    public String name() {
        return "bcjr";
    }

    @Override
    public String summary() {
        return "Bitwise MAP decoding on a trellis, with soft output";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RULE);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        Trellis trellis = code.view(Trellis.class).orElseThrow();
        double starts = trellis.termination() == Trellis.Termination.TAIL_BITING ? trellis.states() : 1;
        WorkLimit.require(
                STEPS_PER_NODE * Signal.FRAMES * starts * trellis.states() * trellis.steps(),
                "take termination=zero, which needs one pass for a frame and not one for each state, or a smaller memory");
        return new BcjrDecoder(code, trellis, arguments.get(RULE).equals("log-map"));
    }
}
