package org.linklab.polar;

import org.osgi.annotation.versioning.ConsumerType;

/** The view of a code that says which of its free inputs {@code parallel-scl} should try in every pattern. */
@ConsumerType
public interface ParallelSplit {
    /** Returns free inputs, by increasing index. If there is none, the first free inputs are taken. */
    int[] splitInputs();
}
