package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An optional step around the modulator, such as an interleaver or a quantiser. It works in place. */
@ConsumerType
public interface Stage extends Part {
    /** Acts on the codewords before the modulator. */
    default void send(Bits bits) {}

    /** Acts on the LLRs before the decoder. Stages receive in the reverse of the order in which they send. */
    default void receive(Samples llrs) {}
}
