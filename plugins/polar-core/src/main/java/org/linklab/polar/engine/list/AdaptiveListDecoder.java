package org.linklab.polar.engine.list;

import java.util.ArrayList;
import java.util.List;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.VectorPath;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Codewords;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * Tries ever larger lists, and stops at the first whose best valid word leaves little doubt. Unlike the proof in
 * {@link Ladder}, the test is statistical. It looks at that word alone, so it is the same whichever engine has run.
 */
public final class AdaptiveListDecoder implements Decoder, NamedCounters {
    /** The most LLRs, N times the list size. */
    public static final int MAX_CELLS = 1 << 24;

    private static final double LN_2 = StrictMath.log(2);

    /** The lists before the largest. */
    private static final int[] SIZES = {1, 4, 16, 64, 256, 1024, 4096};

    /** The log-odds below which each stops, without check bits. docs/long-codes.md says how they were chosen. */
    private static final double[] THRESHOLDS = {-12, -7.5, -3.7, -0.8, 1.5, 3.5, 5};

    private final ChannelLlrs channel;
    private final Codewords codewords;
    private final Rivals rivals;
    private final List<Rung> rungs = new ArrayList<>();
    private final Job[] open = new Job[Signal.FRAMES];

    /** By frame, the run of the list that is under way. The frame's own job keeps the best word so far. */
    private final Job[] runs = new Job[Signal.FRAMES];

    private final Counter lists = new Counter("list");
    private final Counter updates = new Counter(Counter.UPDATES);

    /** A list, with the logarithm of the rivals' odds below which it stops; infinite if the check bits alone suffice. */
    private record Rung(ListPass pass, long updates, double threshold) {}

    public AdaptiveListDecoder(Constraints code, int largest) {
        Tree tree = new Tree(code);
        ListPass full = new ListPass(tree, largest, MAX_CELLS);
        for (int i = 0; i < SIZES.length && 2 * SIZES[i] <= largest; i++) {
            int size = SIZES[i];
            rungs.add(new Rung(
                    new ListPass(tree, size, MAX_CELLS),
                    code.updates(size),
                    threshold(i, largest, code.checkMasks.length)));
        }
        rungs.add(new Rung(full, code.updates(largest), Double.POSITIVE_INFINITY));
        channel = new ChannelLlrs(code, false);
        codewords = new Codewords(code);
        rivals = new Rivals(code);
        for (int frame = 0; frame < runs.length; frame++) {
            runs[frame] = new Job(code);
            runs[frame].frame = frame;
        }
    }

    /**
     * A list loses the sent word about (largest / size)^1.3 times as often as the largest does, and each of its words then
     * passes r check bits with the chance 2^-r. They suffice if that adds under 2% to the largest list's errors.
     */
    private static double threshold(int rung, int largest, int checkBits) {
        int size = SIZES[rung];
        double shortfall = StrictMath.log((double) largest / size);
        if (1.3 * shortfall + StrictMath.log(size / 0.02) <= checkBits * LN_2) {
            return Double.POSITIVE_INFINITY;
        }
        return THRESHOLDS[rung] + checkBits * LN_2;
    }

    @Override
    public List<Counter> namedCounters() {
        return List.of(updates, lists);
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        decode(received, frames, decisions, VectorPath.ready());
    }

    void decode(Samples received, long frames, Decisions decisions, boolean vector) {
        channel.load(received);
        channel.quantise(vector);
        updates.clear();
        int count = 0;
        for (long left = frames; left != 0; left &= left - 1) {
            open[count] = runs[Long.numberOfTrailingZeros(left)];
            open[count++].limit = Double.POSITIVE_INFINITY;
        }
        for (int r = 0; r < rungs.size() && count > 0; r++) {
            Rung rung = rungs.get(r);
            rung.pass.run(channel, open, 0, count, vector);
            int stillOpen = 0;
            for (int j = 0; j < count; j++) {
                if (!settles(rung, open[j])) {
                    open[stillOpen++] = open[j];
                }
            }
            count = stillOpen;
        }
        codewords.writeTo(decisions);
    }

    /** A valid word bounds the answer's metric, so larger lists drop every path above it, and only a better word replaces it. */
    private boolean settles(Rung rung, Job run) {
        Job best = codewords.jobs[run.frame];
        lists.set(run.frame, rung.pass.size);
        updates.add(run.frame, rung.updates);
        if (run.limit == Double.POSITIVE_INFINITY || (run.valid && run.metric < run.limit)) {
            best.take(run);
        }
        if (!best.valid) {
            return false;
        }
        run.limit = best.metric;
        return rung.threshold == Double.POSITIVE_INFINITY
                || best.metric == 0
                || rivals.logOdds(channel, best) < rung.threshold;
    }
}
