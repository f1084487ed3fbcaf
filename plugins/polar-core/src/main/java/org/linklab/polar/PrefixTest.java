package org.linklab.polar;

import org.osgi.annotation.versioning.ConsumerType;

/** What a code allows of the inputs so far. The plain list decoder kills the paths that fail it. */
@ConsumerType
public interface PrefixTest {
    /** Returns whether u[0..last] can begin a codeword, given that u[0..last-1] can. Check bits do not count. */
    boolean allows(byte[] u, int last);
}
