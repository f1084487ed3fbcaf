package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A channel at one operating point. */
@ConsumerType
public interface Channel extends Part {
    /**
     * Sends a block. A channel that puts out samples also states their noise variance, their gains if it fades, and
     * the side information that it promised.
     *
     * @param sent to be left unchanged
     * @param received of the shape that the factory promised; to be overwritten
     * @param random the only randomness that a channel may use; nothing may carry over from the block before
     */
    void transmit(Signal sent, Samples received, RandomSource random);
}
