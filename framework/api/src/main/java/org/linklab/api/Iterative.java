package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a {@link Decoder}: to exchange LLRs with the demapper. A chain whose modulator or stages cannot take part
 * is refused. Where LLRs come from a file or a program there is no demapper, and the decoder is never connected.
 */
@ConsumerType
public interface Iterative {
    /** Takes the feedback to call from within {@link Decoder#decode}. */
    void connect(Feedback feedback);
}
