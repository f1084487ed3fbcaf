package org.linklab.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.AsyncRDDActions;
import org.linklab.kernel.chain.Chain;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
import scala.collection.immutable.Seq;
import scala.concurrent.ExecutionContext;

/**
 * Sends each batch as a job of one task, so that no batch waits for a slower one and each can be cancelled. Spark runs
 * the tasks of a lost executor again, which is safe because a batch's counts depend on nothing but the batch.
 */
final class SparkRunner implements BatchRunner {
    /** Batches grow with the cluster, so that the driver has to start no more jobs than this in a second. */
    private static final double JOBS_PER_SECOND = 50;

    private static final double SHORTEST_BATCH_SECONDS = 2;
    private static final AtomicLong SHIPMENTS = new AtomicLong();

    private record Shipped(long number, Broadcast<Shipment> shipment) {}

    private final JavaSparkContext spark;
    private final double hangSeconds;
    /** Spark finds its classes through the calling thread's context loader, and any thread may submit. */
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

    private final Map<Chain, Shipped> shipped = new HashMap<>();
    private volatile boolean closed;

    SparkRunner(JavaSparkContext spark, double hangSeconds) {
        this.spark = spark;
        this.hangSeconds = hangSeconds;
    }

    /** This is the number of cores of the executors that are alive. */
    private int cores() {
        return spark.sc().isStopped() ? 1 : spark.defaultParallelism();
    }

    @Override
    public int slots() {
        return 2 * cores();
    }

    @Override
    public double batchSeconds() {
        return Math.max(SHORTEST_BATCH_SECONDS, cores() / JOBS_PER_SECOND);
    }

    @Override
    public synchronized <R extends Serializable> CompletableFuture<BatchResult<R>> submit(Chain chain, Batch<R> batch) {
        CompletableFuture<BatchResult<R>> result = new CompletableFuture<>();
        ClassLoader callers = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            FutureAction<Seq<Outcome<R>>> job = start(chain, batch);
            job.onComplete(
                    end -> {
                        if (end.isSuccess()) {
                            end.get().head().deliver(result);
                        } else {
                            fail(result, end.failed().get());
                        }
                        return result;
                    },
                    ExecutionContext.fromExecutor(Runnable::run));
            var unused = result.whenComplete((value, fault) -> {
                if (result.isCancelled() && !spark.sc().isStopped()) {
                    job.cancel();
                }
            });
        } catch (IllegalStateException stopped) {
            fail(result, stopped);
        } finally {
            Thread.currentThread().setContextClassLoader(callers);
        }
        return result;
    }

    private <R extends Serializable> FutureAction<Seq<Outcome<R>>> start(Chain chain, Batch<R> batch) {
        Shipped sent = shipped.computeIfAbsent(
                chain, key -> new Shipped(SHIPMENTS.incrementAndGet(), spark.broadcast(Shipment.of(key))));
        Set<Long> inUse = shipped.values().stream().map(Shipped::number).collect(Collectors.toSet());
        JavaRDD<Outcome<R>> work = spark.parallelize(List.of(batch), 1)
                .map(new BatchTask<R>(sent.number(), sent.shipment(), inUse, hangSeconds));
        return new AsyncRDDActions<>(work.rdd(), work.classTag()).collectAsync();
    }

    private void fail(CompletableFuture<?> result, Throwable cause) {
        // At Ctrl-C Spark stops itself, while the run must still save and report.
        if (!closed && !exiting()) {
            result.completeExceptionally(new UncheckedIOException(
                    "Spark gave up (" + firstLine(cause)
                            + "); the counts so far are saved, and the same command goes on",
                    new IOException(cause)));
        }
    }

    private static boolean exiting() {
        try {
            return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
        } catch (IllegalStateException e) {
            return true;
        }
    }

    static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    /** Executors work from their own copies, and Spark drops a broadcast that nothing refers to. */
    @Override
    public synchronized void release(Chain chain, Runnable done) {
        shipped.remove(chain);
        done.run();
    }

    @Override
    public String describe() {
        return "Spark " + spark.version() + ", " + spark.master();
    }

    @Override
    public void close() {
        closed = true;
        spark.stop();
        // With a local master, this JVM was the executor.
        ExecutorChains.dropAll();
    }
}
