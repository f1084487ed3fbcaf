package org.linklab.api.analysis;

import org.linklab.api.RandomSource;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Estimates the error rate of one chain. linklab chooses how many replicas a point gets, and makes the interval from their
 * spread. All workers share an estimator, so it must be safe for threads.
 */
@ConsumerType
public interface Estimator {
    /**
     * Runs one replica. It must depend on its arguments alone.
     *
     * @param effort 1, or a greater factor for the work if the replicas spread too much
     */
    Replica replica(Trial trial, int effort, RandomSource random);

    /** Called before anything runs, to throw {@link org.linklab.api.BadInputException} for a chain that it cannot serve. */
    default void require(Trial trial) {}
}
