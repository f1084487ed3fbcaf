package org.linklab.polar.engine;

/** The exact check node and path metric, with results that are the same on every JVM. */
public final class ExactMetric {
    /** Greater LLRs are cut to this, so that no sum is infinite. */
    private static final double CERTAIN = 1e6;

    /** ln(1 + e^-x) as a Taylor polynomial of degree 4 in each cell, good to 1e-13. Past the table it is 0. */
    private static final int CELLS_PER_UNIT = 64;

    private static final int END = 36;
    private static final int TERMS = 5;
    private static final double[] TAYLOR = new double[(END * CELLS_PER_UNIT + 1) * TERMS];

    static {
        for (int cell = 0; cell <= END * CELLS_PER_UNIT; cell++) {
            double e = StrictMath.exp(-(double) cell / CELLS_PER_UNIT);
            double p = e / (1 + e);
            double v = p * (1 - p);
            double[] terms = {StrictMath.log1p(e), -p, v / 2, -v * (1 - 2 * p) / 6, v * (1 - 6 * v) / 24};
            System.arraycopy(terms, 0, TAYLOR, cell * TERMS, TERMS);
        }
    }

    private ExactMetric() {}

    static double clip(float llr) {
        return Math.max(-CERTAIN, Math.min(CERTAIN, llr));
    }

    private static double correction(double x) {
        if (x >= END) {
            return 0;
        }
        int cell = (int) (x * CELLS_PER_UNIT + 0.5);
        double d = x - (double) cell / CELLS_PER_UNIT;
        int at = cell * TERMS;
        return TAYLOR[at] + d * (TAYLOR[at + 1] + d * (TAYLOR[at + 2] + d * (TAYLOR[at + 3] + d * TAYLOR[at + 4])));
    }

    /** Returns 2 artanh(tanh(a/2) tanh(b/2)). */
    public static double checkNode(double a, double b) {
        double x = Math.abs(a);
        double y = Math.abs(b);
        double least = Math.min(x, y);
        double difference = Math.abs(x - y);
        // The corrections cancel for a tiny LLR, where the function is that LLR times tanh of half the other.
        double magnitude = least < 1e-6
                ? least * StrictMath.tanh(Math.max(x, y) / 2)
                : Math.max(0, least + correction(x + y) - correction(difference));
        return Math.copySign(magnitude, a * b);
    }

    /** Returns ln(1 + e^-llr), the cost of deciding 0. */
    public static double cost(double llr) {
        return Math.max(0, -llr) + correction(Math.abs(llr));
    }
}
