package org.linklab.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Maps bits to symbols of mean power 1, and received symbols back to LLRs. */
@ConsumerType
public interface Modulator extends Part {
    /** Returns the number of bits in a symbol. The chain pads a codeword to a multiple of it with random bits. */
    int bitsPerSymbol();

    /** Returns the kind of the symbols, real or complex. */
    SignalKind kind();

    /** Overwrites {@code symbols}. With m bits per symbol, symbol i carries bits i * m to i * m + m - 1. */
    void modulate(Bits bits, Samples symbols);

    /** Overwrites {@code llrs} with ln P(0)/P(1) of each bit, given {@link Samples#noiseVariance()}. */
    void demodulate(Samples received, Samples llrs);

    /** Returns whether the demapper heeds {@link Samples#gain}. If not, it is refused on a fading channel. */
    default boolean usesGains() {
        return false;
    }

    /** Returns what is sent for so many code bits, or throws {@link BadInputException} if they do not fit. */
    default Waveform waveform(int bits) {
        int symbols = (bits + bitsPerSymbol() - 1) / bitsPerSymbol();
        return new Waveform(symbols * bitsPerSymbol(), Shape.of(kind(), symbols), symbols);
    }

    /** Returns the names of the {@linkplain Samples#side side information} that the demapper needs from the channel. */
    default Set<String> needs() {
        return Set.of();
    }

    /** Returns why the demapper cannot take what a channel makes of its signal; empty if it can. */
    default Optional<String> refusal(Shape sent, Shape received) {
        return sent.sameSize(received) ? Optional.empty() : Optional.of("it expects " + sent.words());
    }

    /**
     * Returns the symbol of each label, if a symbol depends on its own bits alone; else nothing. A symbol's first bit is the
     * highest of its label, and a complex symbol is two numbers. Bounds depend on it.
     */
    default List<Double> alphabet() {
        return List.of();
    }

    /** Returns sentences that say what Es/N0 and Eb/N0 include for so many bits, where that is not plain. Results show them. */
    default String convention(int bits) {
        return "";
    }

    /** Returns what {@code describe} prints of the waveform for so many bits. The order is kept. */
    default Map<String, String> properties(int bits) {
        return Map.of();
    }
}
