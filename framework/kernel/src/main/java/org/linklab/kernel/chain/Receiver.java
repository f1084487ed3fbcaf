package org.linklab.kernel.chain;

import java.util.Arrays;
import org.linklab.api.CountsWork;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** The decoder and its decisions. */
final class Receiver {
    private final Decoder decoder;
    private final String title;
    private final Activity activity;
    private final Decisions decisions;
    private final long[] work = new long[Signal.FRAMES];

    Receiver(Decoder decoder, String title, int messageBits, Activity activity) {
        this.decoder = decoder;
        this.title = title;
        this.activity = activity;
        decisions = new Decisions(messageBits);
    }

    void startBlock() {
        Arrays.fill(work, 0);
    }

    Decisions decode(Samples received, long frames) {
        decisions.setFailures(0);
        activity.enter(Step.DECODE, title);
        decoder.decode(received, frames, decisions);
        if (decoder instanceof CountsWork counter) {
            for (long left = frames; left != 0; left &= left - 1) {
                int frame = Long.numberOfTrailingZeros(left);
                work[frame] += counter.work(frame);
            }
        }
        activity.enter(Step.COUNT);
        return decisions;
    }

    /** Adds the work spent on some frames of this block, if the decoder counts it. */
    void countWork(long frames, Counters counters) {
        if (decoder instanceof CountsWork) {
            for (long left = frames; left != 0; left &= left - 1) {
                counters.addWork(work[Long.numberOfTrailingZeros(left)]);
            }
        }
    }

    void close() {
        decoder.close();
    }
}
