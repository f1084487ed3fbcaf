package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Decoder} whose effort depends on the noise. A run reports the mean and the tail of it. */
@ConsumerType
public interface CountsWork {
    /** Returns the steps spent on a frame of the block decoded last. It must depend on that frame's values alone. */
    long work(int frame);
}
