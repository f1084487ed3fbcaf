package org.linklab.ldpc.bp;

import java.util.Arrays;
import org.linklab.lanes.MotherLlrs;

/**
 * The state of belief propagation for a few frames, one per lane: a total P for each bit and a message r for each edge.
 * A check forms q = P - r for its bits, and answers each from the q of the others. In a set of lanes, bit i stands for
 * lane i.
 */
abstract class Beliefs {
    final TannerGraph graph;
    final int lanes;

    /** If so, every check reads the totals of the iteration before. If not, it updates them at once. */
    final boolean flooding;

    /** For each edge, where the lanes of its bit start among the totals. */
    final int[] edgeOffsets;

    Beliefs(TannerGraph graph, int lanes, boolean flooding) {
        this.graph = graph;
        this.lanes = lanes;
        this.flooding = flooding;
        edgeOffsets =
                Arrays.stream(graph.edgeColumns).map(column -> column * lanes).toArray();
    }

    /** Starts the frames from {@code first} on, one in each lane. */
    abstract void load(MotherLlrs llrs, int first);

    /** Returns how many busy lanes are too few to go on with, so that their frames are better moved to another state. */
    int fewLanes() {
        return lanes / 4;
    }

    /** Updates every check once. */
    abstract void iterate();

    /** Returns those of some lanes whose signs satisfy every check, with no total at 0. */
    abstract long solved(long among);

    /** Copies a lane of another state of the same kind into a lane of this one. */
    abstract void take(Beliefs other, int from, int to);

    /** Returns a total as an LLR. */
    abstract float total(int column, int lane);

    /** Sets bit {@code frame} of {@code words[column]} for each of some columns whose total is negative. */
    abstract void signs(int lane, int[] columns, long[] words, int frame);
}
