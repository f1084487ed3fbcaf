package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Makes modulators. */
@ConsumerType
public interface ModulatorFactory extends Factory {
    /** Makes a modulator for one worker. */
    Modulator create(Arguments arguments);
}
