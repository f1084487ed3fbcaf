package org.linklab.equaliser;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;
import org.linklab.api.WorkLimit;

/** Sends a mapper's symbols as they are, and receives them through the taps that the channel states for each frame. */
final class Equaliser implements Modulator, TakesPriors {
    /** The side information: h(0), h(1) and so on, all real. */
    static final String TAPS = "taps";

    private static final int MOST_BRANCH_BITS = 16;
    private static final int MOST_NODE_BITS = 23;

    private final Modulator mapper;
    private @Nullable SymbolTrellis trellis;

    Equaliser(Modulator mapper) {
        this.mapper = mapper;
    }

    @Override
    public int bitsPerSymbol() {
        return mapper.bitsPerSymbol();
    }

    @Override
    public SignalKind kind() {
        return mapper.kind();
    }

    @Override
    public Set<String> needs() {
        return Set.of(TAPS);
    }

    @Override
    public Optional<String> refusal(Shape sent, Shape received) {
        int taps = received.side().getOrDefault(TAPS, 1);
        if (received.streams() > 1 || received.length() < sent.length() || received.length() >= sent.length() + taps) {
            return Optional.of("it expects one stream, with a tail shorter than the taps");
        }
        int stateBits = bitsPerSymbol() * (taps - 1);
        if (stateBits + bitsPerSymbol() > MOST_BRANCH_BITS
                || Math.scalb((double) received.length(), stateBits) > 1 << MOST_NODE_BITS) {
            throw new BadInputException(taps + " taps and " + bitsPerSymbol() + " bits in a symbol make 2^" + stateBits
                    + " states, too many for " + received.length()
                    + " symbols; take fewer taps, a smaller constellation or a shorter code");
        }
        WorkLimit.require(
                Math.scalb(20.0 * Signal.FRAMES * received.length(), stateBits + bitsPerSymbol()),
                "take fewer taps, a smaller constellation or a shorter code");
        return Optional.empty();
    }

    @Override
    public void modulate(Bits bits, Samples symbols) {
        mapper.modulate(bits, symbols);
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        equalise(received, null, Signal.ALL_FRAMES, llrs);
    }

    @Override
    public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
        equalise(received, priors, frames, extrinsic);
    }

    private void equalise(Samples received, @Nullable Samples priors, long frames, Samples llrs) {
        int symbols = llrs.length() / bitsPerSymbol();
        if (trellis == null || !trellis.fits(received.shape(), symbols)) {
            trellis = new SymbolTrellis(points(), bitsPerSymbol(), received.shape(), symbols);
        }
        for (long left = frames; left != 0; left &= left - 1) {
            trellis.run(received, priors, Long.numberOfTrailingZeros(left), llrs);
        }
    }

    /** Returns the mapper's symbol for each label, in frame 0. A symbol's bit i is its label's bit i. */
    private Samples points() {
        int bits = bitsPerSymbol();
        Bits labels = new Bits(bits * (1 << bits));
        Arrays.setAll(labels.words(), i -> ((i / bits) >>> (i % bits)) & 1);
        Samples points = new Samples(kind(), 1 << bits);
        mapper.modulate(labels, points);
        return points;
    }
}
