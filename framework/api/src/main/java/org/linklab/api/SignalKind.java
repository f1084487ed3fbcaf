package org.linklab.api;

/** What travels between two parts of a chain. */
public enum SignalKind {
    /** Zeros and ones. */
    BITS("bits"),
    /** One real value per channel use. */
    REAL("real samples"),
    /** An in-phase and a quadrature value per channel use. */
    COMPLEX("complex samples"),
    /** One log-likelihood ratio, ln P(0)/P(1), per bit. It may be infinite, but never NaN. */
    LLR("LLRs");

    private final String words;

    SignalKind(String words) {
        this.words = words;
    }

    /** Returns the kind as a message names it, such as "real samples". */
    public String words() {
        return words;
    }
}
