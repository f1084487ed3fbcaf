package org.linklab.analysis.bounds;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The standard normal tail Q, with good relative accuracy however far out. */
public final class GaussianTail {
    private static final double LOG_SQRT_2PI = 0.9189385332046728;
    private static final double ASYMPTOTIC_FROM = 25;

    private GaussianTail() {}

    /** Returns Q(x). */
    public static double q(double x) {
        return 0.5 * Erf.erfc(x / Math.sqrt(2));
    }

    /** Returns ln Q(x), also where Q(x) is too small for a double. */
    public static double logQ(double x) {
        return x < ASYMPTOTIC_FROM ? FastMath.log(q(x)) : logDensity(x) + FastMath.log(millsRatio(x));
    }

    /** The logarithm of Lugannani and Rice's Q(w) + phi(w) (1/u - 1/w). */
    static double logSaddlepoint(double w, double u) {
        return logDensity(w) + FastMath.log(millsRatio(w) + 1 / u - 1 / w);
    }

    static double logDensity(double x) {
        return -0.5 * x * x - LOG_SQRT_2PI;
    }

    private static double millsRatio(double x) {
        if (x < ASYMPTOTIC_FROM) {
            return q(x) / FastMath.exp(logDensity(x));
        }
        double r = 1 / (x * x);
        return (1 - r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r * (1 - 9 * r))))) / x;
    }
}
