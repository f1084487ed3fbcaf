package org.linklab.analysis.search;

import org.linklab.api.Spec;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.Tally;

/** A code in the search, and its counts so far. */
final class Candidate {
    final String code;
    final String family;
    final Chain chain;

    /** Whether it is a preset or the user's own, which is confirmed beside the winner whatever its place. */
    final boolean baseline;

    Tally tally = Tally.EMPTY;

    Candidate(String code, Chain chain, boolean baseline) {
        this.code = code;
        this.family = Spec.parse(chain.description().resolved().code()).name();
        this.chain = chain;
        this.baseline = baseline;
    }

    /** Returns the same for the errors that an ML decoder might not make. */
    double lostRate() {
        return ((double) (tally.blockErrors() - tally.mlErrors()) + 0.5) / (double) (tally.frames() + 1);
    }

    /** Returns the error rate, with half an error added so that more frames without one rank higher. */
    double rate() {
        return ((double) tally.blockErrors() + 0.5) / (double) (tally.frames() + 1);
    }
}
