package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A channel at one operating point. */
@ConsumerType
public interface Channel {
    /**
     * Sends a block. A channel that puts out samples also states their noise variance, and their gains if it fades.
     *
     * @param sent to be left unchanged
     * @param received as long as {@code sent}, and of the kind that the factory promised; to be overwritten
     * @param random the only randomness that a channel may use; nothing may carry over from the block before
     */
    void transmit(Signal sent, Samples received, RandomSource random);
}
