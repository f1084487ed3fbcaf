package org.linklab.spark;

import java.util.function.Function;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;

/** Runs a long batch as short ones with the same counts in all, so that a cancelled task can end between two. */
final class Slices {
    private static final double SECONDS = 0.1;
    private static final int GROWTH = 8;

    private Slices() {}

    static BatchResult<Tally> run(Batch.Count batch, Function<Batch.Count, BatchResult<Tally>> engine) {
        Tally tally = Tally.EMPTY;
        double seconds = 0;
        long blocks = 1;
        while (tally.frames() < batch.frames() && tally.blockErrors() < batch.maxErrors()) {
            long first = batch.firstFrame() + tally.frames();
            // A slice ends with a block, so no block is computed twice.
            long frames = Math.min(blocks * Signal.FRAMES - first % Signal.FRAMES, batch.frames() - tally.frames());
            BatchResult<Tally> slice = engine.apply(
                    new Batch.Count(batch.point(), first, frames, batch.maxErrors() - tally.blockErrors()));
            tally = tally.plus(slice.value());
            seconds += slice.seconds();
            blocks = Math.max(1, (long) ((double) blocks * Math.min(GROWTH, SECONDS / slice.seconds())));
        }
        return new BatchResult<>(tally, seconds);
    }
}
