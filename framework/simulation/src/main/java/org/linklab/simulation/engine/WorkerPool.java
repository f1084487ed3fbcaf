package org.linklab.simulation.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;

/** Idle workers, kept for the next batch of their chain. A pool and not thread-locals, which would pin plugins. */
final class WorkerPool {
    /** A worker's memory grows with N, so the pool is bounded by the sum of those. */
    private static final int POSITIONS_PER_THREAD = 8192;

    private record Idle(Chain chain, ChainWorker worker) {}

    private final Deque<Idle> idle = new ArrayDeque<>();
    private final int threads;

    WorkerPool(int threads) {
        this.threads = threads;
    }

    synchronized Optional<ChainWorker> take(Chain chain) {
        for (Iterator<Idle> each = idle.descendingIterator(); each.hasNext(); ) {
            Idle next = each.next();
            if (next.chain.equals(chain)) {
                each.remove();
                return Optional.of(next.worker);
            }
        }
        return Optional.empty();
    }

    synchronized void give(Chain chain, ChainWorker worker) {
        idle.addLast(new Idle(chain, worker));
        while (idle.size() > threads && positions() > (long) threads * POSITIONS_PER_THREAD) {
            discard(idle.removeFirst().worker);
        }
    }

    private long positions() {
        return idle.stream()
                .mapToLong(each -> Math.max(256, each.chain.description().n()))
                .sum();
    }

    synchronized void drop(Predicate<Chain> chains) {
        idle.stream().filter(each -> chains.test(each.chain)).forEach(each -> discard(each.worker));
        idle.removeIf(each -> chains.test(each.chain));
    }

    static void discard(ChainWorker worker) {
        try {
            worker.close();
        } catch (RuntimeException | LinkageError ignored) {
            // Its counts are in, and a decoder that cannot tidy up does not make them wrong.
        }
    }
}
