package org.linklab.polar.engine.list;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parts of one short task at the same time, part 0 on the calling thread. Waking a sleeping thread takes
 * longer than decoding a frame, so threads spin for a while before they sleep.
 */
final class ThreadTeam {
    private static final int SPINS = 20_000;

    private final IntConsumer task;
    private final Thread[] helpers;
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile long round;
    private volatile boolean closed;
    private volatile @Nullable Throwable failure;

    ThreadTeam(int parts, IntConsumer task) {
        this.task = task;
        helpers = new Thread[parts - 1];
        Arrays.setAll(helpers, h -> new Thread(() -> serve(h + 1), "parallel-scl"));
    }

    @SuppressWarnings({"NonAtomicVolatileUpdate", "ThreadPriorityCheck"}) // One thread calls this.
    void runAll() {
        unfinished.set(helpers.length);
        round++;
        for (Thread helper : helpers) {
            if (round == 1) {
                helper.setDaemon(true);
                helper.start();
            }
            LockSupport.unpark(helper);
        }
        task.accept(0);
        for (long spin = 0; unfinished.get() > 0; spin++) {
            if (spin < SPINS) {
                Thread.onSpinWait();
            } else {
                Thread.yield();
            }
        }
        if (failure != null) {
            throw new IllegalStateException("a thread of the decoder failed with " + failure, failure);
        }
    }

    private void serve(int part) {
        for (long done = 0; await(done); done++) {
            try {
                task.accept(part);
            } catch (RuntimeException | VirtualMachineError e) {
                failure = e;
            } finally {
                unfinished.decrementAndGet();
            }
        }
    }

    private boolean await(long done) {
        for (long spin = 0; round == done && !closed; spin++) {
            if (spin < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        return !closed;
    }

    void close() {
        closed = true;
        Arrays.stream(helpers).forEach(LockSupport::unpark);
    }
}
