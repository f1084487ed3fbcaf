package org.linklab.decoders;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.MaximumLikelihood;
import org.linklab.polar.PolarDecoders;
import org.osgi.service.component.annotations.Component;

/** Exact maximum likelihood, for linear codes and for any code that brings its own such decoder. */
@Component(service = DecoderFactory.class)
public final class MlFactory extends TreeDecoderFactory {
    private static final Parameter<String> METHOD = Parameter.choice(
                    "method",
                    "for linear codes: transform is one plain Walsh-Hadamard transform of size 2^K, and patient is auto without its refusal of a slow search; the decisions are the same",
                    "auto",
                    "transform",
                    "patient")
            .withDefault("auto");

    @Override
    public String name() {
        return "ml";
    }

    @Override
    public String summary() {
        return "Exact maximum likelihood; on the BEC, Gaussian elimination with guessing";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(METHOD);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code.view(MaximumLikelihood.class).isPresent() ? Optional.empty() : super.refusal(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        PolarDecoders.MlMethod method =
                PolarDecoders.MlMethod.valueOf(arguments.get(METHOD).toUpperCase(Locale.ROOT));
        return code.view(MaximumLikelihood.class)
                .map(MaximumLikelihood::newMlDecoder)
                .orElseGet(() -> PolarDecoders.ml(code, method));
    }
}
