package org.linklab.decoders;

import java.util.List;
import java.util.OptionalInt;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.TreeDecoding;
import org.osgi.service.component.annotations.Component;

/** Many small lists in place of one large one, for low latency. */
@Component(service = DecoderFactory.class)
public final class ParallelSclFactory extends TreeDecoderFactory implements TreeDecoding {
    private static final Parameter<Integer> LIST = Parameter.integer(
                    "list", "paths kept for each pattern", 1, ListOptions.MAX_SIZE)
            .withDefault(2);
    private static final Parameter<Integer> BITS = Parameter.integer(
                    "bits",
                    "inputs tried in every pattern (default: a deep polar code's inner bits, else the first 5)",
                    0,
                    PolarTransform.MAX_LENGTH)
            .optional();
    private static final Parameter<Integer> THREADS = Parameter.integer(
                    "threads", "threads that share the patterns of one frame; affects latency only", 1, 256)
            .withDefault(1);

    @Override
    public String name() {
        return "parallel-scl";
    }

    @Override
    public String summary() {
        return "One small list for each pattern of a few inputs; the best result wins";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LIST, BITS, THREADS, ListOptions.METRIC, ListOptions.SHORTCUTS);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        OptionalInt bits = arguments.find(BITS).map(OptionalInt::of).orElse(OptionalInt.empty());
        return PolarDecoders.parallelList(
                code, ListOptions.of(arguments.get(LIST), arguments), bits, arguments.get(THREADS));
    }

    /** Patterns that are fixed in advance are worth far less than paths. */
    @Override
    public int paths(Arguments arguments) {
        return 4 * arguments.get(LIST);
    }
}
