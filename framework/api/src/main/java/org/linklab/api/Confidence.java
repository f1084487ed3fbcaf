package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Decoder}: to say how sure it is. */
@ConsumerType
public interface Confidence {
    /** Returns the chance, from 0 to 1, that the message of a frame of the block decoded last is the one sent. */
    double confidence(int frame);
}
