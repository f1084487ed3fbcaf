package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.ProgramLoader;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.PluginFailure;

/**
 * Runs batches on threads of this JVM. A watchdog fails the batch of a thread that stays in one block for too long, and
 * starts another thread in its place; Java has no way to stop the stuck one.
 */
public final class LocalRunner implements BatchRunner {
    /** The default for how long one block of 64 frames may take. */
    public static final double HANG_SECONDS = 120;

    private static final double TICK_SECONDS = 0.1;

    private final int threads;
    private final double hangSeconds;
    private final WorkerPool pool;
    private final BlockingQueue<Task<?>> queue = new LinkedBlockingQueue<>();
    private final Set<Task<?>> unfinished = new HashSet<>();
    private final Map<Chain, Runnable> releasing = new HashMap<>();
    private final List<Thread> all = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    /** Uses every core. */
    public LocalRunner() {
        this(Runtime.getRuntime().availableProcessors(), HANG_SECONDS);
    }

    public LocalRunner(int threads, double hangSeconds) {
        this.threads = threads;
        this.hangSeconds = hangSeconds;
        pool = new WorkerPool(threads);
        boolean crowded = threads > 1 && threads >= Runtime.getRuntime().availableProcessors();
        IntStream.range(0, threads).forEach(i -> spawn("linklab-worker", () -> work(crowded && i == 0)));
        spawn("linklab-watchdog", this::watch);
    }

    private void spawn(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        all.add(thread);
        thread.start();
    }

    @Override
    public int slots() {
        return 2 * threads;
    }

    @Override
    public double batchSeconds() {
        return 0.025;
    }

    @Override
    public synchronized <R extends Serializable> CompletableFuture<BatchResult<R>> submit(Chain chain, Batch<R> batch) {
        Task<R> task = new Task<>(chain, batch);
        unfinished.add(task);
        queue.add(task);
        return task.result;
    }

    @Override
    public synchronized void release(Chain chain, Runnable done) {
        releasing.put(chain, done);
        releaseIfIdle(chain);
    }

    private synchronized void releaseIfIdle(Chain chain) {
        if (releasing.containsKey(chain) && unfinished.stream().noneMatch(task -> task.chain.equals(chain))) {
            pool.drop(chain::equals);
            releasing.remove(chain).run();
        }
    }

    /** Returns false if the watchdog gave the task up first. */
    private synchronized boolean finish(Task<?> task) {
        boolean first = unfinished.remove(task);
        releaseIfIdle(task.chain);
        return first;
    }

    private void work(boolean afterWarmUp) {
        try {
            if (afterWarmUp) {
                WarmUp.await();
            }
            // The task is no local variable here, or an idle thread would keep its plugins loaded.
            while (!closed && run(queue.take())) {
                Thread.interrupted();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <R extends Serializable> boolean run(Task<R> task) {
        task.thread = Thread.currentThread();
        try {
            if (!task.result.isDone()) {
                ChainWorker worker = pool.take(task.chain).orElseGet(task.chain::newWorker);
                task.worker = worker;
                long start = System.nanoTime();
                R value = task.batch.runOn(task.chain, worker);
                BatchResult<R> result = new BatchResult<>(value, (System.nanoTime() - start) * 1e-9);
                if (Thread.currentThread().isInterrupted()) {
                    WorkerPool.discard(worker);
                } else {
                    pool.give(task.chain, worker);
                }
                task.result.complete(result);
            }
        } catch (RuntimeException | Error e) {
            Optional.ofNullable(task.worker).ifPresent(WorkerPool::discard);
            task.result.completeExceptionally(e);
        }
        return finish(task);
    }

    /** Counts its own ticks and not the clock, so that a laptop's sleep is no hang. */
    private void watch() {
        while (!closed) {
            LockSupport.parkNanos((long) (TICK_SECONDS * 1e9));
            tick();
        }
    }

    private void tick() {
        // Asking a program where it is takes a while, so the lock is not held for that.
        for (Task<?> task : hung()) {
            Thread thread = Objects.requireNonNull(task.thread);
            ChainWorker worker = task.worker;
            String where = worker == null
                    ? "making the encoder or the decoder did not end"
                    : worker.pipeline().activity().stuckAt(task.batch.point());
            giveUp(
                    task,
                    thread,
                    where + " within " + Numbers.format(hangSeconds) + " s; if it is just slow, raise --hang-time"
                            + ProgramLoader.INSTALLED
                                    .map(loader -> loader.whereabouts(thread))
                                    .orElse(""));
        }
    }

    private synchronized List<Task<?>> hung() {
        for (Task<?> task : unfinished) {
            ChainWorker worker = task.worker;
            long block = worker == null ? -1 : worker.pipeline().activity().block();
            task.ticks = task.thread != null && block == task.lastBlock ? task.ticks + 1 : 0;
            task.lastBlock = block;
        }
        return unfinished.stream()
                .filter(task -> task.ticks * TICK_SECONDS > hangSeconds)
                .toList();
    }

    private synchronized void giveUp(Task<?> task, Thread thread, String message) {
        if (unfinished.contains(task)) {
            task.result.completeExceptionally(new PluginFailure(message, null));
            thread.interrupt();
            finish(task);
            spawn("linklab-worker", () -> work(false));
        }
    }

    @Override
    public String describe() {
        return "local, " + threads + (threads == 1 ? " thread" : " threads");
    }

    @Override
    public void close() {
        closed = true;
        all.forEach(Thread::interrupt);
        pool.drop(chain -> true);
    }

    private static final class Task<R extends Serializable> {
        final Chain chain;
        final Batch<R> batch;
        final CompletableFuture<BatchResult<R>> result = new CompletableFuture<>();
        volatile @Nullable Thread thread;
        volatile @Nullable ChainWorker worker;
        long lastBlock = -1;
        int ticks;

        Task(Chain chain, Batch<R> batch) {
            this.chain = chain;
            this.batch = batch;
        }
    }
}
