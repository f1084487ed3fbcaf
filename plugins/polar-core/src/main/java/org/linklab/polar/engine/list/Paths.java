package org.linklab.polar.engine.list;

import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.VectorRows;

/**
 * The paths of a {@link LaneList}, one in each lane, and how they are chosen and moved. The paths of one list stay in
 * lexicographic order, which settles ties. A lane with no path has a metric of {@code ChannelLlrs.METRIC_LIMIT} or more.
 */
abstract class Paths {
    /** The most lanes, and the distance between the rows of whatever a path keeps for a whole frame. */
    final int stride;

    /** The lanes that one list may take. */
    final int group;

    final int[] metrics;

    /** The least metric dropped so far is the least of a list's lanes here. */
    final int[] dropped;

    /** Each path's decision at the last leaf, as 0 or -1. */
    final int[] bits;

    /** The lanes in use, in whole vectors. */
    int width;

    Paths(int stride, int group) {
        this.stride = stride;
        this.group = group;
        metrics = new int[stride];
        dropped = new int[stride];
        bits = new int[stride];
    }

    static Paths forList(int size, int length) {
        return size <= VectorRows.LANES ? new NarrowPaths(size, length) : new WidePaths(size);
    }

    /** Starts some lists, each with one path. A list may drop the paths above its job's limit. */
    abstract void start(Job first, int lists);

    /** Returns whether, given the least metric that each path has after a flip, no flipped path could survive. */
    abstract boolean flipsLose(int[] flips);

    /** Branches at a leaf and keeps the best. It sets the metrics, the bits, and the origin of each survivor. */
    abstract void select(int[] llrs, int[] origins);

    /** Gives each path its origin's entry of a row, with the bits of {@code mask} flipped where its bit is set. */
    abstract void moveAndFlip(int[] rows, int at, int[] origins, int mask);

    /** Computes a right child after paths have moved. The parent has rows of {@code parentWidth} lanes. */
    abstract void right(int[] parent, int parentWidth, int[] child, int rows, int[] words, int first, int[] origins);
}
