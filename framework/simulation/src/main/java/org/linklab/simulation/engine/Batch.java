package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;

/**
 * A stretch of one point's frames. Its counts depend on nothing else, so it may be run anywhere, and run twice.
 *
 * @param maxErrors the batch ends early, at the frame of this many block errors
 */
public record Batch(Point point, long firstFrame, long frames, long maxErrors) implements Serializable {
    /** Runs the batch on the calling thread. */
    public BatchResult runOn(ChainWorker worker) {
        long start = System.nanoTime();
        Tally tally = worker.run(point, firstFrame, frames, maxErrors);
        if (tally.frames() < frames && tally.blockErrors() < maxErrors) {
            throw new CancellationException("the batch was interrupted");
        }
        return new BatchResult(tally, (System.nanoTime() - start) * 1e-9);
    }
}
