package org.linklab.kernel.chain;

import org.linklab.api.BadInputException;
import org.linklab.api.Decisions;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;

/** Gets a block of codewords to the decoder, in one transmission or in several. */
interface Delivery {
    void tune(OperatingPoint point);

    Probes probes();

    /** Returns the final decisions on the given frames. */
    Decisions deliver(Sender sender, long frames, RandomSource noise, RandomSource padding);

    /** Returns what those decisions were made from. */
    Samples evidence();

    /** Adds what this way of delivery counts, for some frames of the last block. */
    void count(long frames, Counters counters);

    Receiver receiver();

    /** Returns how many blocks the decoder is shown at a time, before it decodes them. */
    default int blocksAhead() {
        return 1;
    }

    /** Returns the one link that a frame takes, or throws {@link org.linklab.api.BadInputException} if there is none. */
    default Link soleLink() {
        throw new BadInputException("an estimate steers a single transmission of a codeword, so it does not"
                + " serve HARQ; leave that out, or use --method count");
    }
}
