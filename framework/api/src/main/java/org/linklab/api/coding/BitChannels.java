package org.linklab.api.coding;

import java.util.List;
import org.linklab.api.OperatingPoint;
import org.osgi.annotation.versioning.ConsumerType;

/** The view of a code that is decoded one input bit after another, each seeing a channel of its own. */
@ConsumerType
public interface BitChannels {
    /** Returns every input's channel, by index, for binary signalling at a point given in dB or as an erasure. */
    List<BitChannel> bitChannels(OperatingPoint point);

    /** What an input carries. */
    enum Role {
        /** A message or CRC bit. */
        INFORMATION,
        /** An output of an inner layer, or a parity of earlier bits. */
        CONNECTION,
        /** A constant. */
        FROZEN
    }

    /**
     * The channel that one input sees.
     *
     * @param role what it carries
     * @param free whether a decoder must decide it, because earlier inputs do not fix it
     * @param capacity in bits, from 0 to 1
     * @param errorProbability of a decision on it, given that all earlier ones are right
     * @param rowWeight the weight of its row of the transform
     */
    record BitChannel(Role role, boolean free, double capacity, double errorProbability, int rowWeight) {}
}
