package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** The extrinsic messages that soft cancellation sends up the tree, over the LLRs that SC computes on its way to one word. */
final class UpwardMessages {
    private UpwardMessages() {}

    /**
     * Returns a node's reply. With a and b its halves, and p and q its children's replies, that is f(p, q + b) and
     * q + f(p, a).
     *
     * @param first the node's first input
     * @param leaves the reply of each input: 0 if it is free, and certainty if it is frozen
     * @param word the node's codeword
     */
    static double[] reply(double[] llrs, int first, IntToDoubleFunction leaves, DoubleBinaryOperator f, byte[] word) {
        int half = llrs.length / 2;
        if (half == 0) {
            return new double[] {leaves.applyAsDouble(first)};
        }
        byte[] left = new byte[half];
        double[] child = new double[half];
        for (int i = 0; i < half; i++) {
            left[i] = (byte) (word[i] ^ word[half + i]);
            child[i] = f.applyAsDouble(llrs[i], llrs[half + i]);
        }
        double[] p = reply(child, first, leaves, f, left);
        Arrays.setAll(child, i -> llrs[half + i] + (1 - 2 * left[i]) * llrs[i]);
        double[] q = reply(child, first + half, leaves, f, Arrays.copyOfRange(word, half, word.length));
        double[] reply = new double[llrs.length];
        for (int i = 0; i < half; i++) {
            reply[i] = f.applyAsDouble(p[i], q[i] + llrs[half + i]);
            reply[half + i] = q[i] + f.applyAsDouble(p[i], llrs[i]);
        }
        return reply;
    }
}
