package org.linklab.convolutional.viterbi;

/** What a decoder does with one frame between passes over the trellis. */
interface Search {
    /** How a frame stands after a pass. */
    enum Outcome {
        /** It needs another pass, whose start metrics have been set. */
        AGAIN,
        FOUND,
        FAILED
    }

    /**
     * Looks at the result of a pass.
     *
     * @param pass counted from 1 for each frame; the first starts freely
     * @param inputs holds the best path so far, and the decision in the end
     */
    Outcome after(int pass, Survivors survivors, int lane, int frame, byte[] inputs);
}
