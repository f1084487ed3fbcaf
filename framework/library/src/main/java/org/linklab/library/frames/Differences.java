package org.linklab.library.frames;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.FrameObserver;
import org.linklab.kernel.chain.Point;
import org.linklab.report.Table;

/** Finds the frames on which the decoders of two chains give other messages, or of which only one reports a failure. */
public final class Differences {
    /** The search ends after so many, since the first few are what a debugger needs. */
    public static final int MOST = 100;

    private final Table table = new Table("x", "frame", "differing_bits", "first", "second");

    /** What a chain has made of its last block. */
    private static final class Seen implements FrameObserver {
        final Decisions decisions;
        long errors;

        Seen(int messageBits) {
            decisions = new Decisions(messageBits);
        }

        @Override
        public void block(long number, long counted, long wrong, Bits messages, Samples received, Decisions made) {
            errors = wrong;
            decisions.take(made, counted);
        }

        String verdict(int frame) {
            return (decisions.failures() >>> frame & 1) != 0
                    ? "failed"
                    : (errors >>> frame & 1) != 0 ? "wrong" : "right";
        }
    }

    /** Returns a row for each frame that has been found. */
    public Table table() {
        return table;
    }

    /** Looks at the first frames of a point, while {@code proceed} allows. Returns how many it has seen. */
    public long search(Chain first, Chain second, Point point, long frames, BooleanSupplier proceed) {
        int k = first.description().k();
        if (k != second.description().k()) {
            throw new BadInputException(
                    "the two codes carry messages of other lengths, so every frame differs; give one code and two decoders");
        }
        Seen one = new Seen(k);
        Seen other = new Seen(k);
        try (ChainWorker a = first.newWorker();
                ChainWorker b = second.newWorker()) {
            a.observe(one);
            b.observe(other);
            long done = 0;
            while (done < frames && table.rows().size() < MOST && proceed.getAsBoolean()) {
                int count = (int) Math.min(Signal.FRAMES, frames - done);
                a.run(point, done, count, Long.MAX_VALUE);
                b.run(point, done, count, Long.MAX_VALUE);
                for (int frame = 0; frame < count && table.rows().size() < MOST; frame++, done++) {
                    compare(one, other, frame, point.x(), done);
                }
            }
            return done;
        }
    }

    private void compare(Seen one, Seen other, int frame, double x, long number) {
        Bits first = one.decisions.messages();
        long bits = IntStream.range(0, first.length())
                .filter(i -> first.get(frame, i) != other.decisions.messages().get(frame, i))
                .count();
        if (bits > 0 || !one.verdict(frame).equals(other.verdict(frame))) {
            table.add(x, number, bits, one.verdict(frame), other.verdict(frame));
        }
    }
}
