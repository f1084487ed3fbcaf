package org.linklab.spark;

import java.io.Serializable;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;

/**
 * The work of one task, on an executor.
 *
 * @param number names the shipment; later ones have greater numbers
 * @param inUse the numbers of the shipments that the driver still needed when it sent this
 */
record BatchTask<R extends Serializable>(long number, Broadcast<Shipment> shipment, Set<Long> inUse, double hangSeconds)
        implements Function<Batch<R>, Outcome<R>> {
    @Override
    public Outcome<R> call(Batch<R> batch) {
        try {
            return Outcome.of(sliced(batch));
        } catch (CompletionException | BadInputException | PluginFailure e) {
            Throwable fault = e instanceof CompletionException ? e.getCause() : e;
            if (fault instanceof BadInputException || fault instanceof PluginFailure) {
                return Outcome.of(fault);
            }
            throw e;
        }
    }

    /** Returns whether the driver had finished with a shipment when it sent this task. */
    boolean outlived(long other) {
        return other < Collections.max(inUse) && !inUse.contains(other);
    }

    /** Only a count can be cut. */
    @SuppressWarnings("unchecked") // A count is a batch of a tally, so R is that.
    private BatchResult<R> sliced(Batch<R> batch) {
        return batch instanceof Batch.Count count ? (BatchResult<R>) Slices.run(count, this::whole) : whole(batch);
    }

    private <T extends Serializable> BatchResult<T> whole(Batch<T> batch) {
        TaskContext.get().killTaskIfInterrupted();
        return ExecutorChains.submit(this, batch).join();
    }
}
