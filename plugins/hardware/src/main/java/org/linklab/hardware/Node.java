package org.linklab.hardware;

import java.util.Set;
import java.util.stream.IntStream;
import org.linklab.polar.PolarStructure;

/** The kinds of node, in the order in which a node is tried. A dynamic frozen input counts as frozen. */
enum Node {
    /** No input is free. A frozen leaf is always one. */
    RATE_0,
    /** All are free. */
    RATE_1,
    /** The last alone is free. A free leaf is always one. */
    REPETITION,
    /** All but the first are free. */
    PARITY,
    /** Its two halves are decoded in turn. */
    SPLIT;

    static Node of(PolarStructure code, Set<Node> allowed, int first, int length) {
        long free = IntStream.range(first, first + length).filter(code::isFree).count();
        if (length == 1) {
            return free == 0 ? RATE_0 : REPETITION;
        }
        Node kind = free == 0
                ? RATE_0
                : free == length
                        ? RATE_1
                        : free == 1 && code.isFree(first + length - 1)
                                ? REPETITION
                                : free == length - 1 && !code.isFree(first) ? PARITY : SPLIT;
        return allowed.contains(kind) ? kind : SPLIT;
    }
}
