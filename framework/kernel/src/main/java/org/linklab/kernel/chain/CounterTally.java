package org.linklab.kernel.chain;

import java.io.Serializable;
import java.util.List;

/**
 * What a decoder's counter came to over a stretch of frames.
 *
 * @param max the greatest count of any frame
 * @param framesByOctave entry b counts the frames with a count above 2^(b-1) and at most 2^b
 */
public record CounterTally(long sum, long max, List<Long> framesByOctave) implements Serializable {
    public CounterTally {
        framesByOctave = List.copyOf(framesByOctave);
    }

    public CounterTally plus(CounterTally other) {
        return new CounterTally(
                sum + other.sum, Math.max(max, other.max), Tally.sum(framesByOctave, other.framesByOctave));
    }

    private long frames() {
        return framesByOctave.stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the mean count of a frame. */
    public double mean() {
        return (double) sum / Math.max(1, frames());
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
