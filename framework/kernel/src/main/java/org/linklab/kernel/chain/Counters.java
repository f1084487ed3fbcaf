package org.linklab.kernel.chain;

import java.util.Arrays;

/** A {@link Tally} in the making. */
final class Counters {
    long frames;
    long blockErrors;
    long bitErrors;
    long detectedErrors;
    long mlErrors;
    private long channelUses;
    private long[] errorsAfterRound = new long[0];
    private long work;
    private final long[] framesByWork = new long[Long.SIZE];

    void addRound(int round, int errors, long uses) {
        if (round >= errorsAfterRound.length) {
            errorsAfterRound = Arrays.copyOf(errorsAfterRound, round + 1);
        }
        errorsAfterRound[round] += errors;
        channelUses += uses;
    }

    void addWork(long steps) {
        work += steps;
        framesByWork[steps <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(steps - 1)]++;
    }

    Tally tally() {
        int used = framesByWork.length;
        while (used > 0 && framesByWork[used - 1] == 0) {
            used--;
        }
        return new Tally(
                frames,
                blockErrors,
                bitErrors,
                detectedErrors,
                mlErrors,
                Arrays.stream(errorsAfterRound).boxed().toList(),
                channelUses,
                work,
                Arrays.stream(framesByWork, 0, used).boxed().toList());
    }
}
