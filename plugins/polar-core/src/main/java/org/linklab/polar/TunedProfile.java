package org.linklab.polar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/**
 * Chooses the free inputs of a code whose frozen inputs will be dynamic, by minimising a model of the list decoder's
 * block error rate. The model has two terms.
 *
 * <p>The first is for ML errors. Row i leads some words of its own weight w, each of which is likelier than the sent word
 * with the chance Q(sqrt(2 w Es/N0)). Each later frozen input and each CRC bit removes half of those words.
 *
 * <p>The second is for lost paths. It is S (c S)^(log2(L) / 3), where S adds up the free inputs' error rates under SC,
 * and L is the list size. The two constants were fitted for L = 8; docs/design.md says on which codes.
 */
public final class TunedProfile {
    private static final double USUAL_BLER = 1e-3;
    private static final double LIST_8_FACTOR = 0.15;
    /** The heavier words that a row leads make about as many errors again. */
    private static final double HEAVIER_WORDS = 2;

    private static final double LN_2 = StrictMath.log(2);
    private static final double NEVER = -1e12;
    private static final double FEWEST_BITS = -1e9;
    /** So many of the most reliable frozen inputs are tried in each exchange. */
    private static final int ENTRANTS = 24;
    /** An exchange must lower the modelled rate to this share. */
    private static final double WORTHWHILE = 0.995;

    private final double[] firstErrors;
    /** The union bound on the words that a row leads, before any later input is frozen, is this times 2^wordBits. */
    private final double[] wordErrors;

    private final int[] wordBits;
    private final RateMatching matching;
    /** The inputs that may carry data, the most reliable first. */
    private final int[] order;

    private final double exponent;
    private final boolean[] free;
    /** The ML errors that each input leads, as of the last call of {@link #bler}. */
    private final double[] mlErrors;

    private double firstErrorSum;
    private double mlErrorSum;

    /** Designs for an Es/N0, which is a ratio. */
    /** Chooses among the inputs that rate matching leaves, at an Es/N0 that is a ratio. */
    public TunedProfile(RateMatching matching, int dataBits, int checkBits, int list, double esN0) {
        this(matching, input -> !matching.barred(input), dataBits, checkBits, list, esN0);
    }

    /** Chooses among some inputs. */
    public TunedProfile(
            RateMatching matching, IntPredicate usable, int dataBits, int checkBits, int list, double esN0) {
        int length = matching.length();
        double[] means = MeanLlrs.ofInputs(matching, esN0);
        firstErrors = Arrays.stream(means).map(MeanLlrs::errorProbability).toArray();
        this.matching = matching;
        wordErrors = new double[length];
        wordBits = new int[length];
        double[] logSums = lightestWords(matching, esN0);
        for (int i = 0; i < length; i++) {
            // The root turns e^-E into about Q(sqrt(2 E)).
            double bits = logSums[i] / LN_2 - checkBits;
            wordBits[i] = (int) Math.max(FEWEST_BITS, Math.floor(bits));
            wordErrors[i] = HEAVIER_WORDS
                    * StrictMath.pow(2, bits - wordBits[i])
                    / Math.sqrt(4 + 4 * Math.PI * esN0 * PolarTransform.rowWeight(i));
        }
        order = IntStream.range(0, length)
                .filter(usable)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -means[i]).thenComparing(Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
        if (dataBits > order.length) {
            throw new BadInputException("the message and CRC take " + dataBits + " bits, but only " + order.length
                    + " inputs can carry data; lower k or lengthen the code");
        }
        exponent = StrictMath.log(list) / StrictMath.log(8);
        free = new boolean[length];
        mlErrors = new double[length];
        Arrays.stream(order, 0, dataBits).forEach(input -> free[input] = true);
        while (exchange()) {
            // Each exchange lowers the rate, so this ends.
        }
    }

