package org.linklab.convolutional.viterbi;

import java.util.stream.IntStream;
import org.linklab.api.WorkLimit;
import org.linklab.api.coding.Trellis;

/**
 * Finds the best path. For a tail-biting code, the end metrics of a pass that starts anywhere are lower bounds on each
 * state's best closed path. So only the states whose bound beats the best codeword so far need a pass of their own.
 */
final class ExactSearch implements Search {
    /** By this pass, the best codeword is seldom bettered by much, so the states still to try are known. */
    private static final int SETTLED = 32;

    private final float[] bounds;
    private float best;
    private int tried;

    ExactSearch(Branches trellis) {
        bounds = new float[trellis.states];
    }

    @Override
    public Outcome after(int pass, Survivors survivors, int lane, int frame, byte[] inputs) {
        if (pass == 1) {
            int end = survivors.bestEnd(lane);
            if (survivors.trace(end, lane, inputs) == end
                    || survivors.trellis.termination != Trellis.Termination.TAIL_BITING) {
                return Outcome.FOUND;
            }
            best = Float.POSITIVE_INFINITY;
            for (int state = 0; state < bounds.length; state++) {
                bounds[state] = survivors.end(state, lane);
                survivors.setStart(state, lane, Float.POSITIVE_INFINITY);
            }
        } else if (survivors.end(tried, lane) < best) {
            best = survivors.end(tried, lane);
            survivors.trace(tried, lane, inputs);
        }
        survivors.setStart(tried, lane, Float.POSITIVE_INFINITY);
        if (pass == SETTLED) {
            long open = IntStream.range(0, bounds.length)
                    .filter(state -> bounds[state] < best)
                    .count();
            // A frame that outlasts the others has a whole pass to itself.
            WorkLimit.require(3.0 * open * bounds.length * survivors.trellis.steps, "use wava, which is near ML");
        }
        float least = best;
        for (int state = 0; state < bounds.length; state++) {
            if (bounds[state] < least) {
                least = bounds[state];
                tried = state;
            }
        }
        if (least == best) {
            return Outcome.FOUND;
        }
        bounds[tried] = Float.POSITIVE_INFINITY;
        survivors.setStart(tried, lane, 0);
        return Outcome.AGAIN;
    }
}
