package org.linklab.api.analysis;

import java.util.Optional;
import org.linklab.api.Axis;
import org.linklab.api.Factory;
import org.linklab.api.LinkModel;
import org.osgi.annotation.versioning.ConsumerType;

/** A limit on the block error rate of all codes of a size. It takes no parameters; its summary says which links it is for. */
@ConsumerType
public interface BoundFactory extends Factory {
    /** Returns the name for a legend. */
    String title();

    /** Returns whether no code beats it. Such a limit still holds if a stage loses information. */
    boolean converse();

    /** Returns the bound for a link against an axis, or nothing if it does not speak of that link. It must be quick. */
    Optional<Bound> fit(LinkModel link, Axis axis);

    /** Returns its place in lists, the least first. */
    default int rank() {
        return Integer.MAX_VALUE;
    }

    /** Returns whether a report measures gaps to it where a run names no bound. */
    default boolean usual() {
        return false;
    }
}
