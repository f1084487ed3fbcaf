package org.linklab.kernel.chain;

import org.linklab.api.Decisions;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;

/** Gets a block of codewords to the decoder, in one transmission or in several. */
interface Delivery {
    void tune(OperatingPoint point);

    /** Returns the final decisions on the given frames. */
    Decisions deliver(Sender sender, long frames, RandomSource noise, RandomSource padding);

    /** Returns what those decisions were made from. */
    Samples evidence();

    /** Adds what this way of delivery counts, for some frames of the last block. */
    void count(long frames, Counters counters);

    Receiver receiver();
}
