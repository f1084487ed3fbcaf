package org.linklab.analysis.compare;

import java.util.Locale;

/** What a pairing shows. */
public enum Verdict {
    /** The rates differ by less than the margin. */
    ALIKE,
    FIRST_BETTER,
    SECOND_BETTER,
    OPEN;

    private static final double MARGIN = 1.05;
    /** Past this ratio, its exact value is of no interest, and may take for ever to find. */
    private static final double FAR = 100;

    public static Verdict of(Pairing pairing) {
        double low = pairing.low();
        double high = pairing.high();
        return low >= 1 / MARGIN && high <= MARGIN ? ALIKE : high < 1 ? FIRST_BETTER : low > 1 ? SECOND_BETTER : OPEN;
    }

    /** Returns whether to stop: the chains are alike, or one is better by a ratio that is known to a precision. */
    public static boolean settled(Pairing pairing, double precision) {
        double low = pairing.low();
        double high = pairing.high();
        return switch (of(pairing)) {
            case ALIKE -> true;
            case OPEN -> false;
            // Judged on the ratio that is above 1, so that the order of the chains does not matter.
            case SECOND_BETTER ->
                low >= FAR || (high - low <= 2 * precision * pairing.ratio() && Double.isFinite(high));
            case FIRST_BETTER -> high <= 1 / FAR || (1 / low - 1 / high <= 2 * precision / pairing.ratio() && low > 0);
        };
    }

    /** Returns the verdict on two named chains, as a sentence. */
    public static String sentence(Pairing pairing, String first, String second) {
        double low = pairing.low();
        double high = pairing.high();
        return switch (of(pairing)) {
            case ALIKE -> first + " and " + second + " are alike: their block error rates are within 5% of each other.";
            case SECOND_BETTER -> better(second, first, pairing.ratio(), low, high);
            case FIRST_BETTER -> better(first, second, 1 / pairing.ratio(), 1 / high, 1 / low);
            case OPEN ->
                "Undecided: the limit came before " + first + " and " + second
                        + " could be told apart; allow more frames or time.";
        };
    }

    private static String better(String winner, String loser, double ratio, double low, double high) {
        return winner + " is better: " + loser + " has "
                + (Double.isFinite(high)
                        ? String.format(
                                Locale.ROOT,
                                "%.2f times its block error rate (95%% interval: %.2f to %.2f).",
                                ratio,
                                low,
                                high)
                        : String.format(Locale.ROOT, "at least %.2f times its block error rate.", low));
    }
}
