package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.kernel.rare.LightMessages;

/**
 * A stretch of one point's frames, or one replica of its estimate. Its result depends on nothing else, so it may be run
 * anywhere, and run twice.
 *
 * @param firstFrame for a replica, its number
 * @param frames for a replica, its effort
 * @param maxErrors the batch ends early, at the frame of this many block errors
 * @param light for a replica, the code's light words; null for a stretch of frames
 * @param listed whether to list the frames in error, in place of counting
 */
public record Batch(
        Point point,
        long firstFrame,
        long frames,
        long maxErrors,
        @Nullable LightMessages light,
        boolean listed) implements Serializable {
    /** Makes a stretch of frames. */
    public Batch(Point point, long firstFrame, long frames, long maxErrors) {
        this(point, firstFrame, frames, maxErrors, null, false);
    }

    /** Makes a stretch of frames whose errors are listed. It starts with a block. */
    public static Batch listing(Point point, long firstBlock, int frames) {
        return new Batch(point, firstBlock * Signal.FRAMES, frames, Long.MAX_VALUE, null, true);
    }

    public static Batch replica(Point point, long number, LightMessages light, int effort) {
        return new Batch(point, number, effort, 0, light, false);
    }

    /** Runs the batch on the calling thread. */
    public BatchResult runOn(ChainWorker worker) {
        long start = System.nanoTime();
        if (listed) {
            BitSet wrong = worker.errorFrames(point, firstFrame / Signal.FRAMES, (int) frames);
            return new BatchResult(Tally.EMPTY, (System.nanoTime() - start) * 1e-9, Map.of(), wrong);
        }
        if (light != null) {
            Map<String, Double> replica = worker.estimate(point, firstFrame, light, (int) frames);
            return new BatchResult(Tally.EMPTY, (System.nanoTime() - start) * 1e-9, replica);
        }
        Tally tally = worker.run(point, firstFrame, frames, maxErrors);
        if (tally.frames() < frames && tally.blockErrors() < maxErrors) {
            throw new CancellationException("the batch was interrupted");
        }
        return new BatchResult(tally, (System.nanoTime() - start) * 1e-9);
    }
}
