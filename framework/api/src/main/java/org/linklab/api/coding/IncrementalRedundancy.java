package org.linklab.api.coding;

import java.util.List;
import org.linklab.api.Code;
import org.osgi.annotation.versioning.ConsumerType;

/** The view of a code that has more bits to send after a failure. */
@ConsumerType
public interface IncrementalRedundancy {
    /** Returns the number of bits in each round. The first is the code's own length. */
    List<Integer> roundLengths();

    /** Returns the code whose codeword is the first {@code rounds} rounds, one after another. */
    Code lengthened(int rounds);
}
