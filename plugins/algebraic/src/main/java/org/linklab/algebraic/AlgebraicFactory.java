package org.linklab.algebraic;

import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes hard-decision decoding. */
@Component
public final class AlgebraicFactory implements DecoderFactory {
    @Override
    public String name() {
        return "algebraic";
    }

    @Override
    public String summary() {
        return "Corrects up to t errors in the hard decisions: Berlekamp-Massey, or a table of syndromes";
    }

    @Override
    public Optional<String> refusal(Code code) {
        return Corrector.refusal(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new ChaseDecoder(code, 0);
    }
}
