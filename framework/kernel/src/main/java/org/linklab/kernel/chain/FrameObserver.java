package org.linklab.kernel.chain;

import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;

/** Sees the frames of a chain, a block at a time. What it is given is overwritten by the next block. */
public interface FrameObserver {
    /**
     * Takes a block.
     *
     * @param counted the frames of the block that belong to the run
     * @param errors those of them that are block errors
     * @param received what the decoder was given; with HARQ, after the last round
     */
    void block(long number, long counted, long errors, Bits messages, Samples received, Decisions decisions);
}
