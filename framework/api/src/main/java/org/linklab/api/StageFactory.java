package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Makes stages. */
@ConsumerType
public interface StageFactory extends Factory {
    /** Makes a stage for one worker, for frames of {@code length} bits. */
    Stage create(Arguments arguments, int length);

    /** Returns whether the stage may change the order of the bits. Warnings alone depend on it. */
    default boolean reorders() {
        return true;
    }

    /** Returns whether the decoder learns as much of a memoryless channel with the stage as without it. Bounds depend on it. */
    default boolean lossless() {
        return false;
    }
}
