package org.linklab.scflip;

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

/** Publishes {@link FlipDecoder}. */
@Component(service = DecoderFactory.class)
public final class ScFlipFactory implements TreeDecoding {
    static final Parameter<Integer> FLIPS = Parameter.integer(
                    "flips", "further tries after SC fails the CRC", 0, 100_000)
            .withDefault(16);
    static final Parameter<Integer> ORDER = Parameter.integer(
                    "order", "the most flips in one try; above 1, the decoder is dynamic SC-Flip", 1, 8)
            .withDefault(1);

    @Override
    public String name() {
        return "sc-flip";
    }

    @Override
    public String summary() {
        return "SC, tried again with its least reliable decisions flipped until the CRC holds";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FLIPS, ORDER, ListOptions.METRIC);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return SteeredList.refusal(code)
                .or(() -> code.view(PolarStructure.class)
                                .filter(polar -> polar.check().bits() > 0)
                                .isPresent()
                        ? Optional.empty()
                        : Optional.of("it needs a polar code with a CRC"));
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new FlipDecoder(code.view(PolarStructure.class).orElseThrow(), arguments);
    }

    @Override
    public int paths(Arguments arguments) {
        return arguments.get(ORDER) > 1 ? 8 : 2;
    }
}
