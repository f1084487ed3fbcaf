package org.linklab.polar.engine.list;

import java.util.Arrays;

/** The least of some numbers that change one at a time. Unlike a heap's, its steps do not depend on the numbers. */
final class Tournament {
    /** Node i has the lesser of nodes 2i and 2i + 1, and the entries start at {@code size}. */
    private final long[] nodes;

    private int size;

    Tournament(int room) {
        nodes = new long[2 * room];
    }

    int size() {
        return size;
    }

    /** Starts anew. Every entry must be {@link #put} before {@link #build}. */
    void resize(int entries) {
        size = entries;
    }

    void put(int entry, long value) {
        nodes[size + entry] = value;
    }

    /** Doubles the number of entries, up to the room that there is, and gives the new ones a value. */
    void grow(long value) {
        int larger = Math.min(2 * size, nodes.length / 2);
        System.arraycopy(nodes, size, nodes, larger, size);
        Arrays.fill(nodes, larger + size, 2 * larger, value);
        size = larger;
        build();
    }

    void build() {
        long[] tree = nodes;
        for (int node = size - 1; node > 0; node--) {
            tree[node] = lesser(tree[2 * node], tree[2 * node + 1]);
        }
    }

    long least() {
        return nodes[1];
    }

    void change(int entry, long value) {
        long[] tree = nodes;
        long least = value;
        int node = size + entry;
        for (; node > 1; node >>= 1) {
            tree[node] = least;
            least = lesser(least, tree[node ^ 1]);
        }
        tree[1] = least;
    }

    private static long lesser(long a, long b) {
        return a < b ? a : b;
    }
}
