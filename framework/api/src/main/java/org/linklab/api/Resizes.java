package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a {@link Stage}: to send more or fewer bits than it takes. The chain then calls these methods and not the
 * stage's own. Eb/N0 follows the bits that are sent.
 */
@ConsumerType
public interface Resizes {
    /** Returns the number of bits that it sends for a frame. */
    int sentLength();

    /** Overwrites {@code sent}, and leaves {@code bits} alone. */
    void send(Bits bits, Bits sent);

    /** Overwrites {@code llrs} from those of the bits that were sent. A bit that was not sent gets 0. */
    void receive(Samples sentLlrs, Samples llrs);
}
