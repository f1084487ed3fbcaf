package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Modulator}: to demap with what a decoder has learnt of the bits. */
@ConsumerType
public interface TakesPriors {
    /**
     * Overwrites {@code extrinsic} with each bit's LLR given the samples and the priors of all the other bits. With
     * priors of 0, that is what {@link Modulator#demodulate} gives.
     *
     * @param priors finite LLRs; to be left unchanged
     * @param frames the set of frames that the caller will read; the others must hold numbers afterwards
     */
    void demodulate(Samples received, Samples priors, long frames, Samples extrinsic);
}
