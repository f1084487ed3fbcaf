package org.linklab.algebraic;

import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.coding.LinearCode;

/** A bounded-distance decoder. It holds the syndrome of a word, which is built up and changed a bit at a time. */
interface Corrector {
    /** What {@link #locate} returns when no codeword is near enough. */
    int FAILED = -1;

    /** Returns why a code has no corrector, if it has none. */
    static Optional<String> refusal(Code code) {
        return roots(code).isPresent() || (code.view(LinearCode.class).isPresent() && SyndromeTable.fits(code))
                ? Optional.empty()
                : Optional.of("it needs bch, or a binary linear code with at most " + SyndromeTable.MAX_CHECKS
                        + " parity bits and length " + SyndromeTable.MAX_LENGTH);
    }

    static Corrector of(Code code) {
        return roots(code)
                .<Corrector>map(roots -> new BerlekampMassey(roots.field(), roots.radius(), code.length()))
                .orElseGet(() -> new SyndromeTable(
                        code.view(LinearCode.class).orElseThrow().generator()));
    }

    private static Optional<CyclicCode.Roots> roots(Code code) {
        return code.view(CyclicCode.class).map(CyclicCode::roots);
    }

    /** Returns t, the number of errors that are always corrected. */
    int radius();

    /** Returns the work of {@link #locate}, in the steps of {@link org.linklab.api.WorkLimit}. */
    double steps();

    /** Makes the word all zeros. */
    void clear();

    void flip(int position);

    /** Writes the positions in which the word differs from a codeword within distance t, and returns their number. */
    int locate(int[] errors);
}
