package org.linklab.analysis.compare;

import java.util.stream.IntStream;

/**
 * The errors of two chains on the same frames, and a confidence sequence for the ratio r of their error rates.
 *
 * <p>With X and Y the two error indicators of a frame, X/r - Y has mean 0 at the true r. So the wealth of a gambler who
 * stakes a share s on it, the product of 1 + s (X/r - Y) over the frames, is a martingale, and so is its mean over
 * several shares. By Ville's inequality it ever reaches 40 with a chance of at most 2.5%. The lower limit is the r at
 * which it is 40, and the upper one follows with the chains exchanged. So the interval holds at all frames at once,
 * however the comparison is stopped.
 */
public record Pairing(long frames, long both, long onlyFirst, long onlySecond) {
    public static final Pairing EMPTY = new Pairing(0, 0, 0, 0);

    private static final double LOG_WEALTH = StrictMath.log(40);
    /** From 0.9 down to 0.0035. A small share is best where many errors must show a small difference. */
    private static final double[] SHARES =
            IntStream.range(0, 9).mapToDouble(i -> 0.9 / (1 << i)).toArray();

    private static final double WIDEST_LOG_RATIO = 40;

    /** Returns the frames in which either chain is wrong. */
    public long errors() {
        return both + onlyFirst + onlySecond;
    }

    /** Returns the first chain's error rate over the second's; not finite while the second has no error. */
    public double ratio() {
        return (double) (both + onlyFirst) / (double) (both + onlySecond);
    }

    /** Returns the lower 95% limit of the ratio. */
    public double low() {
        double from = -WIDEST_LOG_RATIO;
        double to = WIDEST_LOG_RATIO;
        if (!refutes(StrictMath.exp(from))) {
            return 0;
        }
        for (int i = 0; i < 36; i++) {
            double middle = (from + to) / 2;
            if (refutes(StrictMath.exp(middle))) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return StrictMath.exp(from);
    }

    /** Returns the upper 95% limit of the ratio, which may be infinite. */
    public double high() {
        return 1 / new Pairing(frames, both, /* onlyFirst= */ onlySecond, /* onlySecond= */ onlyFirst).low();
    }

    /** Returns whether the frames show that the ratio is greater than a value. */
    private boolean refutes(double ratio) {
        double mean = 0;
        for (double share : SHARES) {
            double logWealth = (double) both * StrictMath.log1p(share * (1 / ratio - 1))
                    + (double) onlyFirst * StrictMath.log1p(share / ratio)
                    + (double) onlySecond * StrictMath.log1p(-share);
            mean += StrictMath.exp(logWealth - LOG_WEALTH) / SHARES.length;
        }
        return mean >= 1;
    }
}
