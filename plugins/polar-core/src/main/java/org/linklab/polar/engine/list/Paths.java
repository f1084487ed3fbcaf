package org.linklab.polar.engine.list;

import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.VectorRows;

/**
 * The paths of a {@link LaneList}, one in each lane, and how they are chosen and moved. A lane with no path has a metric
 * of {@code ChannelLlrs.METRIC_LIMIT} or more.
 */
abstract class Paths {
    /** The most lanes, and the distance between the rows of whatever a path keeps for a whole frame. */
    final int stride;

    /** The lanes that one list may take. */
    final int group;

    final int[] metrics;

    /** The least metric that a list has dropped is the least of its lanes here. */
    final int[] dropped;

    /** The same for the least metric at which it kept one path and dropped another. */
    final int[] ties;

    /** The lanes in use, in whole vectors. */
    int width;

    Paths(int stride, int group) {
        this.stride = stride;
        this.group = group;
        metrics = new int[stride];
        dropped = new int[stride];
        ties = new int[stride];
    }

    static Paths forList(int size, int length) {
        return size <= VectorRows.LANES ? new NarrowPaths(size, length) : new WidePaths(size);
    }

    /** Starts a list with one path for each of some jobs. A list may drop the paths above its job's limit. */
    abstract void start(Job[] jobs, int first, int count);

    static int limitOf(Job job) {
        return (int) Math.min(job.limit, ChannelLlrs.METRIC_LIMIT - 1);
    }

    /**
     * Keeps the best continuations through a node that is open. Returns whether paths changed lanes, and if so, writes
     * the origin of each. If {@code ordered}, every node must be a leaf, and ties go by lexicographic order.
     */
    abstract boolean branch(WholeNode node, int[] origins, boolean ordered);

    /** Returns a number that grows with a path's place in lexicographic order, if the walk was ordered. */
    abstract int place(int lane);

    /** Gives each path its origin's entry of a row. */
    abstract void move(int[] rows, int at, int[] origins);

    /** Does what {@link LaneKernels#right} does, after paths have moved. */
    abstract void right(
            int[] parent,
            int parentWidth,
            int[] child,
            int row,
            int rows,
            int half,
            int[] words,
            int word,
            int bit,
            int[] origins);
}
