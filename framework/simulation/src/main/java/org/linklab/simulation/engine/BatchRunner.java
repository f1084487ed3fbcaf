package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.concurrent.CompletableFuture;
import org.linklab.kernel.chain.Chain;

/** Computes batches, in any order. All scheduling and counting is done by the caller, so every engine counts alike. */
public interface BatchRunner extends AutoCloseable {
    /** Returns how many batches should be under way or waiting, to keep every worker busy. It may change. */
    int slots();

    /** Returns how long a batch should take on one worker, for the overhead of sending it to be small. */
    double batchSeconds();

    /**
     * Starts a batch, without blocking. The future fails with a {@link org.linklab.kernel.chain.PluginFailure} or a
     * {@link org.linklab.api.BadInputException} if the chain is at fault, which ends that chain; anything else ends the
     * run. The caller cancels the future if it no longer needs the result.
     */
    <R extends Serializable> CompletableFuture<BatchResult<R>> submit(Chain chain, Batch<R> batch);

    /** Lets go of all that is held for a chain, and runs {@code done} once none of its batches is under way here. */
    void release(Chain chain, Runnable done);

    /** Returns a few words for the record, such as "local, 2 threads". */
    String describe();

    @Override
    void close();
}
