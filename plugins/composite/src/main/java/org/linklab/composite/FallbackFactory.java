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
        Decoder first = arguments.decoder(FIRST, code);
        try {
            return new FallbackDecoder(code, first, arguments.decoder(THEN, code));
        } catch (RuntimeException e) {
            first.close();
            throw e;
        }
    }
}
