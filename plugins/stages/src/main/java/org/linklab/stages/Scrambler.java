package org.linklab.stages;

import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.Stage;

/** Adds the Gold sequence c(n) of 3GPP TS 38.211, 5.2.1, to the bits, and turns the signs of their LLRs back. */
final class Scrambler implements Stage, ForwardsPriors {
    /** The outputs of the two registers that are dropped, N_c. */
    private static final int SKIPPED = 1600;

    private final int[] flipped;

    Scrambler(int init, int length) {
        IntStream.Builder ones = IntStream.builder();
        // Bit i of a register is x(n + i).
        int first = 1;
        int second = init;
        for (int n = -SKIPPED; n < length; n++) {
            if (n >= 0 && ((first ^ second) & 1) != 0) {
                ones.add(n);
            }
            first = (first >>> 1) | ((Integer.bitCount(first & 0b1001) & 1) << 30);
            second = (second >>> 1) | ((Integer.bitCount(second & 0b1111) & 1) << 30);
        }
        flipped = ones.build().toArray();
    }

    @Override
    public void send(Bits bits) {
        for (int i : flipped) {
            bits.words()[i] = ~bits.words()[i];
        }
    }

    @Override
    public void receive(Samples llrs) {
        float[] values = llrs.values();
        for (int i : flipped) {
            for (int at = i * Signal.FRAMES; at < (i + 1) * Signal.FRAMES; at++) {
                // Unlike a change of sign, this leaves an erasure at +0.
                values[at] = 0 - values[at];
            }
        }
    }

    @Override
    public void forward(Samples priors, Samples forwarded) {
        forwarded.copyFrom(priors);
        receive(forwarded);
    }
}
