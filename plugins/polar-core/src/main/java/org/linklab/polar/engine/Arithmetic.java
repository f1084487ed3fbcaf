package org.linklab.polar.engine;

/**
 * How LLRs are combined in scalar code. Under min-sum, a path's metric is the least correlation discrepancy over all its
 * continuations. Under the exact rule it is minus the logarithm of the path's probability.
 *
 * @param stepsPerNat for the exact rule in fixed point, the scale of the LLRs; else 0
 */
public record Arithmetic(boolean exact, float stepsPerNat) {
    public static final Arithmetic MIN_SUM = new Arithmetic(false, 0);
    static final Arithmetic EXACT = new Arithmetic(true, 0);

    /** Stands for infinity under min-sum: above any sum of floats, yet the difference of two is a number. */
    private static final double CERTAIN = 0x1p200;

    /** Returns a channel LLR as a finite number. */
    public double finite(float llr) {
        if (exact) {
            return ExactMetric.clip(llr);
        }
        return Float.isInfinite(llr) ? Math.copySign(CERTAIN, llr) : llr;
    }

    public double checkNode(double a, double b) {
        if (exact) {
            return stepsPerNat == 0 ? ExactMetric.checkNode(a, b) : FixedExact.checkNode((int) a, (int) b, stepsPerNat);
        }
        return Math.copySign(Math.min(Math.abs(a), Math.abs(b)), a * b);
    }

    /** Returns what deciding 0 adds to a metric; for 1, negate the LLR. */
    public double cost(double llr) {
        if (exact && stepsPerNat == 0) {
            return ExactMetric.cost(llr);
        }
        return (Math.abs(llr) - llr) / 2 + (exact ? FixedExact.doubt((int) llr, stepsPerNat) : 0);
    }
}
