package org.linklab.spectrum;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/**
 * Counts the codewords of a binary linear code by weight, exactly. Generators must have independent rows.
 */
public final class WeightCounter {
    /** The greatest length for which light words are sought, or the MacWilliams identity is taken to every weight. */
    public static final int MAX_LENGTH = 4096;

    /** Some minutes of listing. */
    private static final double MOST_STEPS = 0x1p36;

    private static final double CHEAP_STEPS = 0x1p19;
    private static final double MOST_WORDS = 1e11;

    private WeightCounter() {}

    /** Returns the generator of a code, or throws {@link BadInputException} if it is not binary and linear. */
    public static BitMatrix generatorOf(Code code) {
        return code.view(LinearCode.class)
                .orElseThrow(() ->
                        new BadInputException("a weight spectrum needs a binary linear code, and this code is not one"))
                .generator();
    }

    /** Returns whether {@link #all} accepts a size. */
    public static boolean canCountAll(int n, int k) {
        return Enumeration.cost(n, k) <= MOST_STEPS && (n <= MAX_LENGTH || 2 * k <= n);
    }

    /** Counts every weight. Throws {@link BadInputException} at once if that would take too long. */
    public static Spectrum all(BitMatrix generator, Watch watch) {
        int n = generator.columns();
        int k = generator.rows();
        if (!canCountAll(n, k)) {
            throw new BadInputException("the whole spectrum of a (" + n + "," + k + ") code is out of reach: it needs K"
                    + " or N - K to be at most " + largestDimension(n) + ", and for N - K a length of at most "
                    + MAX_LENGTH + "; count the light words instead, with --min-distance or --max-weight W");
        }
        return Enumeration.count(generator, n, new Effort(watch));
    }

    /** Counts the weights up to one. Throws {@link BadInputException} at once if there must be too many words. */
    public static Spectrum upTo(BitMatrix generator, int maxWeight, Watch watch) {
        int n = generator.columns();
        int k = generator.rows();
        int top = Math.min(maxWeight, n);
        Effort effort = new Effort(watch);
        boolean crowded = top > heaviestCountable(n, k);
        if (canCountAll(n, k) && (crowded || !worthWalking(n, k))) {
            return Enumeration.count(generator, top, effort);
        }
        if (crowded) {
            throw new BadInputException("a (" + n + "," + k + ") code has some 1e11 words or more up to weight " + top
                    + ", too many to list; ask for a weight of at most " + heaviestCountable(n, k)
                    + ", or for the minimum distance");
        }
        return lightWords(generator, effort).count(top).upTo(top);
    }

    /** Finds the minimum distance and its multiplicity. If stopped, no word has a weight up to {@code exactThrough}. */
    public static Spectrum minimumDistance(BitMatrix generator, Watch watch) {
        Spectrum spectrum = deepen(generator, new Effort(watch), true);
        return spectrum.exact() ? spectrum.upTo(spectrum.minimumDistance().orElse(0)) : spectrum;
    }

    /**
     * Counts ever heavier words until the watch stops it, and returns the weights that it finished. They may hold no
     * word but zero.
     */
    public static Spectrum asFarAsAllowed(BitMatrix generator, Watch watch) {
        Spectrum spectrum = deepen(generator, new Effort(watch), false);
        return spectrum.upTo(spectrum.exactThrough());
    }

    /** Lists every word of weight 1 to {@code maxWeight}, or nothing if neither method does that within so many steps. */
    public static Optional<List<BitSet>> list(BitMatrix generator, int maxWeight, long steps) {
        List<BitSet> words = new ArrayList<>();
        InformationSets sets = new InformationSets(generator, new Effort(Watch.NONE));
        long forTheWalk = (long) Math.min((double) steps, sets.cost(maxWeight));
        if (!new TreeWalk(generator, new Effort(Watch.stepLimit(forTheWalk)), words::add)
                .count(maxWeight, () -> true)
                .exact()) {
            words.clear();
            sets.listener = words::add;
            if (sets.cost(maxWeight) > (double) steps || !sets.count(maxWeight).exact()) {
                return Optional.empty();
            }
        }
        words.removeIf(BitSet::isEmpty);
        return Optional.of(words);
    }

    private static Spectrum deepen(BitMatrix generator, Effort effort, boolean untilFirstWord) {
        int n = generator.columns();
        int k = generator.rows();
        if (canCountAll(n, k) && !worthWalking(n, k)) {
            return Enumeration.count(generator, n, effort);
        }
        LightWords words = lightWords(generator, effort);
        Spectrum finished = Spectrum.of(n, new long[] {1}, 0, 0);
        for (int weight = 1; weight <= n; weight = words.nextWeight()) {
            Spectrum counted = words.count(weight);
            if (!counted.exact()) {
                return new Spectrum(n, counted.atLeast(finished).counts(), weight, weight - 1);
            }
            finished = counted;
            if (counted.maxWeight() == n
                    || (untilFirstWord && counted.minimumDistance().isPresent())) {
                return counted;
            }
        }
        return new Spectrum(n, finished.counts(), n, n);
    }

    private static LightWords lightWords(BitMatrix generator, Effort effort) {
        if (generator.columns() > MAX_LENGTH) {
            throw new BadInputException("light words are counted for lengths up to " + MAX_LENGTH + ", but N is "
                    + generator.columns() + "; a longer code needs K of at most "
                    + largestDimension(generator.columns()));
        }
        return new LightWords(generator, effort, listingCost(generator.columns(), generator.rows()));
    }

    private static boolean worthWalking(int n, int k) {
        return n <= MAX_LENGTH && Enumeration.cost(n, k) > CHEAP_STEPS;
    }

    private static double listingCost(int n, int k) {
        return canCountAll(n, k) ? Enumeration.cost(n, k) : Double.POSITIVE_INFINITY;
    }

    private static int largestDimension(int n) {
        return Math.getExponent(MOST_STEPS / Enumeration.cost(n, 0));
    }

    /** The greatest weight up to which a random code of this size has few enough words. Few codes have fewer. */
    private static int heaviestCountable(int n, int k) {
        double logWords = (k - n) * StrictMath.log(2);
        double words = 0;
        for (int weight = 1; weight <= n; weight++) {
            logWords += StrictMath.log((n - weight + 1.0) / weight);
            words += StrictMath.exp(logWords);
            if (words > MOST_WORDS) {
                return weight - 1;
            }
        }
        return n;
    }
}
