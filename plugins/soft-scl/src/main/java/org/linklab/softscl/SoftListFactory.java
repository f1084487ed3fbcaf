package org.linklab.softscl;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.SteeredList;
import org.linklab.polar.TreeDecoding;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link SoftListDecoder}. */
@Component(service = DecoderFactory.class)
public final class SoftListFactory implements TreeDecoding {
    private static final Parameter<Double> REJECT = Parameter.number(
                    "reject", "give a frame up if the chance that its word is wrong exceeds this", 0, 1)
            .withDefault(1.0);

    @Override
    public String name() {
        return "so-scl";
    }

    @Override
    public String summary() {
        return "List decoding with soft output: the chance that the word is right, and LLRs of its bits";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ListOptions.LIST, REJECT);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return SteeredList.refusal(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new SoftListDecoder(
                PolarStructure.of(code).orElseThrow(), arguments.get(ListOptions.LIST), arguments.get(REJECT));
    }
}
