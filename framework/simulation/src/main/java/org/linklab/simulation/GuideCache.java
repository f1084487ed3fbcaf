package org.linklab.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.linklab.kernel.chain.PluginFailure;

/** The guides of one chain. Each is made when a point first needs it, off the thread that schedules. */
final class GuideCache {
    private static final ExecutorService MAKERS = makers();

    private final ResolvedExperiment.Entry entry;
    private final Map<Integer, CompletableFuture<Guide>> byEffort = new HashMap<>();
    private final List<Future<?>> tasks = new ArrayList<>();

    GuideCache(ResolvedExperiment.Entry entry) {
        this.entry = entry;
    }

    private static ExecutorService makers() {
        int threads = Runtime.getRuntime().availableProcessors();
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(task, "linklab-light-words");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** Returns the guide for replicas of some effort. Points share it, so none of them may cancel it. */
    CompletableFuture<Guide> get(int effort) {
        return byEffort.computeIfAbsent(effort, key -> {
            CompletableFuture<Guide> guide = new CompletableFuture<>();
            tasks.add(MAKERS.submit(() -> make(effort, guide)));
            return guide;
        });
    }

    private void make(int effort, CompletableFuture<Guide> guide) {
        try {
            guide.complete(entry.guides().of(entry.chain(), entry.plan().sweep().axis(), effort));
        } catch (RuntimeException | Error e) {
            guide.completeExceptionally(new PluginFailure("listing the code's light words threw " + e, e));
        }
    }

    /** Ends the work on guides that nobody waits for any more. */
    void close() {
        tasks.forEach(task -> task.cancel(true));
    }
}
