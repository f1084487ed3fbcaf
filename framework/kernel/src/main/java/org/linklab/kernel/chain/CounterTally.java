package org.linklab.kernel.chain;

import java.io.Serializable;
import java.util.List;

/**
 * What a decoder's counter or a probe's measurement came to over a stretch of frames.
 *
 * @param max the greatest count of any frame
 * @param framesByOctave entry b counts the frames with a count above 2^(b-1) and at most 2^b; a measurement has one entry
 * @param fractionBits the sum and the maximum are in steps of 2 to minus this; 0 for a counter
 */
public record CounterTally(long sum, long max, List<Long> framesByOctave, int fractionBits) implements Serializable {
    public CounterTally {
        framesByOctave = List.copyOf(framesByOctave);
    }

    /** Makes the tally of a counter. */
    public CounterTally(long sum, long max, List<Long> framesByOctave) {
        this(sum, max, framesByOctave, 0);
    }

    public CounterTally plus(CounterTally other) {
        return new CounterTally(
                Math.addExact(sum, other.sum),
                Math.max(max, other.max),
                Tally.sum(framesByOctave, other.framesByOctave),
                fractionBits);
    }

    /** Returns the greatest value of any frame. */
    public double greatest() {
        return Math.scalb((double) max, -fractionBits);
    }

    private long frames() {
        return framesByOctave.stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the mean count of a frame. */
    public double mean() {
        return Math.scalb((double) sum, -fractionBits) / Math.max(1, frames());
    }

    /** Returns a count that the given share of frames does not exceed: a power of two, or else the maximum. */
    public long quantile(double share) {
        long seen = 0;
        for (int b = 0; b < framesByOctave.size(); b++) {
            seen += framesByOctave.get(b);
            if (seen >= share * frames()) {
                return Math.min(max, 1L << Math.min(b, 62));
            }
        }
        return 0;
    }
}
