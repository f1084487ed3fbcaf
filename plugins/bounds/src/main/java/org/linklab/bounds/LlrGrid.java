package org.linklab.bounds;

import java.util.Arrays;

/**
 * A quadrature rule for the LLR of the binary-input AWGN channel. Given +1 it is L = 2 snr + 2 sqrt(snr) z, with z
 * standard normal and snr = 1 / sigma^2.
 */
final class LlrGrid {
    static final double LN2 = 0.6931471805599453;
    private static final double REACH = 12;

    final double[] llrs;
    final double[] logWeights;

    LlrGrid(double snr, double step) {
        // Tilting moves the mass as far as the law of L given -1, so the grid covers that too.
        double lowest = -REACH - 2 * Math.sqrt(snr);
        int size = (int) ((REACH - lowest) / step) + 1;
        llrs = new double[size];
        logWeights = new double[size];
        for (int i = 0; i < size; i++) {
            double z = REACH - i * step;
            llrs[i] = 2 * snr + 2 * Math.sqrt(snr) * z;
            logWeights[i] = GaussianTail.logDensity(z) + StrictMath.log(step);
        }
    }

    /** Returns ln((1 + exp(-x)) / 2). */
    static double logMeanExp(double x) {
        return Math.max(-x, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(x))) - LN2;
    }

    /** Returns h = ln((1 + exp(-tau L)) / 2) / tau at every node; for tau = 1 it is minus the information density. */
    double[] surprise(double tau) {
        return Arrays.stream(llrs).map(llr -> logMeanExp(tau * llr) / tau).toArray();
    }

    /** Returns K(s) = ln E[exp(s h)] and its first two derivatives. */
    Cumulants cumulants(double[] h, double s) {
        double top = Double.NEGATIVE_INFINITY;
        double centre = 0;
        for (int i = 0; i < h.length; i++) {
            if (logWeights[i] + s * h[i] > top) {
                top = logWeights[i] + s * h[i];
                centre = h[i];
            }
        }
        double mass = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < h.length; i++) {
            double weight = StrictMath.exp(logWeights[i] + s * h[i] - top);
            mass += weight;
            first += weight * (h[i] - centre);
            second += weight * (h[i] - centre) * (h[i] - centre);
        }
        double shift = first / mass;
        return new Cumulants(top + StrictMath.log(mass), centre + shift, second / mass - shift * shift);
    }

    record Cumulants(double value, double mean, double variance) {}
}
