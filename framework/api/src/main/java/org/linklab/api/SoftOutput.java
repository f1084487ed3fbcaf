package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a {@link Decoder}: LLRs after decoding, for a frame of the block decoded last. They are a posteriori,
 * so those of the code bits include the channel's. The extrinsic LLR is this one minus the channel's.
 */
@ConsumerType
public interface SoftOutput {
    /** Overwrites {@code llrs} with those of the K message bits. */
    void messageLlrs(int frame, float[] llrs);

    /** Overwrites {@code llrs} with those of the N code bits. */
    void codeLlrs(int frame, float[] llrs);
}
