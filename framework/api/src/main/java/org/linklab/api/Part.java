package org.linklab.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A part of a chain. Whatever it can do beyond its kind's contract is an ability. */
@ConsumerType
public interface Part {
    /** Returns an optional ability. A part offers one by implementing its interface, or by overriding this method. */
    default <A> Optional<A> ability(Class<A> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }
}
