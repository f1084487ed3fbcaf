package org.linklab.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The RCU bound of the BI-AWGN channel: E[min(1, (2^k - 1) p)], with p the chance that a random word is at least as
 * likely as the one sent. The outer mean is taken by importance sampling with Gallager's tilt and a fixed seed, and p by
 * the saddlepoint formula.
 */
final class RandomCodingUnion {
    private static final int MOST_SAMPLES = 40_000;
    private static final int MOST_DRAWS = 10_000_000;
    /** Newton's method moves on a lattice of s, so that each term is looked up and not computed. */
    private static final double LATTICE = 0.04;

    private static final int LONGEST_STEP = 8;
    private static final int GUIDES = 4096;

    private final int n;
    private final LlrGrid grid;
    private final double tau;
    private final double[] logRatios;
    private final double[] cumulative;
    private final int[] guide = new int[GUIDES];
    private final Map<Integer, double[]> terms = new HashMap<>();

    private RandomCodingUnion(int n, int k, double snr) {
        this.n = n;
        grid = new LlrGrid(snr, 0.02);
        double rho = gallagerRho((double) k / n, new LlrGrid(snr, 0.1));
        tau = 1 / (1 + rho);
        double[] h = grid.surprise(tau);
        double logMean = grid.cumulants(h, rho * tau).value();
        logRatios = Arrays.stream(h).map(value -> logMean - rho * tau * value).toArray();
        cumulative = new double[h.length];
        double sum = 0;
        for (int i = 0; i < h.length; i++) {
            sum += StrictMath.exp(grid.logWeights[i] - logRatios[i]);
            cumulative[i] = sum;
        }
        cumulative[h.length - 1] = Double.POSITIVE_INFINITY;
        int node = 0;
        for (int g = 0; g < GUIDES; g++) {
            while (cumulative[node] <= (double) g / GUIDES) {
                node++;
            }
            guide[g] = node;
        }
    }

    static double bler(int n, int k, double snr) {
        RandomCodingUnion bound = new RandomCodingUnion(n, k, snr);
        double logRivals = k * LlrGrid.LN2 + StrictMath.log1p(-Math.scalb(1.0, -k));
        SplittableRandom random = new SplittableRandom(1);
        int samples = Math.min(MOST_SAMPLES, MOST_DRAWS / n);
        int[] nodes = new int[n];
        double sum = 0;
        for (int sample = 0; sample < samples; sample++) {
            double logRatio = bound.draw(random, nodes);
            sum += StrictMath.exp(logRatio + Math.min(0, logRivals + bound.logPairwise(nodes)));
        }
        return Math.min(1, sum / samples);
    }

    private static double gallagerRho(double rate, LlrGrid grid) {
        double bestRho = 0;
        double bestExponent = 0;
        for (int step = 1; step <= 100; step++) {
            double rho = step / 100.0;
            double tau = 1 / (1 + rho);
            double exponent = -grid.cumulants(grid.surprise(tau), rho * tau).value() - rho * rate * LlrGrid.LN2;
            if (exponent <= bestExponent) {
                break;
            }
            bestExponent = exponent;
            bestRho = rho;
        }
        return bestRho;
    }

    /** Draws a frame of grid nodes, and returns the logarithm of its importance weight. */
    private double draw(SplittableRandom random, int[] nodes) {
        double logRatio = 0;
        for (int i = 0; i < n; i++) {
            double uniform = (random.nextLong() >>> 11) * 0x1p-53;
            int node = guide[(int) (uniform * GUIDES)];
            while (cumulative[node] <= uniform) {
                node++;
            }
            nodes[i] = node;
            logRatio += logRatios[node];
        }
        return logRatio;
    }

    private double logPairwise(int[] nodes) {
        double sum = 0;
        boolean anyNegative = false;
        for (int node : nodes) {
            sum += grid.llrs[node];
            anyNegative |= grid.llrs[node] < 0;
        }
        if (sum <= 0 || !anyNegative) {
            return sum <= 0 ? -LlrGrid.LN2 : -n * LlrGrid.LN2;
        }
        int place = (int) Math.round(tau / LATTICE);
        for (int round = 0; ; round++) {
            double[] table = terms.computeIfAbsent(place, this::tabulate);
            double value = 0;
            double slope = 0;
            double curvature = 0;
            for (int node : nodes) {
                value += table[3 * node];
                slope += table[3 * node + 1];
                curvature += table[3 * node + 2];
            }
            double newton = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -slope / curvature / LATTICE));
            if (Math.abs(newton) < 0.6 || round == 40) {
                double shift = newton * LATTICE;
                double w = Math.sqrt(-2 * (value + slope * shift / 2));
                double u = (place * LATTICE + shift) * Math.sqrt(curvature);
                double logP = w >= 0.05 && u > 0 ? GaussianTail.logSaddlepoint(w, u) : Double.NaN;
                // The formula overshoots where one or two terms carry the sum; Chernoff's bound always holds.
                return Double.isNaN(logP) ? -LlrGrid.LN2 : Math.min(logP, -w * w / 2);
            }
            place = Math.max(0, place + (int) Math.round(newton));
        }
    }

    /** ln((1 + exp(-s L)) / 2) and its first two derivatives in s, for every node. */
    private double[] tabulate(int place) {
        double[] table = new double[3 * grid.llrs.length];
        for (int node = 0; node < grid.llrs.length; node++) {
            double llr = grid.llrs[node];
            double flipped = 1 / (1 + StrictMath.exp(place * LATTICE * llr));
            table[3 * node] = LlrGrid.logMeanExp(place * LATTICE * llr);
            table[3 * node + 1] = -llr * flipped;
            table[3 * node + 2] = llr * llr * flipped * (1 - flipped);
        }
        return table;
    }
}
