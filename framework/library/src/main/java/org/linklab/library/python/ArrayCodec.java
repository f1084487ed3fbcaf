package org.linklab.library.python;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;
import org.linklab.api.coding.BitMatrix;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.library.frames.LlrCheck;
import org.linklab.program.ArrayDecoding;
import org.linklab.program.Field;
import org.linklab.program.Message;
import org.linklab.program.ProgramQueries;
import org.linklab.spectrum.WeightCounter;

/** A code, perhaps with a decoder, that works on matrices with a row for each frame. It keeps its plugins loaded. */
final class ArrayCodec implements AutoCloseable {
    private final Catalogue catalogue;
    private final ChainResolver resolver;
    private final Component<CodeFactory> codePart;
    private final Code code;
    private final Optional<Component<DecoderFactory>> decoderPart;
    private final Optional<Decoder> decoder;
    private final LlrCheck check = new LlrCheck("decode 4 * (1 - 2.0 * bits)");
    private @Nullable Encoder encoder;

    /** Builds what the fields {@code code} and {@code decoder} name. */
    ArrayCodec(Catalogue catalogue, Message request) {
        this.catalogue = catalogue;
        resolver = new ChainResolver(catalogue, Path.of(request.text("folder")));
        codePart = resolver.component(PluginKind.CODE, request.text("code"));
        code = resolver.code(request.text("code"));
        decoderPart = request.has("decoder")
                ? Optional.of(resolver.decoder(code, request.text("decoder")))
                : Optional.empty();
        decoder = decoderPart.map(part -> part.call(factory -> factory.create(code, part.arguments())));
    }

    List<String> warnings() {
        return resolver.warnings();
    }

    /** Returns what must be the same wherever this is built again. */
    String identity() {
        return String.join(" ", resolver.hashes());
    }

    Message facts() {
        return new Message()
                .with("identity", identity())
                .with("resolved", decoderPart.map(Component::shown).orElse(codePart.shown()))
                .with("n", code.length())
                .with("k", code.messageBits())
                .with("signal", code.kind().name().toLowerCase(Locale.ROOT));
    }

    /** Returns one of the things that a plugin may ask of its code. */
    Message view(Message ask) {
        return codePart.call(factory -> new ProgramQueries(code).apply(ask));
    }

    BitMatrix generator() {
        return codePart.call(factory -> WeightCounter.generatorOf(code));
    }

    Message encode(Field messages) {
        Bits block = new Bits(code.messageBits());
        Signal words = Signal.of(code.kind(), code.length());
        Field codewords = Field.forFrames("codewords", words, messages.rows());
        Encoder own = encoder != null ? encoder : codePart.call(factory -> code.newEncoder());
        encoder = own;
        for (int first = 0; first < messages.rows(); first += Signal.FRAMES) {
            long frames = Signal.firstFrames(messages.rows() - first);
            messages.getFrames(first, block, frames);
            codePart.call(factory -> {
                own.encode(block, words);
                return words;
            });
            codewords.putFrames(first, words, frames);
        }
        return new Message().with(codewords);
    }

    Message decode(Message request, Consumer<String> warnings) {
        return decoderPart
                .orElseThrow()
                .call(factory -> new ArrayDecoding(code, decoder.orElseThrow(), request)
                        .run((block, frames) -> check.after(block, frames).ifPresent(warnings)));
    }

    @Override
    public void close() {
        try {
            decoder.ifPresent(Decoder::close);
        } finally {
            catalogue.close();
        }
    }
}
