package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a {@link Decoder}: its candidates for a frame of the block decoded last, the best first. They are
 * distinct messages that pass the code's checks. Unless the frame failed, the first is the decision. The received
 * block must stay unchanged while they are read.
 */
@ConsumerType
public interface ListOutput {
    /** Returns the number of candidates, which may be 0. */
    int candidates(int frame);

    /** Overwrites {@code message} with a candidate, a bit per byte. */
    void candidate(int frame, int rank, byte[] message);

    /** Returns minus the natural logarithm of a candidate's likelihood, plus any constant of the frame. */
    double metric(int frame, int rank);
}
