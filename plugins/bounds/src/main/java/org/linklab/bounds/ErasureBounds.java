package org.linklab.bounds;

import java.util.function.IntToDoubleFunction;

/** Theorems 37 and 38 of Polyanskiy, Poor and Verdu (2010): means over the number t of erasures. */
final class ErasureBounds {
    private ErasureBounds() {}

    static double dependenceTesting(int n, int k, double erasure) {
        return mean(n, erasure, t -> Math.min(1, Math.scalb(1 - Math.scalb(1.0, -k), k - (n - t + 1))));
    }

    static double converse(int n, int k, double erasure) {
        return mean(n, erasure, t -> t > n - k ? 1 - Math.scalb(1.0, n - t - k) : 0);
    }

    private static double mean(int n, double erasure, IntToDoubleFunction errorGiven) {
        if (erasure == 0 || erasure == 1) {
            return errorGiven.applyAsDouble(erasure == 0 ? 0 : n);
        }
        double logChance = n * StrictMath.log1p(-erasure);
        double logOdds = StrictMath.log(erasure) - StrictMath.log1p(-erasure);
        double sum = 0;
        for (int t = 0; t <= n; t++) {
            sum += StrictMath.exp(logChance) * errorGiven.applyAsDouble(t);
            logChance += logOdds + StrictMath.log((n - t) / (t + 1.0));
        }
        return Math.min(1, sum);
    }
}
