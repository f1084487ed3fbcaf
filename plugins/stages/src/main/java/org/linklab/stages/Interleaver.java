package org.linklab.stages;

import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.Stage;

/** Sends bit {@code order[i]} of the codeword in place i, and puts the LLRs back. */
final class Interleaver implements Stage, ForwardsPriors {
    private final int[] order;
    private final long[] words;
    private final float[] values;

    Interleaver(int[] order) {
        this.order = order;
        words = new long[order.length];
        values = new float[order.length * Signal.FRAMES];
    }

    @Override
    public void send(Bits bits) {
        System.arraycopy(bits.words(), 0, words, 0, words.length);
        for (int i = 0; i < order.length; i++) {
            bits.words()[i] = words[order[i]];
        }
    }

    @Override
    public void receive(Samples llrs) {
        System.arraycopy(llrs.values(), 0, values, 0, values.length);
        for (int i = 0; i < order.length; i++) {
            System.arraycopy(values, i * Signal.FRAMES, llrs.values(), order[i] * Signal.FRAMES, Signal.FRAMES);
        }
    }

    @Override
    public void forward(Samples priors, Samples forwarded) {
        for (int i = 0; i < order.length; i++) {
            System.arraycopy(
                    priors.values(), order[i] * Signal.FRAMES, forwarded.values(), i * Signal.FRAMES, Signal.FRAMES);
        }
    }
}
