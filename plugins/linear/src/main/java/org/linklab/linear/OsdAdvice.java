package org.linklab.linear;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.coding.ParityChecks;

/** Tells where OSD of a low order is far from what a code can do. */
final class OsdAdvice {
    private static final int SPARSE_COLUMN_WEIGHT = 8;

    /** The basis holds about one more error for so many parity bits, where BP begins to work. */
    private static final int CHECKS_PER_ERROR = 34;

    /** From this distance on, order 2 loses about half a dB or more. */
    private static final int GREAT_DISTANCE = 16;

    private static final double QUICK_PATTERNS = 1e6;

    /** Where higher orders are quick, they gain little more. */
    private static final int AMPLE_ORDER = 4;

    private OsdAdvice() {}

    /** Returns a warning if the code has sparse checks on which BP does better. */
    static Optional<String> onSparseChecks(Code code, int order) {
        int k = code.messageBits();
        return code.view(ParityChecks.class)
                .map(ParityChecks::checkMatrix)
                .filter(checks -> checks.ones() <= (long) SPARSE_COLUMN_WEIGHT * checks.columns()
                        && code.length() - k >= CHECKS_PER_ERROR * (order + 1)
                        && k >= 16 * (order + 1))
                .map(checks ->
                        "order " + order + " is far too low for a code of this length, whose sparse parity checks"
                                + " suit belief propagation; use the decoder bp");
    }

    /** Returns a warning if a good code of this size needs a higher order than the default. */
    static Optional<String> onDefaultOrder(Code code, int order) {
        int k = code.messageBits();
        if (usualDistance(code.length(), k) < GREAT_DISTANCE || k < 2 * (order + 1) || code.length() < 100) {
            return Optional.empty();
        }
        String fault = "the default order, " + order + ", is far from ML on a good code of this size; ";
        int better = order;
        while (better < Math.min(k / 2, AMPLE_ORDER) && OsdFactory.patterns(k, better + 1) <= QUICK_PATTERNS) {
            better++;
        }
        String keep = " (osd:order=" + order + " keeps this one)";
        if (better > order) {
            return Optional.of(fault + "use the decoder osd:order=" + better + keep);
        }
        return Optional.of(fault
                + (List.of("osd", "chase").contains(code.defaultDecoder())
                        ? "higher orders are too slow at this size, so give the code in a form that has its own decoder"
                        : "use the decoder " + code.defaultDecoder())
                + keep);
    }

    /** Gilbert and Varshamov: the radius of a ball that holds 2^(N - K) words, by its outermost shell. */
    private static int usualDistance(int length, int messageBits) {
        double logShell = 0;
        int radius = 0;
        while (2 * radius < length && logShell < (length - messageBits) * Math.log(2)) {
            logShell += Math.log((length - radius) / (radius + 1.0));
            radius++;
        }
        return radius + 1;
    }
}
