package org.linklab.api.coding;

import org.linklab.api.Decoder;
import org.osgi.annotation.versioning.ConsumerType;

/** The view of a code that brings its own exact decoder, which {@code ml} then uses. Linear codes need none. */
@ConsumerType
public interface MaximumLikelihood {
    /** Makes a maximum-likelihood decoder for one worker. */
    Decoder newMlDecoder();
}
