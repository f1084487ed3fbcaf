package org.linklab.spark;

import java.io.Serializable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.simulation.engine.BatchResult;

/**
 * What a task sends back. A chain's fault is a value and not an exception: Spark would try it again in vain, and the
 * driver may lack the classes of a plugin's exception.
 *
 * @param result null after a fault
 * @param badInput whether the fault is the user's, and not a plugin's
 */
record Outcome(@Nullable BatchResult result, String fault, boolean badInput) implements Serializable {
    void deliver(CompletableFuture<BatchResult> future) {
        if (result != null) {
            future.complete(result);
        } else {
            future.completeExceptionally(badInput ? new BadInputException(fault) : new PluginFailure(fault, null));
        }
    }
}
