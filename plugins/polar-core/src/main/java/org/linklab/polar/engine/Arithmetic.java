package org.linklab.polar.engine;

/** The two ways to combine LLRs in floating point. */
enum Arithmetic {
    /** A path's metric is the least correlation discrepancy over all its continuations. */
    MIN_SUM,
    /** A path's metric is minus the logarithm of its probability. */
    EXACT;

    /** Stands for infinity under min-sum: above any sum of floats, yet the difference of two is a number. */
    private static final double CERTAIN = 0x1p200;

    static Arithmetic of(boolean exact) {
        return exact ? EXACT : MIN_SUM;
    }

    /** Returns a channel LLR as a finite number. */
    double finite(float llr) {
        if (this == EXACT) {
            return ExactMetric.clip(llr);
        }
        return Float.isInfinite(llr) ? Math.copySign(CERTAIN, llr) : llr;
    }

    double checkNode(double a, double b) {
        if (this == EXACT) {
            return ExactMetric.checkNode(a, b);
        }
        return Math.copySign(Math.min(Math.abs(a), Math.abs(b)), a * b);
    }

    /** Returns what deciding 0 adds to a metric; for 1, negate the LLR. */
    double cost(double llr) {
        return this == EXACT ? ExactMetric.cost(llr) : (Math.abs(llr) - llr) / 2;
    }
}
