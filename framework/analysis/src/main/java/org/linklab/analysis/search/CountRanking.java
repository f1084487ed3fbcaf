package org.linklab.analysis.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.BatchStream;

/** Runs candidates over the same frames of one point, so that they meet the same noise. */
final class CountRanking {
    private final BatchRunner runner;
    private final Point point;

    CountRanking(BatchRunner runner, Point point) {
        this.runner = runner;
        this.point = point;
    }

    /** Runs each candidate on to a frame number, or until it has so many errors, and waits for them all. */
    void run(List<Candidate> candidates, long frames, long errors) {
        int parts = (runner.slots() + candidates.size() - 1) / candidates.size();
        Map<Candidate, BatchStream<Batch.Count, Tally>> results = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            long errorsLeft = errors - candidate.tally.blockErrors();
            // Stretches that may each end early would leave gaps, so only a run with no error limit is cut up.
            long stretch = Math.max(
                    Signal.FRAMES, (frames - candidate.tally.frames()) / (errors == Long.MAX_VALUE ? parts : 1) + 1);
            BatchStream<Batch.Count, Tally> batches = new BatchStream<>();
            for (long first = candidate.tally.frames(); first < frames && errorsLeft > 0; first += stretch) {
                var unused = batches.send(
                        runner,
                        candidate.chain,
                        new Batch.Count(point, first, Math.min(stretch, frames - first), errorsLeft));
            }
            results.put(candidate, batches);
        }
        results.forEach((candidate, batches) ->
                candidate.tally = batches.takeAll().stream().reduce(candidate.tally, Tally::plus));
    }

    /** Runs the candidates side by side until a moment of {@link System#nanoTime}, and for one block at least. */
    void runUntil(List<Candidate> candidates, long deadline) {
        long frames = candidates.stream()
                .mapToLong(candidate -> candidate.tally.frames())
                .min()
                .orElse(0);
        long stride = Signal.FRAMES;
        do {
            long start = System.nanoTime();
            frames += stride;
            run(candidates, frames, Long.MAX_VALUE);
            long now = System.nanoTime();
            double affordable = (double) stride * (double) (deadline - now) / (double) (now - start + 1);
            stride = Signal.FRAMES * (long) (Math.min(4.0 * (double) stride, affordable * 0.7) / Signal.FRAMES);
        } while (stride > 0);
    }
}
