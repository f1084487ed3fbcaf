package org.linklab.polar.engine.ml;

import java.util.Arrays;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.Job;

/** A code's generator in terms of its free inputs. In a column, bit K - 1 - j stands for free input j. */
final class FreeBasis {
    final int dimension;

    /** For each position of x and each extra bit, the free inputs that it depends on. */
    final long[][] columns;

    /** The word in which every free input is 0. */
    final int[] offset;

    private final int length;

    FreeBasis(Constraints code) {
        int[] free = code.freeInputs();
        Constraints.requireTractable(free.length);
        dimension = free.length;
        length = code.length;
        int rows = length + code.extraBits;
        long[] zero = encode(code, new long[rows]);
        offset = Arrays.stream(zero).mapToInt(word -> (int) word & 1).toArray();
        columns = new long[rows][(dimension + 63) >>> 6];
        for (int first = 0; first < dimension; first += Long.SIZE) {
            long[] u = new long[rows];
            for (int bit = first; bit < Math.min(dimension, first + Long.SIZE); bit++) {
                u[free[dimension - 1 - bit]] = 1L << bit;
            }
            long[] x = encode(code, u);
            for (int row = 0; row < rows; row++) {
                columns[row][first >>> 6] = x[row] ^ zero[row];
            }
        }
    }

    private static long[] encode(Constraints code, long[] u) {
        code.complete(u);
        PolarTransform.apply(u, code.length);
        return u;
    }

    /** Makes the word with the given free inputs the job's result. */
    void writeTo(Job job, long[] inputs) {
        Arrays.fill(job.codeword, 0);
        for (int i = 0; i < length; i++) {
            job.codeword[i >>> 5] |= (parity(columns[i], inputs) ^ offset[i]) << i;
        }
        job.valid = true;
    }

    static int parity(long[] a, long[] b) {
        long sum = 0;
        for (int w = 0; w < a.length; w++) {
            sum ^= a[w] & b[w];
        }
        return Long.bitCount(sum) & 1;
    }
}
