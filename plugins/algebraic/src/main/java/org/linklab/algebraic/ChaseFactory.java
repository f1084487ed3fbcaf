package org.linklab.algebraic;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ChaseDecoder}. */
@Component
public final class ChaseFactory implements DecoderFactory {
    private static final Parameter<Integer> BITS = Parameter.integer(
                    "bits", "How many of the least reliable bits are flipped; Chase took half the distance", 0, 20)
            .withDefault(4);

    @Override
    public String name() {
        return "chase";
    }

    @Override
    public String summary() {
        return "Chase-2: algebraic decoding of every way to flip the least reliable bits";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BITS);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return Corrector.refusal(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new ChaseDecoder(code, arguments.get(BITS));
    }
}
