package org.linklab.bounds;

/** BLER = Q((n C - k + log2(n) / 2) / sqrt(n V)), with C the capacity and V the dispersion of a channel use. */
final class NormalApproximation {
    private NormalApproximation() {}

    /** Takes the mean and the variance of the information density, in nats. */
    static double bler(int n, int k, double capacity, double dispersion) {
        return GaussianTail.q((n * capacity - k * LlrGrid.LN2 + 0.5 * StrictMath.log(n)) / Math.sqrt(n * dispersion));
    }

    static double binaryGaussian(int n, int k, double snr) {
        LlrGrid grid = new LlrGrid(snr, 0.05);
        LlrGrid.Cumulants h = grid.cumulants(grid.surprise(1), 0);
        return bler(n, k, -h.mean(), h.variance());
    }

    static double binarySymmetric(int n, int k, double p) {
        double logOdds = StrictMath.log((1 - p) / p);
        return bler(
                n,
                k,
                LlrGrid.LN2 + p * StrictMath.log(p) + (1 - p) * StrictMath.log1p(-p),
                p * (1 - p) * logOdds * logOdds);
    }
}
