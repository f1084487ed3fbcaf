package org.linklab.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;

/** A program's decoders. */
final class ProgramDecoders extends ProgramFactory implements DecoderFactory {
    ProgramDecoders(Declaration declaration, ProcessPool pool) {
        super(declaration, pool);
    }

    @Override
    public Optional<String> refusal(Code code) {
        List<String> needs = declaration.trait("needs", "bits");
        if (needs.contains("samples") != (code.kind() != SignalKind.BITS)) {
            return Optional.of(
                    needs.contains("samples")
                            ? "it needs a code of real or complex samples"
                            : "it needs a binary code");
        }
        if (needs.contains("generator") && code.view(LinearCode.class).isEmpty()) {
            return Optional.of("it needs a binary linear code");
        }
        if (needs.contains("checks") && code.view(ParityChecks.class).isEmpty()) {
            return Optional.of("it needs a code that is given by its parity checks");
        }
        return Optional.empty();
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        Message create = declaration
                .create(arguments)
                .with("n", code.length())
                .with("k", code.messageBits())
                .with("signal", word(code.kind()));
        Map<String, Decoder> inner = new HashMap<>();
        try {
            declaration.decoders.stream()
                    .filter(arguments.resolved().values()::containsKey)
                    .forEach(key -> inner.put(
                            key, arguments.decoder(Parameter.component(key, "", DecoderFactory.class), code)));
            return new ProgramDecoder(pool, new ProcessPool.Setup(arguments, code, create), code, inner);
        } catch (RuntimeException e) {
            inner.values().forEach(Decoder::close);
            throw e;
        }
    }
}
