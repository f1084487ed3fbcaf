package org.linklab.polar;

import java.util.function.DoubleBinaryOperator;
import org.linklab.api.BadInputException;
import org.linklab.api.OperatingPoint;

/** The bit channels that the transform makes of a channel, found by following one number down the decoding tree. */
interface Polarisation {
    /** Returns a number per input that grows with its reliability. */
    double[] reliabilities(RateMatching matching);

    double capacity(double reliability);

    double errorProbability(double reliability);

    static Polarisation at(OperatingPoint point) {
        return switch (point.axis()) {
            case ERASURE -> new ErasureEvolution(point.value());
            case EBN0, ESN0 -> new GaussianApproximation(point.esN0());
            case CROSSOVER ->
                throw new BadInputException("bit channels are known for ebn0, esn0 and erasure, but not for crossover");
        };
    }

    /** Turns a value per position of x into a value per input, in place. */
    static double[] evolve(double[] values, DoubleBinaryOperator worse, DoubleBinaryOperator better) {
        for (int span = values.length / 2; span >= 1; span /= 2) {
            for (int low = 0; low < values.length; low++) {
                if ((low & span) == 0) {
                    double a = values[low];
                    values[low] = worse.applyAsDouble(a, values[low + span]);
                    values[low + span] = better.applyAsDouble(a, values[low + span]);
                }
            }
        }
        return values;
    }

    /** Returns ln(e^a + e^b). */
    static double logSum(double a, double b) {
        double high = Math.max(a, b);
        return Double.isInfinite(high) ? high : high + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }
}
