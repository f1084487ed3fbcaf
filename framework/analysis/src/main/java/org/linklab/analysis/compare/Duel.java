package org.linklab.analysis.compare;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;

/** Runs two chains on the same frames. The frames are judged in their order, so the end depends on the seed alone. */
public final class Duel {
    /** The pairing is judged each time that its errors have grown by this factor. */
    private static final double GROWTH = 1.02;

    private static final int MOST_BLOCKS = 1 << 16;
    private static final long POLL_NANOS = 500_000;

    private record Stretch(int frames, CompletableFuture<BatchResult> first, CompletableFuture<BatchResult> second) {}

    private final BatchRunner runner;
    private final Chain first;
    private final Chain second;
    private final Point point;
    private final double precision;
    private Pairing pairing = Pairing.EMPTY;
    private long nextLook = 1;
    private boolean settled;

    /** Prepares a comparison, which ends when half the ratio's interval is within a share of the ratio. */
    public Duel(BatchRunner runner, Chain first, Chain second, Point point, double precision) {
        this.runner = runner;
        this.first = first;
        this.second = second;
        this.point = point;
        this.precision = precision;
    }

    /** Runs until the verdict is settled, so many frames are done, or {@code proceed} answers false. */
    public Pairing run(long frames, Predicate<Pairing> proceed) {
        Deque<Stretch> pending = new ArrayDeque<>();
        long sent = 0;
        long blocks = 1;
        try {
            while (!settled && pairing.frames() < frames && proceed.test(pairing)) {
                while (sent < frames && 2 * pending.size() < runner.slots()) {
                    Batch batch = Batch.listing(
                            point, sent / Signal.FRAMES, (int) Math.min(blocks * Signal.FRAMES, frames - sent));
                    pending.add(new Stretch(
                            (int) batch.frames(), runner.submit(first, batch), runner.submit(second, batch)));
                    sent += batch.frames();
                }
                Stretch next = pending.getFirst();
                if (next.first.isDone() && next.second.isDone()) {
                    pending.removeFirst();
                    BatchResult a = next.first.join();
                    BatchResult b = next.second.join();
                    count(a.wrong(), b.wrong(), next.frames);
                    double scale = Math.min(4, runner.batchSeconds() / Math.max(a.seconds(), b.seconds()));
                    blocks = Math.max(
                            Math.max(first.batchFrames(), second.batchFrames()) / Signal.FRAMES,
                            Math.min(MOST_BLOCKS, (long) (scale * next.frames / Signal.FRAMES)));
                } else {
                    LockSupport.parkNanos(POLL_NANOS);
                }
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pending.forEach(each -> List.of(each.first, each.second).forEach(result -> result.cancel(false)));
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
