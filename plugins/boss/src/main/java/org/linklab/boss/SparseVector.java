package org.linklab.boss;

/** A sparse vector: for each entry, layer after layer, its position and the index of its amplitude. */
final class SparseVector {
    final int[] positions;
    final int[] digits;

    SparseVector(int entries) {
        positions = new int[entries];
        digits = new int[entries];
    }

    void copy(SparseVector other, int entries) {
        for (int e = 0; e < entries; e++) {
            positions[e] = other.positions[e];
            digits[e] = other.digits[e];
        }
    }

    /** Returns whether one of the first entries has a position. */
    boolean takes(int position, int entries) {
        for (int e = 0; e < entries; e++) {
            if (positions[e] == position) {
                return true;
            }
        }
        return false;
    }

    /** Returns the position that is at an index among those that the first entries leave free. */
    int freePosition(int index, int entries) {
        int position = index;
        while (position != index + takenThrough(position, entries)) {
            position = index + takenThrough(position, entries);
        }
        return position;
    }

    int takenThrough(int position, int entries) {
        int taken = 0;
        for (int e = 0; e < entries; e++) {
            taken += positions[e] <= position ? 1 : 0;
        }
        return taken;
    }

    /** Puts a run of entries in increasing order of position. */
    void sort(int from, int to) {
        for (int e = from + 1; e < to; e++) {
            int position = positions[e];
            int digit = digits[e];
            int at = e;
            for (; at > from && positions[at - 1] > position; at--) {
                positions[at] = positions[at - 1];
                digits[at] = digits[at - 1];
            }
            positions[at] = position;
            digits[at] = digit;
        }
    }
}
