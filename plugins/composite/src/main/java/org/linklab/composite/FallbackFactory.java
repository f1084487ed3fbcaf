package org.linklab.composite;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Spec;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link FallbackDecoder}. */
@Component
public final class FallbackFactory implements DecoderFactory {
    private static final List<String> NEVER_FAIL = List.of("ml", "osd", "hard", "viterbi");
    private static final List<String> FAIL_BY_CRC = List.of("sc", "scl", "scl-bpc", "scl-ext", "parallel-scl", "ae-sc");
    private static final Parameter<Spec> FIRST = Parameter.component(
                    "first", "the decoder of every frame", DecoderFactory.class)
            .withDefault(Spec.parse("sc"));
    private static final Parameter<Spec> THEN = Parameter.component(
                    "then", "the decoder of the frames that the first gives up", DecoderFactory.class)
            .withDefault(Spec.parse("scl"));

    @Override
    public String name() {
        return "fallback";
    }

    @Override
    public String summary() {
        return "One decoder, and a second for the frames that the first gives up";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, THEN);
    }

    @Override
    public Optional<String> refusal(Code code) {
        // Whether the two decoders fit shows when they are made.
        return Optional.empty();
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        String name = arguments.component(FIRST, DecoderFactory.class).factory().name();
        if (NEVER_FAIL.contains(name) || (FAIL_BY_CRC.contains(name) && code.checkBits() == 0)) {
            arguments.warn(name + " never reports a failure on this code, so the second decoder never runs; "
                    + (NEVER_FAIL.contains(name)
                            ? "take another first decoder"
                            : "add a CRC, or begin with so-scl:reject=0.01"));
        }
        Decoder first = arguments.decoder(FIRST, code);
        try {
            return new FallbackDecoder(code, first, arguments.decoder(THEN, code));
        } catch (RuntimeException e) {
            first.close();
            throw e;
        }
    }
}
