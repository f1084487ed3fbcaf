package org.linklab.composite;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Iterative;
import org.linklab.api.Parameter;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.api.Spec;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Trellis;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link IterativeDecoder}. */
@Component
public final class IterativeFactory implements DecoderFactory {
    private static final Parameter<Spec> INNER = Parameter.component(
                    "inner", "a decoder with soft output", DecoderFactory.class)
            .withDefault(Spec.parse("bcjr"));
    private static final Parameter<Integer> PASSES = Parameter.integer(
                    "passes", "how often a frame is demapped and decoded", 1, 100)
            .withDefault(4);

    @Override
    public String name() {
        return "iterative";
    }

    @Override
    public String summary() {
        return "A soft-output decoder in a loop with the demapper or the equaliser";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INNER, PASSES);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code.kind() == SignalKind.BITS ? Optional.empty() : Optional.of("it needs a binary code");
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        if (arguments.get(PASSES) == 1) {
            return;
        }
        if (chain.axes().isEmpty()) {
            arguments.warn(
                    "given LLRs have no demapper to iterate with, so there is one pass; name the inner decoder alone");
        } else if (!chain.reordered() && chain.code().view(Trellis.class).isPresent()) {
            arguments.warn(
                    "neighbouring bits of a trellis code are not independent, so the loop gains little; add --stage interleaver");
        }
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        Decoder inner = arguments.decoder(INNER, code);
        Optional<SoftOutput> soft = inner.ability(SoftOutput.class);
        if (soft.isEmpty() || inner.ability(Iterative.class).isPresent()) {
            inner.close();
            throw new BadInputException(
                    "the inner decoder needs soft output, and no loop of its own; take bcjr, bp, scan, so-scl or turbo");
        }
        return new IterativeDecoder(code, inner, soft.get(), arguments.get(PASSES));
    }
}
