package org.linklab.analysis.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;

/** Runs contenders over the same frames of one point, so that they meet the same noise. */
final class Track {
    private final BatchRunner runner;
    private final Point point;

    Track(BatchRunner runner, Point point) {
        this.runner = runner;
        this.point = point;
    }

    /** Runs each contender on to a frame number, or until it has so many errors, and waits for them all. */
    void run(List<Contender> contenders, long frames, long errors) {
        int parts = (runner.slots() + contenders.size() - 1) / contenders.size();
        Map<Contender, List<CompletableFuture<BatchResult>>> results = new LinkedHashMap<>();
        for (Contender contender : contenders) {
            long errorsLeft = errors - contender.tally.blockErrors();
            // Stretches that may each end early would leave gaps, so only a run with no error limit is cut up.
            long stretch = Math.max(
                    Signal.FRAMES, (frames - contender.tally.frames()) / (errors == Long.MAX_VALUE ? parts : 1) + 1);
            List<CompletableFuture<BatchResult>> batches = new ArrayList<>();
            for (long first = contender.tally.frames(); first < frames && errorsLeft > 0; first += stretch) {
                batches.add(runner.submit(
                        contender.chain, new Batch(point, first, Math.min(stretch, frames - first), errorsLeft)));
            }
            results.put(contender, batches);
        }
        results.forEach((contender, batches) -> batches.forEach(
                batch -> contender.tally = contender.tally.plus(await(batch).tally())));
    }

    static BatchResult await(CompletableFuture<BatchResult> batch) {
        try {
            return batch.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Runs the contenders side by side until a moment of {@link System#nanoTime}, and for one block at least. */
    void runUntil(List<Contender> contenders, long deadline) {
        long frames = contenders.stream()
                .mapToLong(contender -> contender.tally.frames())
                .min()
                .orElse(0);
        long stride = Signal.FRAMES;
        do {
            long start = System.nanoTime();
            frames += stride;
            run(contenders, frames, Long.MAX_VALUE);
            long now = System.nanoTime();
            double affordable = (double) stride * (double) (deadline - now) / (double) (now - start + 1);
            stride = Signal.FRAMES * (long) (Math.min(4.0 * (double) stride, affordable * 0.7) / Signal.FRAMES);
        } while (stride > 0);
    }
}
