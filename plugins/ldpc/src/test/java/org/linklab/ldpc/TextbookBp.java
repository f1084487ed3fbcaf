package org.linklab.ldpc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;

/** Belief propagation in double precision, straight from its definition. A scale of 0 stands for sum-product. */
record TextbookBp(ParityChecks view, double scale, double offset, boolean flooding) {
    /** Returns the totals after some iterations, or after the first that satisfies every check if it may stop. */
    double[] totals(double[] llrs, int iterations, boolean stops) {
        SparseMatrix h = view.checkMatrix();
        double[] totals = new double[h.columns()];
        int[] sent = view.sentColumns();
        for (int i = 0; i < sent.length; i++) {
            totals[sent[i]] += llrs[i];
        }
        double[][] r = new double[h.rows()][];
        Arrays.setAll(r, row -> new double[h.row(row).length]);
        for (int iteration = 0; iteration < iterations; iteration++) {
            double[] read = flooding ? totals.clone() : totals;
            for (int row = 0; row < h.rows(); row++) {
                int[] bits = h.row(row);
                double[] q = new double[bits.length];
                for (int i = 0; i < q.length; i++) {
                    q[i] = read[bits[i]] - r[row][i];
                }
                for (int i = 0; i < q.length; i++) {
                    double answer = answer(q, i);
                    totals[bits[i]] += answer - r[row][i];
                    r[row][i] = answer;
                }
            }
            if (stops
                    && IntStream.range(0, h.rows())
                            .allMatch(row -> Arrays.stream(h.row(row))
                                                    .filter(bit -> totals[bit] < 0)
                                                    .count()
                                            % 2
                                    == 0)) {
                break;
            }
        }
        return totals;
    }

    private double answer(double[] q, int own) {
        double product = 1;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < q.length; i++) {
            if (i != own) {
                product *= scale == 0 ? Math.tanh(q[i] / 2) : Math.signum(q[i]);
                least = Math.min(least, Math.abs(q[i]));
            }
        }
        return scale == 0
                ? Math.max(-36, Math.min(36, Math.log((1 + product) / (1 - product))))
                : product * Math.max(0, scale * least - offset);
    }
}
