package org.linklab.analysis.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** The limits on the BLER of any code with k message bits in n channel uses. */
public enum Bound {
    /** Neither a lower nor an upper bound; short codes can beat it. */
    NORMAL_APPROX("Normal approximation", Model.BINARY_AWGN, 1, 0),
    /** No binary code does better. */
    META_CONVERSE("Meta-converse", Model.BINARY_AWGN, 1, 0),
    /** The leading term of the meta-converse, which overstates it at high BLER. */
    META_CONVERSE_ON2("Meta-converse, leading term", Model.BINARY_AWGN, 8, 4),
    /** A tighter meta-converse. */
    META_CONVERSE_OPT("Meta-converse, optimised", Model.BINARY_AWGN, 8, 4),
    /** Some binary code does at least as well. */
    RCU("RCU bound", Model.BINARY_AWGN, 16, 8),
    /** No code with real words of equal energy does better. */
    SPHERE_PACKING_1959("Sphere packing (1959)", Model.REAL_AWGN, 2, 0),
    /** Some code does at least as well on the erasure channel. */
    DT("DT bound", Model.ERASURE, 1, 0),
    /** No code does better on the erasure channel. */
    BEC_CONVERSE("BEC converse", Model.ERASURE, 1, 0);

    /** The greatest block length. */
    public static final int MAX_LENGTH = 1 << 16;

    private static final int MAX_RCU_LENGTH = 4096;
    private static final int MOST_CONVOLVED = 8;
    private static final double LOWEST_SNR = 1e-5;
    private static final double HIGHEST_SNR = 100;

    /** The channel that a bound speaks of. */
    public enum Model {
        /** Inputs +1 and -1, with Gaussian noise. */
        BINARY_AWGN,
        /** Real inputs, with Gaussian noise. */
        REAL_AWGN,
        /** The binary erasure channel. */
        ERASURE
    }

    private final String title;
    private final Model model;
    private final int shortest;
    /** With a smaller n - k, its saddlepoint formula is off by a tenth or more. */
    private final int leastRedundancy;

    Bound(String title, Model model, int shortest, int leastRedundancy) {
        this.title = title;
        this.model = model;
        this.shortest = shortest;
        this.leastRedundancy = leastRedundancy;
    }

    /** Returns the names that users type. */
    public static List<String> keys() {
        return Arrays.stream(values()).map(Bound::key).toList();
    }

    /** Returns a name in the form of {@link #key()}, whatever its letter case and whether it has - or _. */
    public static String normalise(String name) {
        return Names.normalise(name).replace('-', '_');
    }

    /** Returns the bound of a name, or throws {@link BadInputException}. */
    public static Bound named(String name) {
        return valueOf(Names.choose("bound", normalise(name), keys()).toUpperCase(Locale.ROOT));
    }

    /** Returns the name that users type. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name for a legend. */
    public String title() {
        return title;
    }

    /** Returns whether this is a limit that no code beats. Such a limit still holds if the receiver loses information. */
    public boolean converse() {
        return this != NORMAL_APPROX && this != RCU && this != DT;
    }

    /** Returns the channel that this speaks of. */
    public Model model() {
        return model;
    }

    /** Returns why this cannot be computed for a size; empty if it can. */
    public Optional<String> refusal(int n, int k) {
        int longest = this == RCU ? MAX_RCU_LENGTH : MAX_LENGTH;
        if (n < shortest || n > longest) {
            return Optional.of(key() + " is computed for n from " + shortest + " to " + longest + ", but n is " + n);
        }
        int most = model == Model.REAL_AWGN ? 8 * n : n - leastRedundancy;
        if (k < 1 || k > most) {
            return Optional.of(key() + " needs k from 1 to " + most + " at n = " + n + ", but k is " + k);
        }
        return Optional.empty();
    }

    /**
     * Returns the BLER, or empty where the method gives no trustworthy value.
     *
     * @param n the number of real channel uses
     * @param x Eb/N0 in dB, or the erasure probability
     */
    public OptionalDouble bler(int n, int k, double x) {
        refusal(n, k).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        double snr = 2.0 * k / n * FastMath.pow(10, x / 10);
        if (!(model == Model.ERASURE ? x >= 0 && x <= 1 : snr >= LOWEST_SNR && snr <= HIGHEST_SNR)) {
            return OptionalDouble.empty();
        }
        double bler = switch (this) {
            case NORMAL_APPROX -> NormalApproximation.bler(n, k, snr);
            case META_CONVERSE ->
                n - k <= MOST_CONVOLVED ? ConvolvedConverse.bler(n, k, snr) : MetaConverse.standard(n, k, snr);
            case META_CONVERSE_ON2 -> MetaConverse.leadingTerm(n, k, snr);
            case META_CONVERSE_OPT -> MetaConverse.optimised(n, k, snr);
            case RCU -> RandomCodingUnion.bler(n, k, snr);
            case SPHERE_PACKING_1959 -> SpherePacking.bler(n, k, snr);
            case DT -> ErasureBounds.dependenceTesting(n, k, x);
            case BEC_CONVERSE -> ErasureBounds.converse(n, k, x);
        };
        boolean exactlyZero = this == BEC_CONVERSE && x == 0;
        return exactlyZero || (bler >= Double.MIN_NORMAL && bler <= 1)
                ? OptionalDouble.of(bler)
                : OptionalDouble.empty();
    }

    /** Returns the Eb/N0 in dB, or the erasure probability, at which this equals a BLER; empty if it never does. */
    public OptionalDouble reach(int n, int k, double target) {
        boolean erasure = model == Model.ERASURE;
        double poor = erasure ? 1 : -10;
        double good = erasure ? 0 : 10 * FastMath.log10(0.99 * HIGHEST_SNR * n / (2.0 * k));
        boolean seenPoor = false;
        boolean seenGood = false;
        double waterfall = erasure ? 0 : capacityEbN0(n, k);
        while (Math.abs(good - poor) > (erasure ? 1e-7 : 1e-3)) {
            double middle = (poor + good) / 2;
            OptionalDouble bler = bler(n, k, middle);
            // A point that is out of range steers the search, but only computed values can bracket the answer.
            if (bler.isPresent() ? bler.getAsDouble() > target : !erasure && middle < waterfall) {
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
    private static double capacityEbN0(int n, int k) {
        double rate = 2.0 * k / n;
        return 10 * FastMath.log10((FastMath.pow(2, rate) - 1) / rate) + 3;
    }
}
