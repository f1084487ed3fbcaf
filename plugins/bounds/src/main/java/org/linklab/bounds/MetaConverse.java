package org.linklab.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The meta-converse of the BI-AWGN channel. With S the sum of n copies of h, find t with E[exp(S) 1{S <= t}] = 2^-k;
 * then BLER >= P[S > t]. Both tails come from one saddlepoint s. Results are NaN where there is no such s.
 */
final class MetaConverse {
    private static final double HIGHEST_SADDLE = 0.97;
    /** Nearer to 0 than this, 1/u - 1/w cancels. */
    private static final double NEAR_ZERO = 1e-3;

    private final int n;
    private final int k;
    private final LlrGrid grid;
    private final double[] h;

    private MetaConverse(int n, int k, LlrGrid grid, double tau) {
        this.n = n;
        this.k = k;
        this.grid = grid;
        double[] surprise = grid.surprise(tau);
        double normaliser = grid.cumulants(surprise, 1).value();
        h = Arrays.stream(surprise).map(value -> value - normaliser).toArray();
    }

    /** The auxiliary output law is the one that achieves capacity. */
    static double standard(int n, int k, double snr) {
        return new MetaConverse(n, k, new LlrGrid(snr, 0.05), 1).bler();
    }

    /** The same test, with only the leading term of each tail. */
    static double leadingTerm(int n, int k, double snr) {
        MetaConverse test = new MetaConverse(n, k, new LlrGrid(snr, 0.05), 1);
        double s = test.saddle(trial -> test.logLeadingTerm(trial, 1), NEAR_ZERO);
        return Double.isNaN(s) ? s : StrictMath.exp(test.logLeadingTerm(s, 0));
    }

    /** The best of a family of auxiliary laws, by a scan of tau that is refined about its best value. */
    static double optimised(int n, int k, double snr) {
        LlrGrid grid = new LlrGrid(snr, 0.05);
        double bestTau = 1;
        double best = new MetaConverse(n, k, grid, 1).bler();
        for (double step = 0.4; step > 0.003; step /= 2) {
            double centre = bestTau;
            for (double tau : new double[] {centre - step, centre + step}) {
                double bler = tau >= 0.15 && tau <= 1 ? new MetaConverse(n, k, grid, tau).bler() : Double.NaN;
                if (bler > best) {
                    best = bler;
                    bestTau = tau;
                }
            }
        }
        return best;
    }

    private double bler() {
        double s = saddle(trial -> logTail(trial, 1), -1);
        if (Math.abs(s) < NEAR_ZERO) {
            double below = blerAt(-NEAR_ZERO);
            return below + (blerAt(NEAR_ZERO) - below) * (s + NEAR_ZERO) / (2 * NEAR_ZERO);
        }
        return Double.isNaN(s) ? s : blerAt(s);
    }

    private double blerAt(double s) {
        double tail = StrictMath.exp(logTail(s, 0));
        return s > 0 ? tail : 1 - tail;
    }

    private double saddle(DoubleUnaryOperator logTail, double lowest) {
        DoubleUnaryOperator excess = s -> logTail.applyAsDouble(s) + k * LlrGrid.LN2;
        if (!(excess.applyAsDouble(lowest) < 0 && excess.applyAsDouble(HIGHEST_SADDLE) > 0)) {
            return Double.NaN;
        }
        return new BrentSolver(1e-14, 1e-11, 1e-15).findRoot(excess, lowest, HIGHEST_SADDLE);
    }

    private double logTail(double s, double origin) {
        LlrGrid.Cumulants at = grid.cumulants(h, s);
        return GaussianTail.logSaddlepoint(Math.sqrt(2 * exponent(at, s - origin)), spread(at, s - origin));
    }

    private double logLeadingTerm(double s, double origin) {
        LlrGrid.Cumulants at = grid.cumulants(h, s);
        return -exponent(at, s - origin) + GaussianTail.logDensity(0) - StrictMath.log(spread(at, s - origin));
    }

    private double exponent(LlrGrid.Cumulants at, double tilt) {
        return n * (tilt * at.mean() - at.value());
    }

    private double spread(LlrGrid.Cumulants at, double tilt) {
        return Math.abs(tilt) * Math.sqrt(n * at.variance());
    }
}
