package org.linklab.stages;

import java.util.Arrays;
import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.Stage;

/** Sends bit {@code sources[j]} in place j. The LLRs of a bit's copies add up. */
final class Selection implements Stage, Resizes, ForwardsPriors {
    private final int[] sources;

    Selection(int[] sources) {
        this.sources = sources;
    }

    @Override
    public int sentLength() {
        return sources.length;
    }

    @Override
    public void send(Bits bits, Bits sent) {
        for (int j = 0; j < sources.length; j++) {
            sent.words()[j] = bits.words()[sources[j]];
        }
    }

    @Override
    public void receive(Samples sentLlrs, Samples llrs) {
        float[] sums = llrs.values();
        Arrays.fill(sums, 0);
        for (int j = 0; j < sources.length; j++) {
            for (int frame = 0, at = sources[j] * Signal.FRAMES; frame < Signal.FRAMES; frame++, at++) {
                float sum = sums[at] + sentLlrs.get(frame, j);
                // Two certainties that contradict each other leave no knowledge.
                sums[at] = Float.isNaN(sum) ? 0 : sum;
            }
        }
    }

    @Override
    public void forward(Samples priors, Samples forwarded) {
        for (int j = 0; j < sources.length; j++) {
            System.arraycopy(
                    priors.values(), sources[j] * Signal.FRAMES, forwarded.values(), j * Signal.FRAMES, Signal.FRAMES);
        }
    }
}
