package org.linklab.lanes;

/** Sums of probabilities that are given as logarithms. Every JVM rounds them alike. */
public final class LogSum {
    /** Past this difference, the smaller term is below a double's last digit. */
    private static final int END = 37;

    private static final int STEPS_PER_UNIT = 32;

    /** At each step, ln(1 + e^-x) and then its first three Taylor coefficients, which leave an error below 1e-8. */
    private static final double[] SERIES = series();

    private LogSum() {}

    private static double[] series() {
        double[] series = new double[4 * END * STEPS_PER_UNIT];
        for (int i = 0; i < END * STEPS_PER_UNIT; i++) {
            double power = StrictMath.exp(-(double) i / STEPS_PER_UNIT);
            double share = power / (1 + power);
            series[4 * i] = StrictMath.log1p(power);
            series[4 * i + 1] = -share;
            series[4 * i + 2] = share * (1 - share) / 2;
            series[4 * i + 3] = -share * (1 - share) * (1 - 2 * share) / 6;
        }
        return series;
    }

    /** Returns ln(e^a + e^b), or unless {@code exact} the greater of the two. Either may be minus infinity. */
    public static double of(double a, double b, boolean exact) {
        double greater = a > b ? a : b;
        return exact ? greater + correction(Math.abs(a - b)) : greater;
    }

    /** Returns ln(1 + e^-x) for x from 0 on, and 0 for NaN. */
    public static double correction(double x) {
        if (!(x < END)) {
            return 0;
        }
        int step = (int) (x * STEPS_PER_UNIT);
        double rest = x - (double) step / STEPS_PER_UNIT;
        int at = 4 * step;
        return SERIES[at] + rest * (SERIES[at + 1] + rest * (SERIES[at + 2] + rest * SERIES[at + 3]));
    }
}
