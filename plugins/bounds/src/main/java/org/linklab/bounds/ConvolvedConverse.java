package org.linklab.bounds;

import java.util.Arrays;

/**
 * The meta-converse with no asymptotics, for codes of so little redundancy that a few positions decide a frame and the
 * saddlepoint formula overshoots. It puts ln(1 + exp(-L)) on a lattice, sums n copies by convolution, and runs the
 * Neyman-Pearson test on that law.
 */
final class ConvolvedConverse {
    private static final double STEP = 0.02;
    /** How far the lattice reaches past (n - k) ln 2. The threshold lies about -ln BLER past it. */
    private static final double REACH = 36;

    private static final double NEGLIGIBLE = 1e-60;

    /** A law on the lattice, and the mass past its end. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Law(double[] cells, double beyond) {}

    private ConvolvedConverse() {}

    /** Returns the bound, or NaN if it is too small for the lattice: below about 1e-15. */
    static double bler(int n, int k, double snr) {
        double redundancy = (n - k) * LlrGrid.LN2;
        Law power = single(snr, (int) ((redundancy + REACH) / STEP));
        Law sum = power;
        for (int bit = Integer.highestOneBit(n) / 2; bit > 0; bit /= 2) {
            sum = convolve(sum, sum);
            sum = (n & bit) == 0 ? sum : convolve(sum, power);
        }
        double[] cells = sum.cells();
        double left = 1;
        for (int j = 0; j < cells.length; j++) {
            double ratio = StrictMath.exp(j * STEP - redundancy);
            if (cells[j] * ratio >= left) {
                return cells[j]
                        - left / ratio
                        + Arrays.stream(cells, j + 1, cells.length).sum()
                        + sum.beyond();
            }
            left -= cells[j] * ratio;
        }
        return Double.NaN;
    }

    /** Each weight is shared between the two nearest cells, so that the mean of the likelihood ratio is kept. */
    private static Law single(double snr, int size) {
        LlrGrid grid = new LlrGrid(snr, 0.002);
        double[] cells = new double[size];
        double beyond = 0;
        for (int i = 0; i < grid.llrs.length; i++) {
            double value = Math.max(0, LlrGrid.logMeanExp(grid.llrs[i]) + LlrGrid.LN2);
            double weight = StrictMath.exp(grid.logWeights[i]);
            int cell = (int) (value / STEP);
            if (cell + 1 < size) {
                double upper = StrictMath.expm1(value - cell * STEP) / StrictMath.expm1(STEP);
                cells[cell] += weight * (1 - upper);
                cells[cell + 1] += weight * upper;
            } else {
                beyond += weight;
            }
        }
        return new Law(cells, beyond);
    }

    /** Directly, as the round-off of an FFT would swamp the small entries. */
    private static Law convolve(Law first, Law second) {
        double[] a = first.cells();
        double[] b = second.cells();
        double[] sum = new double[a.length];
        double beyond = first.beyond();
        double overshoot = second.beyond();
        for (int i = 0; i < a.length; i++) {
            double weight = a[i];
            for (int j = 0; weight > NEGLIGIBLE && j < a.length - i; j++) {
                sum[i + j] += weight * b[j];
            }
            beyond += weight * overshoot;
            overshoot += b[a.length - 1 - i];
        }
        return new Law(sum, beyond);
    }
}
