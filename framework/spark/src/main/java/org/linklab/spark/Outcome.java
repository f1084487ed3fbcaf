package org.linklab.spark;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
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
 * @param trace the fault's stack trace on the executor
 */
record Outcome<R extends Serializable>(@Nullable BatchResult<R> result, String fault, boolean badInput, String trace)
        implements Serializable {
    static <R extends Serializable> Outcome<R> of(BatchResult<R> result) {
        return new Outcome<>(result, "", false, "");
    }

    static <R extends Serializable> Outcome<R> of(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return new Outcome<>(
                null, String.valueOf(fault.getMessage()), fault instanceof BadInputException, trace.toString());
    }

    void deliver(CompletableFuture<BatchResult<R>> future) {
        if (result != null) {
            future.complete(result);
        } else {
            Exception remote = new Exception("on an executor: " + trace);
            remote.setStackTrace(new StackTraceElement[0]);
            future.completeExceptionally(
                    badInput ? new BadInputException(fault, remote) : new PluginFailure(fault, remote));
        }
    }
}
