package org.linklab.algebraic;

import java.util.stream.IntStream;

/** GF(2^m), with elements as polynomials in alpha, a root of the usual primitive polynomial. */
final class GaloisField {
    static final int MAX_DEGREE = 13;

    /** A primitive polynomial of each degree from 2. */
    private static final int[] PRIMITIVE = {0x7, 0xB, 0x13, 0x25, 0x43, 0x89, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B
    };

    /** The number of elements other than 0. */
    final int order;

    final int primitive;
    private final int[] powers;
    private final int[] logs;

    GaloisField(int degree) {
        order = (1 << degree) - 1;
        primitive = PRIMITIVE[degree - 2];
        powers = IntStream.iterate(1, a -> 2 * a <= order ? 2 * a : (2 * a) ^ primitive)
                .limit(2L * order)
                .toArray();
        logs = new int[order + 1];
        IntStream.range(0, order).forEach(exponent -> logs[powers[exponent]] = exponent);
    }

    /** Returns alpha to a power from 0 to below twice the order. */
    int power(int exponent) {
        return powers[exponent];
    }

    int log(int element) {
        return logs[element];
    }

    int times(int a, int b) {
        return a == 0 || b == 0 ? 0 : powers[logs[a] + logs[b]];
    }

    int over(int a, int b) {
        return a == 0 ? 0 : powers[logs[a] + order - logs[b]];
    }
}
