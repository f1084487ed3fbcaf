package org.linklab.api;

import org.osgi.annotation.versioning.ProviderType;

/** What a {@link Probe} sees of a block. Each method returns a copy, which the next call of that method overwrites. */
@ProviderType
public interface Observation {
    /** Returns the messages that were sent. */
    Bits messages();

    /** Returns their codewords. */
    Signal codewords();

    /** Returns what went into the channel. */
    Signal sent();

    /** Returns what came out of it, with its side information. */
    Samples received();

    /** Returns what the decoder was given: LLRs for a binary code. */
    Samples decoderInput();
}
