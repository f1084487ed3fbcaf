package org.linklab.convolutional.viterbi;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Trellis;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link WrapAroundSearch}. */
@Component(service = DecoderFactory.class)
public final class WavaFactory extends TrellisDecoderFactory {
    private static final Parameter<Integer> PASSES = Parameter.integer(
                    "passes", "The most rounds of the trellis; 4 is near ML", 1, 100)
            .withDefault(4);

    /** Makes the factory. */
    public WavaFactory() {
        super(ViterbiFactory.MOST_NODES);
    }

    @Override
    public String name() {
        return "wava";
    }

    @Override
    public String summary() {
        return "The wrap-around Viterbi algorithm, for tail-biting codes";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PASSES);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return super.refusal(code)
                .or(() -> code.view(Trellis.class)
                        .filter(trellis -> trellis.termination() != Trellis.Termination.TAIL_BITING)
                        .map(trellis -> "it needs a tail-biting code; viterbi is exact on this one in a single pass"));
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        warnOfUnusedCrc(code, arguments);
        int passes = arguments.get(PASSES);
        return new TrellisDecoder(code, branches(code), Survivors.Keeps.ORIGINS, () -> new WrapAroundSearch(passes));
    }
}
