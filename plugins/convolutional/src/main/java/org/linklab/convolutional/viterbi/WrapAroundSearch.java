package org.linklab.convolutional.viterbi;

/**
 * The wrap-around Viterbi algorithm: each pass starts from the metrics with which the one before ended. A survivor's
 * score is what it gained in this pass. The search stops when no survivor scores better than a closed one. It returns
 * the best closed survivor of any pass, or if there is none, the best survivor.
 */
final class WrapAroundSearch implements Search {
    private final int passes;
    private float bestClosed;
    private float bestOpen;

    WrapAroundSearch(int passes) {
        this.passes = passes;
    }

    @Override
    public Outcome after(int pass, Survivors survivors, int lane, int frame, byte[] inputs) {
        if (pass == 1) {
            bestClosed = Float.POSITIVE_INFINITY;
            bestOpen = Float.POSITIVE_INFINITY;
        }
        float closed = Float.POSITIVE_INFINITY;
        float open = Float.POSITIVE_INFINITY;
        int closedEnd = 0;
        int openEnd = 0;
        for (int state = 0; state < survivors.trellis.states; state++) {
            int origin = survivors.origin(state, lane);
            float score = survivors.end(state, lane) - survivors.start(origin, lane);
            if (origin == state && score < closed) {
                closed = score;
                closedEnd = state;
            } else if (origin != state && score < open) {
                open = score;
                openEnd = state;
            }
        }
        if (closed < bestClosed) {
            bestClosed = closed;
            survivors.trace(closedEnd, lane, inputs);
        } else if (bestClosed == Float.POSITIVE_INFINITY && open < bestOpen) {
            bestOpen = open;
            survivors.trace(openEnd, lane, inputs);
        }
        if (closed <= open || pass == passes) {
            return Outcome.FOUND;
        }
        float least = survivors.end(survivors.bestEnd(lane), lane);
        for (int state = 0; state < survivors.trellis.states; state++) {
            survivors.setStart(state, lane, survivors.end(state, lane) - least);
        }
        return Outcome.AGAIN;
    }
}
