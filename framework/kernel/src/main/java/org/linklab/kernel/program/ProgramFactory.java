package org.linklab.kernel.program;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.linklab.api.Arguments;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.text.Names;

/** What the factories of a program's components share. */
abstract class ProgramFactory implements Factory {
    final Declaration declaration;
    final Peers peers;

    ProgramFactory(Declaration declaration, Peers peers) {
        this.declaration = declaration;
        this.peers = peers;
    }

    static Factory of(Declaration declaration, Peers peers) {
        return switch (declaration.kind) {
            case "code" -> new ProgramCodes(declaration, peers);
            case "decoder" -> new ProgramDecoders(declaration, peers);
            case "modulator" -> new ProgramModulators(declaration, peers);
            default -> new ProgramChannels(declaration, peers);
        };
    }

    @Override
    public String name() {
        return declaration.name;
    }

    @Override
    public String summary() {
        return declaration.summary;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.copyOf(declaration.parameters);
    }

    Peers.Setup setup(Arguments arguments) {
        return new Peers.Setup(arguments, null, declaration.create(arguments));
    }

    /** Returns the protocol's word for a kind of signal. */
    static String word(SignalKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Reads the field {@code signal}. If it is left out, it is the first of the valid kinds. */
    static SignalKind signal(Message answer, SignalKind... valid) {
        String word = answer.has("signal") ? answer.text("signal") : word(valid[0]);
        return Arrays.stream(valid)
                .filter(kind -> word(kind).equals(word))
                .findFirst()
                .orElseThrow(() -> new ProgramFailure("its signal is '" + Names.brief(word) + "', but must be "
                        + Arrays.stream(valid).map(ProgramFactory::word).collect(Collectors.joining(" or "))));
    }

    /** Starts a request about some frames of what came out of a channel. */
    static Message about(String verb, Samples received, long frames) {
        Message request = Message.to(verb).with(Field.of("received", received, frames));
        if (received.kind() != SignalKind.LLR) {
            request.with("noise_variance", received.noiseVariance());
        }
        Field.ofGains(received, frames).ifPresent(request::with);
        return request;
    }
}
