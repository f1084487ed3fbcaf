package org.linklab.polar.engine.ml;

import java.util.Arrays;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;

/**
 * ML on the erasure channel, by Gaussian elimination. Free inputs that stay undetermined are guessed to be 0, which for
 * d of them and a random message is wrong with probability 1 - 2^-d.
 */
final class ErasureSolver {
    private final FreeBasis basis;

    /** Equation b, if {@code known[b]}, has b as its lowest bit. */
    private final long[][] equations;

    private final int[] values;
    private final boolean[] known;
    private final long[] work;

    ErasureSolver(FreeBasis basis) {
        this.basis = basis;
        int words = basis.columns[0].length;
        equations = new long[basis.dimension][words];
        values = new int[basis.dimension];
        known = new boolean[basis.dimension];
        work = new long[words];
    }

    /** Returns whether a frame holds nothing but erasures and certainties. */
    static boolean applies(ChannelLlrs channel, int frame) {
        for (int row = 0; row < channel.rows; row++) {
            float llr = channel.value(row, frame);
            if (llr != 0 && !Float.isInfinite(llr)) {
                return false;
            }
        }
        return true;
    }

    /** Returns false if no codeword agrees with all the certainties. */
    boolean run(ChannelLlrs channel, Job job) {
        Arrays.fill(known, false);
        for (int row = 0; row < channel.rows; row++) {
            float llr = channel.value(row, job.frame);
            if (llr != 0 && !add(basis.columns[row], basis.offset[row] ^ (llr < 0 ? 1 : 0))) {
                return false;
            }
        }
        Arrays.fill(work, 0);
        for (int bit = basis.dimension - 1; bit >= 0; bit--) {
            if (known[bit]) {
                work[bit >>> 6] |= (long) (values[bit] ^ FreeBasis.parity(equations[bit], work)) << bit;
            }
        }
        basis.writeTo(job, work);
        return true;
    }

    private boolean add(long[] column, int value) {
        System.arraycopy(column, 0, work, 0, work.length);
        int rest = value;
        for (int w = 0; w < work.length; w++) {
            while (work[w] != 0) {
                int bit = w * Long.SIZE + Long.numberOfTrailingZeros(work[w]);
                if (!known[bit]) {
                    System.arraycopy(work, 0, equations[bit], 0, work.length);
                    values[bit] = rest;
                    known[bit] = true;
                    return true;
                }
                for (int i = w; i < work.length; i++) {
                    work[i] ^= equations[bit][i];
                }
                rest ^= values[bit];
            }
        }
        return rest == 0;
    }
}
