package org.linklab.scan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.lanes.LogSum;

/**
 * Soft cancellation (Fayyaz and Barry) visits the tree in the order of SC, but a node returns LLRs in place of bits. With
 * input halves a and b, and r the last answer of its right child, it sends f(a, b + r) left and receives s, sends
 * b + f(a, s) right and receives a new r, and returns the halves f(s, b + r) and r + f(a, s).
 */
final class ScanTree {
    /** The LLR of a bit that is known. Sums of a frame's worth of these stay within a float. */
    static final double CERTAIN = 1e30;

    private final boolean exact;
    private final int depth;

    /** What each leaf answers: nothing if it is free, and else its value. */
    private final double[] frozen;

    /** By level, from the leaves up: the input of the node under way, and the answers of all the nodes. */
    private final double[][] down;

    private final double[][] up;
    private final double[] leaves;

    ScanTree(double[] frozen, boolean exact) {
        this.frozen = frozen;
        this.exact = exact;
        depth = Integer.numberOfTrailingZeros(frozen.length);
        down = IntStream.rangeClosed(0, depth)
                .mapToObj(level -> new double[1 << level])
                .toArray(double[][]::new);
        up = new double[depth + 1][frozen.length];
        leaves = new double[frozen.length];
    }

    /** Returns the array that is to hold the channel's LLRs. */
    double[] channel() {
        return down[depth];
    }

    void run(int iterations) {
        Arrays.stream(up).forEach(answers -> Arrays.fill(answers, 0));
        System.arraycopy(frozen, 0, up[0], 0, frozen.length);
        for (int iteration = 0; iteration < iterations; iteration++) {
            visit(depth, 0);
        }
    }

    private void visit(int level, int first) {
        double[] in = down[level];
        if (level == 0) {
            leaves[first] = in[0];
            return;
        }
        int half = in.length / 2;
        double[] child = down[level - 1];
        double[] answers = up[level - 1];
        for (int i = 0; i < half; i++) {
            child[i] = f(in[i], in[half + i] + answers[first + half + i]);
        }
        visit(level - 1, first);
        for (int i = 0; i < half; i++) {
            child[i] = in[half + i] + f(in[i], answers[first + i]);
        }
        visit(level - 1, first + half);
        for (int i = 0; i < half; i++) {
            double left = answers[first + i];
            double right = answers[first + half + i];
            up[level][first + i] = f(left, in[half + i] + right);
            up[level][first + half + i] = right + f(in[i], left);
        }
    }

    /** Returns the LLR of the sum of two bits. */
    double f(double a, double b) {
        double x = Math.abs(a);
        double y = Math.abs(b);
        double size = x < y ? x : y;
        if (exact) {
            // For faint LLRs the corrections cancel, and the first term of the series is the more accurate.
            size = size < 1e-4
                    ? size * StrictMath.tanh((x + y - size) / 2)
                    : size + LogSum.correction(x + y) - LogSum.correction(Math.abs(x - y));
        }
        return (a < 0) == (b < 0) ? size : -size;
    }

    /** Returns the LLR of an input of the transform. */
    double input(int index) {
        return leaves[index];
    }

    /** Returns the a posteriori LLR of an output of the transform. */
    double output(int index) {
        return down[depth][index] + up[depth][index];
    }
}