    /**
     * For each row, takes the words that are this row plus any later ones and weigh no more than it, and returns the
     * logarithm of their sum of e^-E, where E is the energy that is sent of a word. In the first half of a transform each
     * one of such a word lies in either of two places, and in the second half it lies in both.
     */
    public static double[] lightestWords(RateMatching matching, double esN0) {
        double[] logs = IntStream.range(0, matching.length())
                .mapToDouble(position -> matching.shortened(position) ? NEVER : 0)
                .toArray();
        IntStream.range(0, matching.sent()).forEach(bit -> logs[matching.source(bit)] -= esN0);
        for (int span = logs.length / 2; span > 0; span /= 2) {
            for (int high = span; high < logs.length; high = (high + 1) | span) {
                double a = logs[high - span];
                double b = logs[high];
                logs[high - span] = Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
                logs[high] = a + b;
            }
        }
        return logs;
    }

    /** Returns the profile for the Es/N0 at which the model gives a block error rate of 1e-3. */
    public static TunedProfile atUsualRate(DoubleFunction<TunedProfile> at) {
        double low = 1e-4;
        double high = 30;
        while (high > 1.01 * low) {
            double middle = Math.sqrt(low * high);
            if (at.apply(middle).bler() > USUAL_BLER) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return at.apply(high);
    }

    /** Returns the modelled block error rate. */
    public double bler() {
        firstErrorSum = 0;
        mlErrorSum = 0;
        int laterFrozen = 0;
        for (int i = free.length - 1; i >= 0; i--) {
            mlErrors[i] = free[i] ? Math.min(1, Math.scalb(wordErrors[i], wordBits[i] - laterFrozen)) : 0;
            mlErrorSum += mlErrors[i];
            firstErrorSum += free[i] ? firstErrors[i] : 0;
            laterFrozen += free[i] || matching.shortened(i) ? 0 : 1;
        }
        return mlErrorSum + firstErrorSum * lostShare();
    }

    private double lostShare() {
        return StrictMath.pow(LIST_8_FACTOR * firstErrorSum, exponent);
    }

    /** Frees one input and freezes another, if that helps. */
    private boolean exchange() {
        double best = WORTHWHILE * bler();
        int bestEntrant = -1;
        int bestLeaver = -1;
        for (int entrant : frozenInputs().limit(ENTRANTS).toArray()) {
            free[entrant] = true;
            int leaver = bestToFreeze();
            free[leaver] = false;
            double rate = bler();
            free[leaver] = true;
            free[entrant] = false;
            if (rate < best) {
                best = rate;
                bestEntrant = entrant;
                bestLeaver = leaver;
            }
        }
        if (bestEntrant >= 0) {
            free[bestEntrant] = true;
            free[bestLeaver] = false;
        }
        return bestEntrant >= 0;
    }

    /** Freezing an input removes its own words, half of those of every earlier input, and its part in the lost paths. */
    private int bestToFreeze() {
        bler();
        double slope = (1 + exponent) * lostShare();
        double earlier = 0;
        double bestGain = -1;
        int best = 0;
        for (int i = 0; i < free.length; i++) {
            double gain = earlier / 2 + mlErrors[i] + slope * firstErrors[i];
            if (free[i] && gain > bestGain) {
                bestGain = gain;
                best = i;
            }
            earlier += mlErrors[i];
        }
        return best;
    }

    /** Returns whether an input has been chosen. */
    public boolean isFree(int input) {
        return free[input];
    }

    /** Returns the frozen inputs that rate matching leaves usable, the most reliable first. */
    public IntStream frozenInputs() {
        return Arrays.stream(order).filter(input -> !free[input]);
    }

    /** Returns the free inputs, those with the greatest shares of the two kinds of error first. */
    public List<Integer> weakestFirst() {
        bler();
        return Arrays.stream(order)
                .filter(this::isFree)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -mlErrors[i] / (mlErrorSum + Double.MIN_NORMAL)
                        - firstErrors[i] / (firstErrorSum + Double.MIN_NORMAL)))
                .toList();
    }
}
