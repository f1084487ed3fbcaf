package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a {@link Decoder} that is faster on many frames at once than on one block, as a neural network is. The
 * caller shows it the coming blocks, and then calls {@link Decoder#decode} on each of them, in the same order. Showing
 * changes no decision, and the caller may stop before the last block.
 */
@ConsumerType
public interface LookAhead {
    /** Returns how many blocks the decoder likes to be shown at a time, at least 1. */
    int blocksAhead();

    /**
     * Shows a block that is about to be decoded. The decoder copies what it needs.
     *
     * @param place from 0 to below {@link #blocksAhead}; at 0, the blocks shown before are forgotten
     */
    void foresee(int place, Samples received, long frames);
}
