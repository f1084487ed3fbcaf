package org.linklab.decoders;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.TreeDecoding;
import org.osgi.service.component.annotations.Component;

/** List decoding with a list that grows as far as each frame needs. */
@Component(service = DecoderFactory.class)
public final class AdaptiveSclFactory extends TreeDecoderFactory implements TreeDecoding {
    private static final Parameter<Integer> LIST = Parameter.integer(
                    "list", "the most paths kept", 1, ListOptions.MAX_SIZE)
            .withDefault(4096);

    @Override
    public String name() {
        return "adaptive-scl";
    }

    @Override
    public String summary() {
        return "List decoding that tries small lists first, and stops at one that leaves little doubt; with or without a CRC";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LIST);
    }

    @Override
    public List<String> examples() {
        return List.of("list=64");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return PolarDecoders.adaptiveList(code, arguments.get(LIST));
    }
}
