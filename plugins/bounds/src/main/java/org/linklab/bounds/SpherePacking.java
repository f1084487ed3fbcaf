package org.linklab.bounds;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Shannon's bound of 1959 for real codewords of equal energy: the chance that noise carries a word out of a cone that
 * holds 2^-k of the sphere. With theta the cone's half-angle and t chi-distributed with n - 1 degrees of freedom, it is
 * E[Q(sqrt(n snr) - t cot theta)].
 */
final class SpherePacking {
    private SpherePacking() {}

    static double bler(int n, int k, double snr) {
        double cot = k == 1 ? 0 : 1 / StrictMath.tan(halfAngle(n, k));
        double amplitude = Math.sqrt(n * snr);
        double spread = 1 + cot * cot;
        double peak = (amplitude * cot + Math.sqrt(amplitude * amplitude * cot * cot + 4 * spread * n)) / (2 * spread);
        double centre = Math.max(peak, Math.sqrt(n));
        double from = Math.max(0, centre - 10);
        double step = 0.05 / Math.min(Math.sqrt(spread), 20) / (n < 8 ? 10 : 1);
        double logScale = (1 - (n - 1) / 2.0) * LlrGrid.LN2 - LogGamma.value((n - 1) / 2.0);
        double sum = 0;
        for (int i = 0; from + i * step < centre + 10; i++) {
            double t = from + (i + 0.5) * step;
            sum += StrictMath.exp(
                    logScale + (n - 2) * StrictMath.log(t) - t * t / 2 + GaussianTail.logQ(amplitude - t * cot));
        }
        return Math.min(1, sum * step);
    }

    private static double halfAngle(int n, int k) {
        double low = 0;
        double high = Math.PI / 2;
        for (int step = 0; step < 50; step++) {
            double middle = (low + high) / 2;
            if (logCapShare(n, middle) < -k * LlrGrid.LN2) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** ln(I_x(a, 1/2) / 2) at x = sin^2 theta, by the hypergeometric series where it is too small for a double. */
    private static double logCapShare(int n, double theta) {
        double a = (n - 1) / 2.0;
        double x = StrictMath.sin(theta) * StrictMath.sin(theta);
        double share = RegularizedBeta.value(x, a, 0.5) / 2;
        if (share > 1e-280) {
            return StrictMath.log(share);
        }
        double series = 0;
        double term = 1;
        for (int j = 0; term > 1e-17; j++) {
            series += term;
            term *= x * (a + 0.5 + j) / (a + 1 + j);
        }
        return a * StrictMath.log(x)
                + 0.5 * StrictMath.log1p(-x)
                - LogBeta.value(a, 0.5)
                + StrictMath.log(series / (2 * a));
    }
}
