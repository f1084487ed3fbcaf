package org.linklab.polar.engine.list;

import org.linklab.polar.engine.ChannelLlrs;

/** The LLRs of every path at every level of the tree, and the metric that they imply. */
interface PathLlrs {
    /** Starts a frame with one path. */
    void load(ChannelLlrs channel, int frame);

    /** Computes the left child of the current node at a level. */
    void left(int level, int paths);

    /**
     * Computes the right child.
     *
     * @param origins for each path, in increasing order, the one that it continues among those that entered the node
     * @param words the paths' codewords; the left child's starts at input {@code first}
     */
    void right(int level, int paths, int[] origins, int[] words, int first);

    /** Returns an LLR of the current node at a level. */
    double get(int level, int row, int path);

    /** Returns the LLR of an extra bit, numbered from N. */
    double extra(int row);

    /** Returns what deciding 0 adds to a metric; for 1, negate the LLR. */
    double cost(double llr);

    /** Returns whether the costs of a node's own LLRs add up to those of its leaves, as they do under min-sum. */
    boolean additive();
}
