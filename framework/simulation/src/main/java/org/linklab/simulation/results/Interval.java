package org.linklab.simulation.results;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** A two-sided 95% confidence interval, most often of a probability. */
public record Interval(double low, double high) {
    private static final double TAIL = 0.025;

    /** Past this, the beta function loses digits and the binomial law is Poisson or normal to 5 digits. */
    private static final double MANY = 1e9;

    /** Returns the Clopper-Pearson limits. They stay accurate for 10^12 trials and more. */
    public static Interval clopperPearson(long events, long trials) {
        return new Interval(
                events == 0 ? 0 : betaQuantile(TAIL, (double) events, (double) (trials - events + 1)),
                events == trials ? 1 : betaQuantile(1 - TAIL, (double) (events + 1), (double) (trials - events)));
    }

    /** Returns half the width over a value; infinite for the value 0. */
    public double relativeTo(double value) {
        return (high - low) / (2 * value);
    }

    /** Returns whether all of this lies above all of another. */
    public boolean above(Interval other) {
        return low > other.high;
    }

    private static double betaQuantile(double level, double a, double b) {
        if (a > b) {
            return 1 - betaQuantile(1 - level, b, a);
        }
        double mean = a / (a + b);
        if (a > 1e6) {
            double z = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(level);
            return mean + z * Math.sqrt(mean * (1 - mean) / (a + b + 1));
        }
        DoubleUnaryOperator cdf = b > MANY
                ? p -> Gamma.regularizedGammaP(a, -(b + (a - 1) / 2) * Math.log1p(-p))
                : p -> Beta.regularizedBeta(p, a, b);
        double spread = 8 / Math.sqrt(a);
        double high = Math.min(1, mean * (1 + spread));
        return new BrentSolver(1e-12, mean * 1e-12, 0)
                .solve(1000, p -> cdf.applyAsDouble(p) - level, Math.max(0, mean * (1 - spread)), high);
    }
}
