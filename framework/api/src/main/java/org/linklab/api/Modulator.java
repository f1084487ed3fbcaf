package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Maps bits to symbols of mean power 1, and received symbols back to LLRs. */
@ConsumerType
public interface Modulator {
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
}
