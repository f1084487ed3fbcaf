package org.linklab.polar.engine;

import java.util.Arrays;

/**
 * The part of the code tree that a sequential search has seen in one frame. Fano's algorithm comes back to most nodes
 * many times, and their costs are kept here, so that LLRs are computed only for a node that is new. The single path
 * that holds those LLRs catches up with the search only then.
 */
final class SeenNodes {
    /** Past this many nodes, all but those of the present path are forgotten. */
    private static final int MAX_NODES = 1 << 16;

    private final Tree tree;
    private final SinglePath path;
    private final int capacity;

    /** Entry 2 * node is for the better child, and the next for the worse. A child of 0 is not seen yet. */
    private int[] children;

    private double[] costs;
    private byte[] betterBits;
    private int count;

    /** By depth: the search's node and the child that it took there, and the node that the single path holds. */
    private final int[] nodes;

    private final byte[] taken;
    private final int[] held;
    private int heldDepth;

    SeenNodes(Tree tree, SinglePath path) {
        this.tree = tree;
        this.path = path;
        capacity = Math.max(MAX_NODES, 4 * tree.length);
        children = new int[4 * tree.length];
        costs = new double[children.length];
        betterBits = new byte[children.length / 2];
        nodes = new int[tree.length + 1];
        taken = new byte[tree.length];
        held = new int[tree.length + 1];
    }

    /** Starts at the root, once the path has a frame. */
    void start() {
        count = 0;
        heldDepth = 0;
        path.reach(0);
        note(0);
    }

    /** Returns what the better child of the search's node at a depth, or else the worse one, adds to the metric. */
    double cost(int depth, boolean worse) {
        return costs[2 * nodes[depth] + (worse ? 1 : 0)];
    }

    /** Moves the search from a depth to one of the children. */
    void advance(int depth, boolean worse) {
        int node = nodes[depth];
        int slot = 2 * node + (worse ? 1 : 0);
        taken[depth] = (byte) (betterBits[node] ^ (slot & 1));
        if (children[slot] != 0) {
            nodes[depth + 1] = children[slot];
            return;
        }
        catchUp(depth);
        path.decide(depth, taken[depth]);
        if (depth + 1 < tree.length) {
            path.reach(depth + 1);
            if (count == capacity) {
                forgetAllBut(depth);
            }
            children = roomFor(children);
            children[2 * nodes[depth] + (slot & 1)] = count;
            note(depth + 1);
        }
    }

    /** Brings the single path to the search's node at a depth. */
    private void catchUp(int depth) {
        int common = Math.min(depth, heldDepth);
        while (held[common] != nodes[common]) {
            common--;
        }
        for (int input = common; input < depth; input++) {
            path.decide(input, taken[input]);
            path.reach(input + 1);
            held[input + 1] = nodes[input + 1];
        }
        heldDepth = depth;
    }

    private int[] roomFor(int[] present) {
        if (2 * count < present.length) {
            return present;
        }
        costs = Arrays.copyOf(costs, 2 * present.length);
        betterBits = Arrays.copyOf(betterBits, present.length);
        return Arrays.copyOf(present, 2 * present.length);
    }

    /** Makes a node of the input that the single path has just reached. */
    private void note(int input) {
        int node = count++;
        int better;
        if (tree.code.isFree(input)) {
            double zero = path.cost(input, 0);
            double one = path.cost(input, 1);
            better = one < zero ? 1 : 0;
            costs[2 * node] = one < zero ? one : zero;
            costs[2 * node + 1] = one < zero ? zero : one;
        } else {
            better = path.frozenValue(input, input);
            costs[2 * node] = path.cost(input, better);
        }
        betterBits[node] = (byte) better;
        children[2 * node] = 0;
        children[2 * node + 1] = 0;
        nodes[input] = node;
        held[input] = node;
        heldDepth = input;
    }

    /** A node is made after its parent, so the node at a depth has at least that number, and can move down to it. */
    private void forgetAllBut(int depth) {
        for (int d = 0; d <= depth; d++) {
            System.arraycopy(costs, 2 * nodes[d], costs, 2 * d, 2);
            betterBits[d] = betterBits[nodes[d]];
            children[2 * d] = 0;
            children[2 * d + 1] = 0;
            nodes[d] = d;
            held[d] = d;
        }
        count = depth + 1;
    }
}
