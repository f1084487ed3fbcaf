package org.linklab.kernel.chain;

import com.google.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Decisions;
import org.linklab.api.Signal;

/** Counts the errors of stretches of frames, on one thread at a time. */
public final class ChainWorker implements AutoCloseable {
    private final Pipeline pipeline;
    private final Sender sender;
    private final Delivery delivery;
    private final boolean countsMl;
    private @Nullable FrameObserver observer;

    @Inject
    ChainWorker(ChainDescription description, Pipeline pipeline, Sender sender, Delivery delivery) {
        this.pipeline = pipeline;
        this.sender = sender;
        this.delivery = delivery;
        countsMl = description.memoryless();
    }

    /**
     * Simulates {@code frames} frames from {@code firstFrame}, but none past the one that brings the block errors to
     * {@code maxErrors}. An interrupt ends it early too, after a whole block.
     *
     * @throws PluginFailure naming the plugin, and the seed and block that repeat the fault
     */
    public Tally run(Point point, long firstFrame, long frames, long maxErrors) {
        Counters counters = new Counters();
        pipeline.send(point, firstFrame, maxErrors > 0 ? frames : 0, (block, wanted, errors, decisions) -> {
            long counted = wanted & throughError(errors, maxErrors - counters.blockErrors);
            count(point, counted, errors & counted, decisions, counters);
            if (observer != null) {
                observer.block(block, counted, errors & counted, sender.messages(), delivery.evidence(), decisions);
            }
            return counters.blockErrors < maxErrors && !Thread.currentThread().isInterrupted();
        });
        return counters.tally();
    }

    private void count(Point point, long frames, long errors, Decisions decisions, Counters counters) {
        counters.frames += Long.bitCount(frames);
        counters.blockErrors += Long.bitCount(errors);
        delivery.count(frames, counters);
        delivery.receiver().countWork(frames, counters);
        if (point.noiseOnly()) {
            return;
        }
        delivery.probes().count(frames, counters);
        if (errors != 0) {
            counters.detectedErrors += Long.bitCount(errors & decisions.failures());
            counters.bitErrors += ErrorCounter.bitErrors(sender.messages(), decisions.messages(), errors);
            if (countsMl) {
                Signal rivals = sender.codewordsOf(decisions.messages());
                counters.mlErrors += ErrorCounter.likelier(rivals, sender.codewords(), delivery.evidence(), errors);
            }
        }
    }

    /** Returns the frames up to and including the n-th error, or all of them if there are fewer errors. */
    private static long throughError(long errors, long n) {
        if (Long.bitCount(errors) < n) {
            return Signal.ALL_FRAMES;
        }
        long rest = errors;
        for (long i = 1; i < n; i++) {
            rest &= rest - 1;
        }
        return rest ^ (rest - 1);
    }

    /** Has every block that {@link #run} counts from now on shown to an observer. */
    public void observe(FrameObserver newObserver) {
        observer = newObserver;
    }

    /** Returns the way that its frames take, for work other than counting. */
    public Pipeline pipeline() {
        return pipeline;
    }

    @Override
    public void close() {
        delivery.receiver().close();
    }
}
