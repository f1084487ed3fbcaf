package org.linklab.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link CodeFactory}: to propose codes to the {@code design} search. */
@ConsumerType
public interface Candidates {
    /**
     * Returns codes of one size, written as on the command line, the more promising first. The search drops those that
     * the factory then refuses.
     */
    List<String> candidates(int length, int messageBits, OperatingPoint point);
}
