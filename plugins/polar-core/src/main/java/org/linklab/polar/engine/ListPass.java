package org.linklab.polar.engine;

import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;

/** A list of one size. It runs jobs on {@link LaneList} where it can and on {@link PathList} where not. */
final class ListPass {
    /** The most LLRs, N times the list size, that one list may hold. */
    private static final int MAX_CELLS = 1 << 23;

    final int size;
    private final Tree tree;
    private final boolean exact;
    private @Nullable LaneList lanes;
    private @Nullable PathList paths;
    private @Nullable PathList reals;

    static void requireRoom(int length, int size) {
        if ((long) length * size > MAX_CELLS) {
            throw new BadInputException("N times the list size is " + (long) length * size + ", but the limit is "
                    + MAX_CELLS + "; at N = " + length + ", use list=" + MAX_CELLS / length + " or less");
        }
    }

    ListPass(Tree tree, int size, boolean exact) {
        requireRoom(tree.length, size);
        this.tree = tree;
        this.size = size;
        this.exact = exact;
    }

    boolean fitsLanes(boolean vector) {
        return vector && !exact && tree.code.extraBits == 0 && size <= LaneList.maxSize();
    }

    void run(ChannelLlrs channel, Job[] jobs, int from, int to, boolean vector) {
        boolean inLanes = fitsLanes(vector);
        if (inLanes) {
            if (lanes == null) {
                lanes = new LaneList(tree, size);
                paths = null;
            }
            lanes.run(channel, jobs, from, to);
        }
        for (int j = from; j < to; j++) {
            if (exact || channel.coarse(jobs[j].frame)) {
                if (reals == null) {
                    reals = new PathList(tree, size, Arithmetic.of(exact));
                }
                reals.run(channel, jobs[j], vector);
            } else if (!inLanes) {
                if (paths == null) {
                    paths = new PathList(tree, size, null);
                }
                paths.run(channel, jobs[j], vector);
            }
        }
    }
}
