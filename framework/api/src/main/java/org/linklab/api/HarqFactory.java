package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Makes retransmission schemes. */
@ConsumerType
public interface HarqFactory extends Factory {
    /** Makes an immutable scheme for a code, or throws {@link BadInputException} if the code does not allow it. */
    Harq create(Code code, Arguments arguments);
}
