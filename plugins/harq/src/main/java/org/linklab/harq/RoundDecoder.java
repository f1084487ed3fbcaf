package org.linklab.harq;

import java.util.Arrays;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Iterative;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/**
 * Decodes each frame in the code of the last round that it has LLRs of. The whole code would not do, since it has its data
 * on inputs that the earlier rounds say nothing about.
 */
final class RoundDecoder implements Decoder, NamedCounters {
    private final Extension scheme;
    private final Decoder[] decoders;
    private final Samples[] llrs;
    private final Decisions ofRound;
    private final CounterSums counters;

    RoundDecoder(Extension scheme, Decoder[] decoders) {
        this.scheme = scheme;
        this.decoders = decoders;
        if (decoders[0].ability(Iterative.class).isPresent()) {
            close();
            throw new BadInputException(
                    "it iterates with the demapper, but extension decodes another code after each round; take its inner decoder, or --harq chase");
        }
        llrs = scheme.codes().stream()
                .map(code -> new Samples(SignalKind.LLR, code.length()))
                .toArray(Samples[]::new);
        ofRound = new Decisions(scheme.code().messageBits());
        counters = new CounterSums(decoders);
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        counters.clear();
        float[] all = received.values();
        int extra = scheme.extraBits() * Signal.FRAMES;
        long open = frames;
        for (int round = decoders.length - 1; open != 0; round--) {
            long own = round == 0 ? open : heard(all, round, open);
            if (own != 0) {
                float[] part = llrs[round].values();
                System.arraycopy(all, 0, part, 0, part.length - extra);
                System.arraycopy(all, all.length - extra, part, part.length - extra, extra);
                ofRound.setFailures(0);
                decoders[round].decode(llrs[round], own, ofRound);
                decisions.take(ofRound, own);
                counters.add(decoders[round], own);
                open &= ~own;
            }
        }
    }

    /** Returns those of some frames that have an LLR other than 0 in a round. */
    private long heard(float[] all, int round, long frames) {
        long heard = 0;
        for (int at = scheme.end(round - 1) * Signal.FRAMES;
                at < scheme.end(round) * Signal.FRAMES && heard != frames;
                at += Signal.FRAMES) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                heard |= all[at + frame] != 0 ? frames & (1L << frame) : 0;
            }
        }
        return heard;
    }

    @Override
    public List<Counter> namedCounters() {
        return counters.namedCounters();
    }

    @Override
    public void close() {
        Arrays.stream(decoders).forEach(Decoder::close);
    }
}
