package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Makes stages. */
@ConsumerType
public interface StageFactory extends Factory {
    /** Makes a stage for one worker, for frames of {@code length} bits. */
    Stage create(Arguments arguments, int length);
}
