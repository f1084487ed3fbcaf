package org.linklab.convolutional.turbo;

import org.linklab.lanes.MotherLlrs;

/**
 * The state of turbo decoding for a few frames, one per lane. Each half of an iteration is the BCJR algorithm on one
 * encoder. It reads the other half's extrinsic values, and replaces them with its own.
 */
abstract class Bcjr {
    final TurboCode code;
    final int lanes;
    final int messageBits;

    Bcjr(TurboCode code, int lanes) {
        this.code = code;
        this.lanes = lanes;
        messageBits = code.messageBits();
    }

    /** Decodes the frames from {@code first} on, one in each lane. */
    final void decode(MotherLlrs llrs, int first, int iterations) {
        load(llrs, first);
        for (int half = 0; half < 2 * iterations; half++) {
            int encoder = half % 2;
            backward(code.inputs[encoder], code.parities[encoder], code.orders[encoder]);
            forward(code.parities[encoder], code.orders[encoder]);
        }
    }

    abstract void load(MotherLlrs llrs, int first);

    /** Computes, from the end of the tail, what is known of each input and the metrics after each step. */
    abstract void backward(int[] inputs, int[] parities, int[] order);

    /** Computes the metrics from the start, and with them the extrinsic and the a posteriori values. */
    abstract void forward(int[] parities, int[] order);

    /** Returns the a posteriori LLR of a message bit. */
    abstract float llr(int bit, int lane);

    /** Returns what the second encoder said of a message bit in the last half. */
    abstract float extrinsicLlr(int bit, int lane);

    /** Returns the lanes in which a message bit is decided as 1. */
    abstract long ones(int bit);

    /** Returns the lanes in which rounding may have decided a bit. */
    long doubtful() {
        return 0;
    }
}
