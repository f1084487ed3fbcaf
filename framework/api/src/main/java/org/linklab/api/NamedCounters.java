package org.linklab.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Decoder}: to count its work by name. */
@ConsumerType
public interface NamedCounters {
    /**
     * Returns the same counters at every call, with distinct names. After {@link Decoder#decode}, they hold the counts
     * of that call alone, for the frames that it was asked for.
     */
    List<Counter> namedCounters();
}
