package org.linklab.kernel.chain;

import java.util.Arrays;
import org.linklab.api.BadInputException;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

/**
 * Merges the rounds of HARQ. LLRs add. Samples are averaged, which is exact when every round sends every position over
 * a channel without gains; anything else is refused.
 */
final class Combiner {
    private final Samples combined;
    private int rounds;

    Combiner(SignalKind kind, int length) {
        combined = new Samples(kind, length);
    }

    void clear() {
        Arrays.fill(combined.values(), 0);
        rounds = 0;
    }

    void add(Samples round, int[] positions, long frames) {
        boolean llrs = combined.kind() == SignalKind.LLR;
        if (!llrs && (round.hasGains() || positions.length != combined.length())) {
            throw new BadInputException("HARQ on " + combined.kind().words()
                    + " needs whole codewords and a channel that does not fade; use chase over awgn");
        }
        rounds++;
        combined.setNoiseVariance(round.noiseVariance() / rounds);
        int rowsPerSymbol = combined.rows() / combined.length();
        for (int row = 0; row < round.rows(); row++) {
            int target = positions[row / rowsPerSymbol] * rowsPerSymbol + row % rowsPerSymbol;
            for (long left = frames; left != 0; left &= left - 1) {
                int frame = Long.numberOfTrailingZeros(left);
                float old = combined.get(frame, target);
                float fresh = round.get(frame, row);
                float merged = llrs ? old + fresh : old + (fresh - old) / rounds;
                // Two certainties that contradict each other leave no knowledge.
                combined.set(frame, target, Float.isNaN(merged) ? 0 : merged);
            }
        }
    }

    Samples combined() {
        return combined;
    }
}
