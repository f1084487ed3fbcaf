package org.linklab.bounds;

import java.util.Optional;
import java.util.OptionalDouble;
import org.linklab.api.BadInputException;

/** The formulas for a size alone, each with the channel and the sizes that it holds for. */
enum Formula {
    NORMAL_APPROX(Model.BINARY_GAUSSIAN, 1, 0),
    META_CONVERSE(Model.BINARY_GAUSSIAN, 1, 0),
    META_CONVERSE_ON2(Model.BINARY_GAUSSIAN, 8, 4),
    META_CONVERSE_OPT(Model.BINARY_GAUSSIAN, 8, 4),
    RCU(Model.BINARY_GAUSSIAN, 16, 8),
    SPHERE_PACKING(Model.REAL_GAUSSIAN, 2, 0),
    DT(Model.ERASURE, 1, 0),
    BEC_CONVERSE(Model.ERASURE, 1, 0),
    BSC_NORMAL_APPROX(Model.SYMMETRIC, 1, 0);

    enum Model {
        /** Inputs +1 and -1. */
        BINARY_GAUSSIAN,
        /** Real words of equal energy. */
        REAL_GAUSSIAN,
        ERASURE,
        SYMMETRIC
    }

    private static final int MAX_LENGTH = 1 << 16;
    private static final int MAX_RCU_LENGTH = 4096;
    private static final int MOST_CONVOLVED = 8;
    private static final double LOWEST_SNR = 1e-5;
    private static final double HIGHEST_SNR = 100;

    final Model model;
    private final int shortest;
    /** With a smaller n - k, its saddlepoint formula is off by a tenth or more. */
    private final int leastRedundancy;

    Formula(Model model, int shortest, int leastRedundancy) {
        this.model = model;
        this.shortest = shortest;
        this.leastRedundancy = leastRedundancy;
    }

    Optional<String> refusal(int n, int k) {
        int longest = this == RCU ? MAX_RCU_LENGTH : MAX_LENGTH;
        if (n < shortest || n > longest) {
            return Optional.of("is computed for n from " + shortest + " to " + longest + ", but n is " + n);
        }
        int most = model == Model.REAL_GAUSSIAN ? 8 * n : n - leastRedundancy;
        return k < 1 || k > most
                ? Optional.of("needs k from 1 to " + most + " at n = " + n + ", but k is " + k)
                : Optional.empty();
    }

    boolean gaussian() {
        return model == Model.BINARY_GAUSSIAN || model == Model.REAL_GAUSSIAN;
    }

    private double worstProbability() {
        return model == Model.ERASURE ? 1 : 0.5;
    }

    /**
     * Returns the BLER, or empty where the method gives no trustworthy value.
     *
     * @param n the number of real channel uses
     * @param x Eb/N0 in dB, or the probability of an erasure or a flip
     */
    OptionalDouble bler(int n, int k, double x) {
        refusal(n, k).ifPresent(reason -> {
            throw new BadInputException("it " + reason);
        });
        double snr = 2.0 * k / n * StrictMath.pow(10, x / 10);
        if (!(gaussian() ? snr >= LOWEST_SNR && snr <= HIGHEST_SNR : x >= 0 && x <= worstProbability())) {
            return OptionalDouble.empty();
        }
        double bler = switch (this) {
            case NORMAL_APPROX -> NormalApproximation.binaryGaussian(n, k, snr);
            case META_CONVERSE ->
                n - k <= MOST_CONVOLVED ? ConvolvedConverse.bler(n, k, snr) : MetaConverse.standard(n, k, snr);
            case META_CONVERSE_ON2 -> MetaConverse.leadingTerm(n, k, snr);
            case META_CONVERSE_OPT -> MetaConverse.optimised(n, k, snr);
            case RCU -> RandomCodingUnion.bler(n, k, snr);
            case SPHERE_PACKING -> SpherePacking.bler(n, k, snr);
            case DT -> ErasureBounds.dependenceTesting(n, k, x);
            case BEC_CONVERSE -> ErasureBounds.converse(n, k, x);
            case BSC_NORMAL_APPROX -> NormalApproximation.binarySymmetric(n, k, x);
        };
        boolean exactlyZero = this == BEC_CONVERSE && x == 0;
        return exactlyZero || (bler >= Double.MIN_NORMAL && bler <= 1)
                ? OptionalDouble.of(bler)
                : OptionalDouble.empty();
    }

    /** Returns the x at which this equals a BLER; empty if it never does. */
    OptionalDouble reach(int n, int k, double target) {
        double poor = gaussian() ? -10 : worstProbability();
        double good = gaussian() ? 10 * StrictMath.log10(0.99 * HIGHEST_SNR * n / (2.0 * k)) : 0;
        boolean seenPoor = false;
        boolean seenGood = false;
        while (Math.abs(good - poor) > (gaussian() ? 1e-3 : 1e-7)) {
            double middle = (poor + good) / 2;
            OptionalDouble bler = bler(n, k, middle);
            // A point that is out of range steers the search, but only computed values can bracket the answer.
            if (bler.isPresent() ? bler.getAsDouble() > target : gaussian() && middle < waterfall(n, k)) {
                poor = middle;
                seenPoor = bler.isPresent();
            } else {
                good = middle;
                seenGood = bler.isPresent();
            }
        }
        return seenPoor && seenGood ? OptionalDouble.of((poor + good) / 2) : OptionalDouble.empty();
    }

    /** A little above the Eb/N0 at which the capacity of the real AWGN channel is k/n. */
    private static double waterfall(int n, int k) {
        double rate = 2.0 * k / n;
        return 10 * StrictMath.log10((StrictMath.pow(2, rate) - 1) / rate) + 3;
    }
}
