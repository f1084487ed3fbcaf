package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.linklab.kernel.chain.Chain;

/**
 * The batches of one chain that have been sent and not yet taken. They end in any order, and are taken in the order in
 * which they were sent, so whatever is decided from them depends on the seed alone. Not for several threads at once.
 */
public final class BatchStream<B extends Batch<R>, R extends Serializable> {
    private final Deque<B> batches = new ArrayDeque<>();
    private final Deque<CompletableFuture<BatchResult<R>>> results = new ArrayDeque<>();

    /** Sends a batch, and returns what ends with it. */
    public CompletableFuture<?> send(BatchRunner runner, Chain chain, B batch) {
        results.addLast(runner.submit(chain, batch));
        batches.addLast(batch);
        return results.getLast();
    }

    public int size() {
        return batches.size();
    }

    public int underWay() {
        return (int) results.stream().filter(result -> !result.isDone()).count();
    }

    /** Returns whether {@link #take} would return at once. */
    public boolean ready() {
        return !results.isEmpty() && results.getFirst().isDone();
    }

    /** Returns the batch whose turn it is. */
    public B next() {
        return batches.getFirst();
    }

    /** Waits for that batch, and returns its result or throws what it threw. */
    public BatchResult<R> take() {
        batches.removeFirst();
        try {
            return results.removeFirst().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for all, and returns what they found. */
    public List<R> takeAll() {
        List<R> values = new ArrayList<>();
        while (size() > 0) {
            values.add(take().value());
        }
        return values;
    }

    /** Gives up those that have not been taken. */
    public void cancel() {
        results.forEach(result -> result.cancel(false));
        results.clear();
        batches.clear();
    }
}
