package org.linklab.decoders;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.TreeDecoding;
import org.osgi.service.component.annotations.Component;

/** Sequential decoding, the decoder that PAC codes were made for. */
@Component(service = DecoderFactory.class)
public final class FanoFactory extends TreeDecoderFactory implements TreeDecoding {
    private static final Parameter<Double> STEP = Parameter.number(
                    "step", "spacing of the thresholds, in bits", 0.1, 100)
            .withDefault(2.0);
    private static final Parameter<Integer> LIMIT = Parameter.integer(
                    "limit", "forward moves after which a frame is given up", 2, 1_000_000_000)
            .withDefault(1_000_000);

    @Override
    public String name() {
        return "fano";
    }

    @Override
    public String summary() {
        return "Fano's sequential decoder, with a limit on its work per frame";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEP, LIMIT);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        if (arguments.get(LIMIT) < code.length()) {
            throw new BadInputException("limit is " + arguments.get(LIMIT) + ", but every frame takes at least N = "
                    + code.length() + " moves");
        }
        return PolarDecoders.fano(code, arguments.get(STEP), arguments.get(LIMIT));
    }

    @Override
    public int paths(Arguments arguments) {
        return 256;
    }
}
