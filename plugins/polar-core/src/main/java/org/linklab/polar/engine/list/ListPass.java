package org.linklab.polar.engine.list;

import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Signal;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/** A list of one size. It runs jobs on {@link LaneList} where it can and on {@link PathList} where not. */
final class ListPass {
    /** The most LLRs, N times the list size, that one list may hold. */
    private static final int MAX_CELLS = 1 << 23;

    /** After a run in which ties were common, as on the BEC, this many go leaf by leaf from the start. */
    private static final int ORDERED_RUNS = 16;

    final int size;
    private final Tree tree;
    private final Job[] tied = new Job[Signal.FRAMES];

    private @Nullable LaneList lanes;
    private @Nullable PathList paths;
    private @Nullable PathList reals;
    private int orderedRunsLeft;

    static void requireRoom(int length, int size) {
        requireRoom(length, size, MAX_CELLS);
    }

    private static void requireRoom(int length, int size, int cells) {
        if ((long) length * size > cells) {
            throw new BadInputException("N times the list size is " + (long) length * size + ", but the limit is "
                    + cells + "; at N = " + length + ", use list=" + cells / length + " or less");
        }
    }

    ListPass(Tree tree, int size) {
        this(tree, size, MAX_CELLS);
    }

    ListPass(Tree tree, int size, int mostCells) {
        requireRoom(tree.length, size, mostCells);
        this.tree = tree;
        this.size = size;
    }

    /** Runs up to a block's worth of jobs. */
    void run(ChannelLlrs channel, Job[] jobs, int from, int to, boolean vector) {
        if (orderedRunsLeft > 0) {
            orderedRunsLeft--;
            walk(channel, jobs, from, to, vector, true);
            return;
        }
        runLoosely(channel, jobs, from, to, vector);
        int count = 0;
        for (int j = from; j < to; j++) {
            if (jobs[j].tied) {
                tied[count++] = jobs[j];
            }
        }
        if (lanes != null) {
            lanes.run(channel, tied, 0, count, true);
        }
        orderedRunsLeft = 4 * count > to - from ? ORDERED_RUNS : 0;
    }

    /** Does the same, but may leave a job {@link Job#tied}. */
    void runLoosely(ChannelLlrs channel, Job[] jobs, int from, int to, boolean vector) {
        walk(channel, jobs, from, to, vector, false);
    }

    private void walk(ChannelLlrs channel, Job[] jobs, int from, int to, boolean vector, boolean ordered) {
        boolean inLanes = vector && tree.code.extraBits == 0 && !channel.allCoarse();
        if (inLanes) {
            if (lanes == null) {
                lanes = new LaneList(tree, size, channel.stepsPerNat);
                paths = null;
            }
            lanes.run(channel, jobs, from, to, ordered);
        }
        for (int j = from; j < to; j++) {
            if (channel.coarse(jobs[j].frame) || (!inLanes && channel.exact)) {
                if (reals == null) {
                    reals = new PathList(tree, size, false);
                }
                reals.run(channel, jobs[j]);
            } else if (!inLanes) {
                if (paths == null) {
                    paths = new PathList(tree, size, true);
                }
                paths.run(channel, jobs[j]);
            }
        }
    }
}
