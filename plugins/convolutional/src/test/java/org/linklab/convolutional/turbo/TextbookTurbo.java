package org.linklab.convolutional.turbo;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Turbo decoding of the mother code with K = 40, in the log domain and double precision, from its definition. */
record TextbookTurbo(boolean exact, double scale) {
    private static final int K = 40;

    double[] decode(double[] llrs, int iterations) {
        double[] extrinsic = new double[K];
        double[] posterior = new double[K];
        for (int half = 0; half < 2 * iterations; half++) {
            int second = half % 2;
            IntUnaryOperator bit = i -> second == 0 ? i : (3 * i + 10 * i * i) % K;
            double[] x = new double[K + 3];
            double[] z = new double[K + 3];
            for (int t = 0; t < K + 3; t++) {
                x[t] = t < K
                        ? llrs[3 * bit.applyAsInt(t)] + extrinsic[bit.applyAsInt(t)]
                        : llrs[3 * K + 6 * second + 2 * (t - K)];
                z[t] = t < K ? llrs[3 * t + 1 + second] : llrs[3 * K + 6 * second + 2 * (t - K) + 1];
            }
            double[] totals = bcjr(x, z);
            for (int t = 0; t < K; t++) {
                posterior[bit.applyAsInt(t)] = totals[t];
                extrinsic[bit.applyAsInt(t)] = scale * (totals[t] - x[t]);
            }
        }
        return posterior;
    }

    /** A branch is the four cells a s1 s2 s3. Its input is their parity under 13 octal, and its output under 15. */
    private double[] bcjr(double[] x, double[] z) {
        double[][] alpha = unreached(x.length + 1, 8);
        double[][] beta = unreached(x.length + 1, 8);
        double[][] byInput = unreached(x.length, 2);
        alpha[0][0] = 0;
        beta[x.length][0] = 0;
        for (int t = 0; t < x.length; t++) {
            for (int cells = 0; cells < 16; cells++) {
                alpha[t + 1][cells >> 1] =
                        add(alpha[t + 1][cells >> 1], alpha[t][cells & 7] + gamma(cells, x[t], z[t]));
            }
        }
        for (int t = x.length - 1; t >= 0; t--) {
            for (int cells = 0; cells < 16; cells++) {
                double ahead = gamma(cells, x[t], z[t]) + beta[t + 1][cells >> 1];
                int input = Integer.bitCount(cells & 0b1011) & 1;
                beta[t][cells & 7] = add(beta[t][cells & 7], ahead);
                byInput[t][input] = add(byInput[t][input], alpha[t][cells & 7] + ahead);
            }
        }
        return Arrays.stream(byInput).mapToDouble(pair -> pair[0] - pair[1]).toArray();
    }

    private static double gamma(int cells, double x, double z) {
        return x * (0.5 - (Integer.bitCount(cells & 0b1011) & 1)) + z * (0.5 - (Integer.bitCount(cells & 0b1101) & 1));
    }

    private static double[][] unreached(int rows, int columns) {
        double[][] metrics = new double[rows][columns];
        Arrays.stream(metrics).forEach(row -> Arrays.fill(row, -1e100));
        return metrics;
    }

    private double add(double a, double b) {
        return Math.max(a, b) + (exact ? Math.log1p(Math.exp(-Math.abs(a - b))) : 0);
    }
}
