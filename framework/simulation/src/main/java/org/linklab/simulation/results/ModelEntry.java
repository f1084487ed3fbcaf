package org.linklab.simulation.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.SignalKind;

/** The key {@code chain.model} of {@link RunSchema}. */
record ModelEntry(
        int sent,
        double energy,
        String signal,
        String symbols,
        List<Double> alphabet,
        String channel,
        Map<String, Double> facts,
        boolean memoryless,
        boolean lossless,
        String convention) {
    static ModelEntry of(LinkModel model) {
        return new ModelEntry(
                model.sent(),
                model.energy(),
                word(model.codeword()),
                word(model.symbols()),
                model.alphabet(),
                model.channel().name(),
                model.channel().facts(),
                model.memoryless(),
                model.lossless(),
                model.convention());
    }

    LinkModel read(int messageBits, int uses) {
        LinkModel model = new LinkModel(
                messageBits,
                sent,
                uses,
                energy,
                kind(signal),
                kind(symbols),
                alphabet,
                new ChannelLaw(channel, facts),
                memoryless,
                lossless,
                convention);
        if (!(energy > 0)
                || sent < 1
                || (!alphabet.isEmpty()
                        && alphabet.size() != model.dimensions() << Math.max(1, model.bitsPerSymbol()))) {
            throw new IllegalArgumentException("a link's model does not fit together");
        }
        return model;
    }

    private static String word(SignalKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static SignalKind kind(String word) {
        return RunSchema.named(SignalKind.values(), ModelEntry::word, word);
    }
}
