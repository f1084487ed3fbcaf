package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Stage}: to pass LLRs on from the decoder to the demapper, as it passes bits on. */
@ConsumerType
public interface ForwardsPriors {
    /** Does nothing but copy, for a stage that leaves the bits as they are. */
    ForwardsPriors UNCHANGED = (priors, forwarded) -> forwarded.copyFrom(priors);

    /** Overwrites {@code forwarded} with the priors of the bits that the stage sends, and leaves {@code priors} alone. */
    void forward(Samples priors, Samples forwarded);
}
