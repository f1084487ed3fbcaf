package org.linklab.api;

import org.osgi.annotation.versioning.ProviderType;

/** The way from a decoder back to the demapper, through the stages. */
@ProviderType
public interface Feedback {
    /**
     * Demaps the block under way again, and returns new LLRs for the decoder. They are overwritten by the next call.
     *
     * @param extrinsic for each code bit, the decoder's a posteriori LLR minus the one that it was given; finite
     * @param frames some of the frames that the decoder was asked for; the others get numbers without meaning
     */
    Samples refine(Samples extrinsic, long frames);
}
