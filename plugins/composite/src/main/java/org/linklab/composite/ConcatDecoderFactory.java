package org.linklab.composite;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Iterative;
import org.linklab.api.ListOutput;
import org.linklab.api.Parameter;
import org.linklab.api.SoftOutput;
import org.linklab.api.Spec;
import org.linklab.api.coding.LinearCode;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ConcatenatedDecoder}. */
@Component
public final class ConcatDecoderFactory implements DecoderFactory {
    private static final Parameter<Spec> OUTER = Parameter.component(
                    "outer", "the decoder of the outer code", DecoderFactory.class)
            .withDefault(Spec.parse("scl"));
    private static final Parameter<Spec> INNER = Parameter.component(
                    "inner", "the decoder of the inner code", DecoderFactory.class)
            .withDefault(Spec.parse("scl"));
    private static final Parameter<String> HANDOVER = Parameter.choice(
                    "handover",
                    "what the inner decoder hands over; auto takes its list and its LLRs where it has them",
                    "auto",
                    "list",
                    "soft",
                    "hard")
            .withDefault("auto");

    @Override
    public String name() {
        return "concat";
    }

    @Override
    public String summary() {
        return "Decodes the inner code and then the outer one, with a list or LLRs between them";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(OUTER, INNER, HANDOVER);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code.view(ConcatenatedCode.class).isPresent()
                ? Optional.empty()
                : Optional.of("it needs the code concat");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        ConcatenatedCode parts = code.view(ConcatenatedCode.class).orElseThrow();
        String handover = arguments.get(HANDOVER);
        Decoder inner = arguments.decoder(INNER, parts.inner());
        try {
            boolean listFits =
                    parts.blocks() == 1 && parts.outer().view(LinearCode.class).isPresent();
            Optional<ListOutput> list = listFits && List.of("auto", "list").contains(handover)
                    ? inner.ability(ListOutput.class)
                    : Optional.empty();
            Optional<SoftOutput> soft =
                    List.of("auto", "soft").contains(handover) ? inner.ability(SoftOutput.class) : Optional.empty();
            if (handover.equals("list") && list.isEmpty()) {
                throw new BadInputException("handover=list needs one inner block, a linear outer code, and an inner"
                        + " decoder with a list, such as scl; change those, or use handover=auto");
            }
            if (handover.equals("soft") && soft.isEmpty()) {
                throw new BadInputException("handover=soft needs an inner decoder with soft output, such as so-scl;"
                        + " take one, or use handover=auto");
            }
            Decoder outer = arguments.decoder(OUTER, parts.outer());
            if (Stream.of(inner, outer)
                    .anyMatch(part -> part.ability(Iterative.class).isPresent())) {
                outer.close();
                throw new BadInputException(
                        "a decoder of one part cannot reach the demapper; take one that does not iterate with it");
            }
            return new ConcatenatedDecoder(parts, outer, inner, list, soft);
        } catch (RuntimeException e) {
            inner.close();
            throw e;
        }
    }
}
