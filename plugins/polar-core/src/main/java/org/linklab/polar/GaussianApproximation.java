package org.linklab.polar;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Density evolution that takes every LLR to be normal with variance twice its mean m, which is the reliability. At a
 * check node 1 - phi multiplies, where phi(m) = 1 - E tanh(L/2) = e^(-m/4) E sech(z sqrt(m/2)) for a standard normal z.
 *
 * @param esN0 as a ratio; the channel's mean LLR is four times this
 */
record GaussianApproximation(double esN0) implements Polarisation {
    private static final double CERTAIN = 1e100;
    private static final int CRAIG_STEPS = 32;

    /** ln(-ln phi) at even steps of ln m. Beyond both ends it has slope 1. */
    private static final double FIRST = -14;

    private static final double STEP = 0.05;
    private static final double[] TABLE = IntStream.range(0, 640)
            .mapToDouble(i -> StrictMath.exp(FIRST + i * STEP))
            .map(m -> StrictMath.log(m / 4 - StrictMath.log(evenMean(m, l -> 1 / StrictMath.cosh(l / 2)))))
            .toArray();

    @Override
    public double[] reliabilities(RateMatching matching) {
        int[] copies = matching.copies();
        double[] means = IntStream.range(0, copies.length)
                .mapToDouble(i -> matching.shortened(i) ? CERTAIN : 4 * esN0 * copies[i])
                .toArray();
        return Polarisation.evolve(means, GaussianApproximation::worse, Double::sum);
    }

    static double worse(double a, double b) {
        if (Math.min(a, b) == 0) {
            return 0;
        }
        double x = minusLogPhi(a);
        double y = minusLogPhi(b);
        double product = StrictMath.expm1(-x) * StrictMath.expm1(-y);
        return mean(
                product < 0.5
                        ? -StrictMath.log1p(-product)
                        : -Polarisation.logSum(-x, -y + StrictMath.log(-StrictMath.expm1(-x))));
    }

    private static double minusLogPhi(double mean) {
        double at = (StrictMath.log(mean) - FIRST) / STEP;
        int cell = (int) Math.max(0, Math.min(TABLE.length - 2, at));
        return StrictMath.exp(TABLE[cell] + (at - cell) * (TABLE[cell + 1] - TABLE[cell]));
    }

    private static double mean(double minusLogPhi) {
        double target = StrictMath.log(minusLogPhi);
        int found = Arrays.binarySearch(TABLE, target);
        int cell = Math.max(0, Math.min(TABLE.length - 2, found >= 0 ? found : -found - 2));
        return StrictMath.exp(FIRST + STEP * (cell + (target - TABLE[cell]) / (TABLE[cell + 1] - TABLE[cell])));
    }

    /** Returns E f(L) for L normal with mean 0 and variance 2m, where f is even and falls off like e^(-|L|/2). */
    private static double evenMean(double m, DoubleUnaryOperator f) {
        double sigma = Math.sqrt(2 * m);
        double step = Math.min(sigma / 2, 1);
        double sum = f.applyAsDouble(0);
        for (int i = 1; i * step < Math.min(9 * sigma, 60); i++) {
            double l = i * step;
            sum += 2 * f.applyAsDouble(l) * StrictMath.exp(-l * l / (4 * m));
        }
        return sum * step / (sigma * Math.sqrt(2 * Math.PI));
    }

    @Override
    public double capacity(double mean) {
        if (mean < 1e-9) {
            return 0;
        }
        // The density at l is that of a centred normal times e^(l/2 - m/4); fold l and -l together.
        DoubleUnaryOperator entropy = l -> (StrictMath.exp(l / 2) * Polarisation.logSum(0, -l)
                        + StrictMath.exp(-l / 2) * Polarisation.logSum(0, l))
                / (2 * StrictMath.log(2));
        return Math.max(0, 1 - StrictMath.exp(-mean / 4) * evenMean(mean, entropy));
    }

    /** Q(sqrt(m/2)), by Craig's integral. */
    @Override
    public double errorProbability(double mean) {
        double sum = 0;
        for (int i = 0; i < CRAIG_STEPS; i++) {
            double sine = StrictMath.sin((i + 0.5) * Math.PI / (2 * CRAIG_STEPS));
            sum += StrictMath.exp(-mean / (4 * sine * sine));
        }
        return sum / (2 * CRAIG_STEPS);
    }
}
