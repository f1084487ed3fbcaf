package org.linklab.polar.engine.list;

import java.util.stream.IntStream;
import org.linklab.api.Signal;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Codewords;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * Tries ever larger lists on the frames of a block, and lets go of each frame once its word is {@link Job#proved}.
 * A valid word that is not proved still bounds the answer's metric, so later lists drop every path above it.
 */
public final class Ladder {
    /** With fewer frames than this, a pass with a frame per lane costs more than it saves. */
    private static final int FEW_FRAMES = 4;

    public final Codewords codewords;

    /** The frames that are not settled come first. */
    public final Job[] open = new Job[Signal.FRAMES];

    private final ListPass[] rungs;

    /** Without limits, an open frame ends with the last list's own best word, whichever engine ran. */
    public boolean limits = true;

    public Ladder(Tree tree, IntStream sizes) {
        codewords = new Codewords(tree.code);
        rungs = sizes.mapToObj(size -> new ListPass(tree, size)).toArray(ListPass[]::new);
    }

    /** Returns how many of the given frames are still open after the last rung. */
    public int climb(ChannelLlrs channel, long frames, boolean vector) {
        int count = 0;
        for (long left = frames; left != 0; left &= left - 1) {
            open[count] = codewords.jobs[Long.numberOfTrailingZeros(left)];
            open[count++].limit = Double.POSITIVE_INFINITY;
        }
        for (ListPass rung : rungs) {
            if (rung.size == 1 && count < FEW_FRAMES && vector && rungs.length > 1) {
                continue;
            }
            if (limits) {
                rung.runLoosely(channel, open, 0, count, vector);
            } else {
                rung.run(channel, open, 0, count, vector);
            }
            int stillOpen = 0;
            for (int j = 0; j < count; j++) {
                Job job = open[j];
                if (!job.proved()) {
                    job.limit = job.valid && limits ? Math.min(job.limit, job.metric) : job.limit;
                    open[stillOpen++] = job;
                }
            }
            count = stillOpen;
        }
        return count;
    }
}
