package org.linklab.bounds;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal tail Q, with good relative accuracy however far out. */
final class GaussianTail {
    private static final double LOG_SQRT_2PI = 0.9189385332046728;
    private static final double ASYMPTOTIC_FROM = 25;

    private GaussianTail() {}

    /** Returns Q(x). */
    static double q(double x) {
        return 0.5 * Erfc.value(x / Math.sqrt(2));
    }

    /** Returns ln Q(x), also where Q(x) is too small for a double. */
    static double logQ(double x) {
        return x < ASYMPTOTIC_FROM ? StrictMath.log(q(x)) : logDensity(x) + StrictMath.log(millsRatio(x));
    }

    /** The logarithm of Lugannani and Rice's Q(w) + phi(w) (1/u - 1/w). */
    static double logSaddlepoint(double w, double u) {
        return logDensity(w) + StrictMath.log(millsRatio(w) + 1 / u - 1 / w);
    }

    static double logDensity(double x) {
        return -0.5 * x * x - LOG_SQRT_2PI;
    }

    private static double millsRatio(double x) {
        if (x < ASYMPTOTIC_FROM) {
            return q(x) / StrictMath.exp(logDensity(x));
        }
        double r = 1 / (x * x);
        return (1 - r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r * (1 - 9 * r))))) / x;
    }
}
