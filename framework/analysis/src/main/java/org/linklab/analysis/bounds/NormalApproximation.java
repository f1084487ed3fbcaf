package org.linklab.analysis.bounds;

import org.apache.commons.math3.util.FastMath;

/** BLER = Q((n C - k + log2(n) / 2) / sqrt(n V)), with C the capacity and V the dispersion of the BI-AWGN channel. */
final class NormalApproximation {
    private NormalApproximation() {}

    static double bler(int n, int k, double snr) {
        LlrGrid grid = new LlrGrid(snr, 0.05);
        LlrGrid.Cumulants h = grid.cumulants(grid.surprise(1), 0);
        return GaussianTail.q((-n * h.mean() - k * LlrGrid.LN2 + 0.5 * FastMath.log(n)) / Math.sqrt(n * h.variance()));
    }
}
