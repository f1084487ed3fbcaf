package org.linklab.program;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.linklab.api.Arguments;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.text.Names;
import org.linklab.kernel.ProgramFailure;

/** What the factories of a program's components share. */
abstract class ProgramFactory implements Factory {
    /** Starts the name of a field of side information. */
    static final String SIDE = "side_";

    /** The most values in a frame, and so the most of any size that a program states. */
    static final int MAX_SIZE = Shape.MAX_VALUES;

    final Declaration declaration;
    final ProcessPool pool;

    ProgramFactory(Declaration declaration, ProcessPool pool) {
        this.declaration = declaration;
        this.pool = pool;
    }

    static Factory of(Declaration declaration, ProcessPool pool) {
        return switch (declaration.kind) {
            case "code" -> new ProgramCodes(declaration, pool);
            case "decoder" -> new ProgramDecoders(declaration, pool);
            case "modulator" -> new ProgramModulators(declaration, pool);
            case "stage" -> new ProgramStages(declaration, pool);
            case "estimator" -> new ProgramEstimators(declaration, pool);
            default -> new ProgramChannels(declaration, pool);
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

    ProcessPool.Setup setup(Arguments arguments) {
        return new ProcessPool.Setup(arguments, null, declaration.create(arguments));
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
        request.with("streams", received.shape().streams());
        for (String name : received.shape().side().keySet()) {
            if (SIDE.length() + name.length() <= Message.NAME_BYTES) {
                request.with(Field.of(SIDE + name, received.side(name), frames));
            }
        }
        return request;
    }

    /** Returns the names in a text, which has spaces between them. */
    static List<String> names(Message answer, String field) {
        return Arrays.stream(answer.text(field).split("\\s+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Reads lines of the form key=value. */
    static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        text.lines()
                .map(line -> line.split("=", 2))
                .forEach(pair -> pairs.put(pair[0], pair.length > 1 ? pair[1] : ""));
        return pairs;
    }
}
