package org.linklab.analysis.compare;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.BatchStream;

/** Runs two chains on the same frames. The frames are judged in their order, so the end depends on the seed alone. */
public final class PairedRun {
    /** The pairing is judged each time that its errors have grown by this factor. */
    private static final double GROWTH = 1.02;

    private static final int MOST_BLOCKS = 1 << 16;
    private static final long POLL_NANOS = 500_000;

    private final BatchRunner runner;
    private final Chain first;
    private final Chain second;
    private final Point point;
    private final double precision;
    private Pairing pairing = Pairing.EMPTY;
    private long nextLook = 1;
    private boolean settled;

    /** Prepares a comparison, which ends when half the ratio's interval is within a share of the ratio. */
    public PairedRun(BatchRunner runner, Chain first, Chain second, Point point, double precision) {
        this.runner = runner;
        this.first = first;
        this.second = second;
        this.point = point;
        this.precision = precision;
    }

    /** Runs until the verdict is settled, so many frames are done, or {@code proceed} answers false. */
    public Pairing run(long frames, Predicate<Pairing> proceed) {
        BatchStream<Batch.Listing, BitSet> ofFirst = new BatchStream<>();
        BatchStream<Batch.Listing, BitSet> ofSecond = new BatchStream<>();
        long sent = 0;
        long blocks = 1;
        try {
            while (!settled && pairing.frames() < frames && proceed.test(pairing)) {
                while (sent < frames && 2 * ofFirst.size() < runner.slots()) {
                    Batch.Listing batch = new Batch.Listing(
                            point, sent / Signal.FRAMES, (int) Math.min(blocks * Signal.FRAMES, frames - sent));
                    var unused = List.of(ofFirst.send(runner, first, batch), ofSecond.send(runner, second, batch));
                    sent += batch.frames();
                }
                if (ofFirst.ready() && ofSecond.ready()) {
                    int listed = ofFirst.next().frames();
                    BatchResult<BitSet> a = ofFirst.take();
                    BatchResult<BitSet> b = ofSecond.take();
                    count(a.value(), b.value(), listed);
                    double scale = Math.min(4, runner.batchSeconds() / Math.max(a.seconds(), b.seconds()));
                    blocks = Math.max(
                            Math.max(first.batchFrames(), second.batchFrames()) / Signal.FRAMES,
                            Math.min(MOST_BLOCKS, (long) (scale * listed / Signal.FRAMES)));
                } else {
                    LockSupport.parkNanos(POLL_NANOS);
                }
            }
        } finally {
            ofFirst.cancel();
            ofSecond.cancel();
        }
        return pairing;
    }

    private void count(BitSet ofFirst, BitSet ofSecond, int frames) {
        long start = pairing.frames();
        BitSet either = (BitSet) ofFirst.clone();
        either.or(ofSecond);
        for (int frame = either.nextSetBit(0); frame >= 0; frame = either.nextSetBit(frame + 1)) {
            boolean a = ofFirst.get(frame);
            boolean b = ofSecond.get(frame);
            pairing = new Pairing(
                    start + frame + 1,
                    pairing.both() + (a && b ? 1 : 0),
                    pairing.onlyFirst() + (b ? 0 : 1),
                    pairing.onlySecond() + (a ? 0 : 1));
            if (pairing.errors() >= nextLook) {
                nextLook = (long) (GROWTH * (double) nextLook) + 1;
                settled = Verdict.settled(pairing, precision);
                if (settled) {
                    return;
                }
            }
        }
        pairing = new Pairing(start + frames, pairing.both(), pairing.onlyFirst(), pairing.onlySecond());
    }
}
