package org.linklab.api.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.osgi.annotation.versioning.ProviderType;

/** A chain as a black box: a function from all that chance decides to whether the frame is lost. */
@ProviderType
public interface Trial {
    /**
     * One lost frame.
     *
     * @param difference the decoded message plus the one sent
     * @param distance the positions in which their codewords differ
     * @param advantage positive if the decoder's own input makes its word likelier than the one sent, 0 at a tie, and NaN if it cannot tell
     * @param confusing whether the channel's output makes it at least as likely
     */
    record Loss(BitSet difference, int distance, boolean detected, double advantage, boolean confusing) {}

    /** Returns the state of the channel. */
    OperatingPoint point();

    /** Says that long work without a block is no hang. It throws if the replica is no longer wanted. */
    void stillWorking();

    /** Makes draws of this chain's size, all zero. */
    Draws newDraws();

    /** Returns the frames of a block that are lost. */
    long lost(Draws draws);

    /** Returns the loss of each frame of a block, or nothing for a frame that is decoded rightly. */
    List<Optional<Loss>> losses(Draws draws);

    /**
     * Changes fresh noise to favour, in each frame, the sent message plus a difference. Returns each frame's weight, as
     * {@link org.linklab.api.GaussianDriven#favour} does.
     */
    double[] favour(Draws draws, List<BitSet> differences, RandomSource random);
}
