package org.linklab.polar.engine;

import org.linklab.api.Decisions;
import org.linklab.api.Signal;
import org.linklab.polar.PolarTransform;

/** A job for each frame of a block, and the way from their packed codewords to the block's messages. */
public final class Codewords {
    public final Job[] jobs = new Job[Signal.FRAMES];
    private final Constraints code;
    private final long[] square = new long[Long.SIZE];
    private final long[] x;

    public Codewords(Constraints code) {
        this.code = code;
        x = new long[Math.max(code.length, Long.SIZE)];
        for (int frame = 0; frame < jobs.length; frame++) {
            jobs[frame] = new Job(code);
            jobs[frame].frame = frame;
        }
    }

    public void writeTo(Decisions decisions) {
        for (int first = 0; first < code.length; first += Long.SIZE) {
            int w = first >>> 5;
            for (int frame = 0; frame < jobs.length; frame++) {
                int[] word = jobs[frame].codeword;
                square[frame] = Integer.toUnsignedLong(word[w]) | (w + 1 < word.length ? (long) word[w + 1] << 32 : 0);
            }
            transpose(square);
            System.arraycopy(square, 0, x, first, Long.SIZE);
        }
        PolarTransform.apply(x, code.length);
        code.readData(x, decisions.messages().words());
        long failures = 0;
        for (Job job : jobs) {
            failures |= job.valid ? 0 : 1L << job.frame;
        }
        decisions.setFailures(failures);
    }

    /** Transposes 64 by 64 bits, by swapping the off-diagonal blocks at every scale. */
    static void transpose(long[] rows) {
        long mask = 0xFFFFFFFFL;
        for (int span = 32; span > 0; span >>= 1, mask ^= mask << span) {
            for (int pair = 0; pair < 32; pair++) {
                int low = pair + (pair & -span);
                long difference = ((rows[low] >>> span) ^ rows[low + span]) & mask;
                rows[low] ^= difference << span;
                rows[low + span] ^= difference;
            }
        }
    }
}
