package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;

/** A piece of work at one point. Its result depends on nothing else, so it may be run anywhere, and run twice. */
public sealed interface Batch<R extends Serializable> extends Serializable {
    Point point();

    /** Runs the batch on the calling thread, with a worker of the chain. */
    R runOn(Chain chain, ChainWorker worker);

    /**
     * Counts a stretch of frames.
     *
     * @param maxErrors it ends early, at the frame of this many block errors
     */
    record Count(Point point, long firstFrame, long frames, long maxErrors) implements Batch<Tally> {
        @Override
        public Tally runOn(Chain chain, ChainWorker worker) {
            Tally tally = worker.run(point, firstFrame, frames, maxErrors);
            if (tally.frames() < frames && tally.blockErrors() < maxErrors) {
                throw new CancellationException("the batch was interrupted");
            }
            return tally;
        }
    }

    /** Lists the frames in error, among some from the start of a block on. Bit 0 is the first of them. */
    record Listing(Point point, long firstBlock, int frames) implements Batch<BitSet> {
        @Override
        public BitSet runOn(Chain chain, ChainWorker worker) {
            long[] wrong = new long[(frames + Signal.FRAMES - 1) / Signal.FRAMES];
            worker.pipeline().send(point, firstBlock * Signal.FRAMES, frames, (block, wanted, errors, decisions) -> {
                wrong[(int) (block - firstBlock)] = errors;
                return true;
            });
            return BitSet.valueOf(wrong);
        }
    }

    /** Runs one replica of the chain's method. */
    record Estimate(Point point, long number, int effort) implements Batch<Replica> {
        @Override
        public Replica runOn(Chain chain, ChainWorker worker) {
            return ChainTrial.replica(chain, worker, this);
        }
    }
}
