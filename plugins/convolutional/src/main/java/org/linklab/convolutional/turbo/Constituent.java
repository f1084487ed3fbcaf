package org.linklab.convolutional.turbo;

/**
 * The recursive encoder of which the turbo code has two, with feedback 13 and forward taps 15 in octal. A state is
 * 4 s1 + 2 s2 + s3, where s1 is the newest cell.
 */
final class Constituent {
    static final int STATES = 8;
    static final int TAIL = 3;

    private Constituent() {}

    static int next(int state, int input) {
        return feedback(state, input) << 2 | state >> 1;
    }

    static int parity(int state, int input) {
        return (feedback(state, input) ^ state >> 2 ^ state) & 1;
    }

    private static int feedback(int state, int input) {
        return (input ^ state >> 1 ^ state) & 1;
    }
}
