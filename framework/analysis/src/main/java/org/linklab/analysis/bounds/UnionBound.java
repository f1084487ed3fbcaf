package org.linklab.analysis.bounds;

import java.math.BigInteger;
import java.util.Map;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.OperatingPoint;
import org.linklab.spectrum.Spectrum;

/**
 * The sum over weights w of A_w P_w, with P_w the chance that ML decoding prefers a given word at distance w. With the
 * whole spectrum it bounds the BLER of ML decoding from above. With the light words alone it is an estimate, good on
 * good channels.
 */
public final class UnionBound {
    private UnionBound() {}

    /** Returns the sum, at most 1, for binary signalling on AWGN, or on the BEC or BSC with ties broken at random. */
    public static double bler(Spectrum spectrum, OperatingPoint point) {
        double sum = 0;
        for (Map.Entry<Integer, BigInteger> entry :
                spectrum.counts().tailMap(0, false).entrySet()) {
            sum += FastMath.exp(log(entry.getValue()) + logPairwise(entry.getKey(), point));
        }
        return Math.min(1, sum);
    }

    private static double logPairwise(int weight, OperatingPoint point) {
        // With fair ties, an even distance fails as often on the BSC as the odd one below it.
        int majority = (weight + 1) / 2;
        return switch (point.axis()) {
            case EBN0, ESN0 -> logQ(Math.sqrt(2 * weight * point.esN0()));
            case ERASURE -> weight * FastMath.log(point.value()) - FastMath.log(2);
            case CROSSOVER -> FastMath.log(Beta.regularizedBeta(point.value(), majority, majority));
        };
    }

    private static double log(BigInteger count) {
        int dropped = Math.max(0, count.bitLength() - 64);
        return FastMath.log(count.shiftRight(dropped).doubleValue()) + dropped * FastMath.log(2);
    }

    /** Returns ln Q(x), by its asymptotic series where Q(x) is too small for a double. */
    private static double logQ(double x) {
        double r = 1 / (x * x);
        return x < 25
                ? FastMath.log(Erf.erfc(x / Math.sqrt(2)) / 2)
                : -x * x / 2 + FastMath.log((1 - r * (1 - 3 * r * (1 - 5 * r))) / (x * Math.sqrt(2 * Math.PI)));
    }
}
