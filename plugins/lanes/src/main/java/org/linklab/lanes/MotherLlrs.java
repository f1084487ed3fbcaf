package org.linklab.lanes;

import java.util.Arrays;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** A block's LLRs with rate matching undone: the copies of a bit add up, and a bit that was not sent has LLR 0. */
public final class MotherLlrs {
    static final int UNSENT = -1;

    /** For each bit of the mother code, where its row starts in {@link #values}. */
    final int[] offsets;

    float[] values = new float[0];
    private final int[] sent;
    private final boolean repeats;

    /** Takes the length of the mother code and, for each sent bit, the mother bit that it carries. */
    public MotherLlrs(int length, int[] sent) {
        this.sent = sent.clone();
        offsets = new int[length];
        Arrays.fill(offsets, UNSENT);
        int distinct = 0;
        for (int bit : sent) {
            if (offsets[bit] == UNSENT) {
                offsets[bit] = distinct++ * Signal.FRAMES;
            }
        }
        repeats = distinct < sent.length;
        if (repeats) {
            values = new float[distinct * Signal.FRAMES];
        }
    }

    /** Returns the length of the mother code. */
    public int length() {
        return offsets.length;
    }

    /** Takes in some frames of a block, which must stay unchanged while they are read. */
    public void load(Samples received, long frames) {
        float[] copies = received.values();
        if (!repeats) {
            values = copies;
            return;
        }
        int first = Long.numberOfTrailingZeros(frames);
        int end = Signal.FRAMES - Long.numberOfLeadingZeros(frames);
        Arrays.fill(values, 0);
        for (int j = 0; j < sent.length; j++) {
            int row = offsets[sent[j]];
            for (int frame = first; frame < end; frame++) {
                float sum = values[row + frame] + copies[j * Signal.FRAMES + frame];
                // Two certainties that contradict each other leave no knowledge.
                values[row + frame] = Float.isNaN(sum) ? 0 : sum;
            }
        }
    }

    /** Returns the LLR of a bit of the mother code. */
    public float get(int frame, int bit) {
        return offsets[bit] == UNSENT ? 0 : values[offsets[bit] + frame];
    }
}
