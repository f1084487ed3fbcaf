package org.linklab.polar.engine.ml;

import org.linklab.polar.engine.Arithmetic;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;

/**
 * Picks the likeliest of the words whose correlations in fixed point are too close to tell apart. A word is named by its
 * cell in the transform. Of equally likely words, the first offered wins.
 */
final class Finalists {
    private final FreeBasis basis;
    private final long[] winner = new long[1];
    private int offered;
    private double least;

    Finalists(FreeBasis basis) {
        this.basis = basis;
    }

    /** Starts a frame, and returns the least correlation that may hide the best word: each LLR is off by up to 1/2. */
    int start(int greatestCorrelation) {
        offered = 0;
        return greatestCorrelation - basis.columns.length;
    }

    void offer(ChannelLlrs channel, int frame, long cell) {
        if (offered++ == 0) {
            winner[0] = cell;
            return;
        }
        if (offered == 2) {
            least = discrepancy(channel, frame, winner[0]);
        }
        double discrepancy = discrepancy(channel, frame, cell);
        if (discrepancy < least) {
            least = discrepancy;
            winner[0] = cell;
        }
    }

    private double discrepancy(ChannelLlrs channel, int frame, long cell) {
        double sum = 0;
        for (int row = 0; row < channel.rows; row++) {
            int bit = (Long.bitCount(basis.columns[row][0] & cell) ^ basis.offset[row]) & 1;
            sum += Arithmetic.MIN_SUM.cost((1 - 2 * bit) * Arithmetic.MIN_SUM.finite(channel.value(row, frame)));
        }
        return sum;
    }

    void writeTo(Job job) {
        basis.writeTo(job, winner);
    }
}
