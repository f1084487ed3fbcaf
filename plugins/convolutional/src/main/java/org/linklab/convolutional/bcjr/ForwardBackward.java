package org.linklab.convolutional.bcjr;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.coding.Trellis;
import org.linklab.lanes.LogSum;

/**
 * The algorithm of Bahl, Cocke, Jelinek and Raviv, in the log domain. Alpha weighs the paths from the start to a state,
 * beta those from there to the end, and gamma a branch. A branch pays |LLR| for each bit that contradicts its LLR. A
 * tail-biting trellis is passed once for each state in which a path can start, so that too is exact.
 */
public final class ForwardBackward {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    /** An infinite LLR counts as this, so that two which contradict each other still leave a path. */
    private static final double CERTAIN = 1e30;

    private final boolean exact;
    private final int states;
    private final int steps;
    private final Trellis.Termination termination;

    /** A step's bits are its outputs, and then its input. */
    private final int bitsPerStep;

    /** By branch, which is 2 state + input: the next state, and which of the distinct patterns of bits it has. */
    private final int[] next;

    private final int[] patternOf;
    private final long[] patterns;

    private final double[] gammas;
    private final double[] beta;
    private double[] alpha;
    private double[] nextAlpha;

    /** By step and pattern: the weight of all paths through branches with it. */
    private final double[] weights;

    /** Makes room for a trellis. Unless {@code exact}, the likeliest path stands for each sum. */
    public ForwardBackward(Trellis trellis, boolean exact) {
        this.exact = exact;
        states = trellis.states();
        steps = trellis.steps();
        termination = trellis.termination();
        bitsPerStep = trellis.outputsPerStep() + 1;
        next = IntStream.range(0, 2 * states)
                .map(branch -> trellis.next(branch / 2, branch % 2))
                .toArray();
        long[] bits = IntStream.range(0, 2 * states)
                .mapToLong(branch -> Integer.toUnsignedLong(trellis.outputs(branch / 2, branch % 2))
                        | ((long) (branch % 2) << (bitsPerStep - 1)))
                .toArray();
        patterns = Arrays.stream(bits).distinct().sorted().toArray();
        patternOf = Arrays.stream(bits)
                .mapToInt(pattern -> Arrays.binarySearch(patterns, pattern))
                .toArray();
        gammas = new double[steps * patterns.length];
        weights = new double[gammas.length];
        beta = new double[(steps + 1) * states];
        alpha = new double[states];
        nextAlpha = new double[states];
    }

    /** Returns the number of LLRs that {@link #run} takes. */
    public int length() {
        return steps * bitsPerStep;
    }

    /** Returns the place of an output's LLR. The output is numbered as in the mother codeword. */
    public int output(int motherBit) {
        return motherBit + motherBit / (bitsPerStep - 1);
    }

    /** Returns the place of the LLR of a step's input. */
    public int input(int step) {
        return (step + 1) * bitsPerStep - 1;
    }

    /** Returns the branches that a frame takes, forwards and backwards. */
    public long updates() {
        return 4L * states * steps * (termination == Trellis.Termination.TAIL_BITING ? states : 1);
    }

    /** Replaces what is known of each bit alone with its a posteriori LLR. */
    public void run(double[] llrs) {
        weighBranches(llrs);
        Arrays.fill(weights, NEVER);
        for (int start = 0; start < (termination == Trellis.Termination.TAIL_BITING ? states : 1); start++) {
            backward(start);
            forward(start);
        }
        for (int step = 0; step < steps; step++) {
            for (int bit = 0; bit < bitsPerStep; bit++) {
                llrs[step * bitsPerStep + bit] = weightOf(step, bit, 0) - weightOf(step, bit, 1);
            }
        }
    }

    private void weighBranches(double[] llrs) {
        for (int step = 0; step < steps; step++) {
            for (int p = 0; p < patterns.length; p++) {
                double gamma = 0;
                for (int bit = 0; bit < bitsPerStep; bit++) {
                    double llr = llrs[step * bitsPerStep + bit];
                    double against = ((patterns[p] >>> bit) & 1) == 0 ? -llr : llr;
                    gamma -= against > 0 ? Math.min(against, CERTAIN) : 0;
                }
                gammas[step * patterns.length + p] = gamma;
            }
        }
    }

    private void backward(int end) {
        Arrays.fill(beta, steps * states, beta.length, termination == Trellis.Termination.NONE ? 0 : NEVER);
        beta[steps * states + end] = 0;
        for (int step = steps - 1; step >= 0; step--) {
            for (int state = 0; state < states; state++) {
                beta[step * states + state] = LogSum.of(ahead(step, 2 * state), ahead(step, 2 * state + 1), exact);
            }
        }
    }

    /** Returns the weight of a branch and all that can follow it. */
    private double ahead(int step, int branch) {
        return gammas[step * patterns.length + patternOf[branch]] + beta[(step + 1) * states + next[branch]];
    }

    private void forward(int start) {
        Arrays.fill(alpha, NEVER);
        alpha[start] = 0;
        for (int step = 0; step < steps; step++) {
            Arrays.fill(nextAlpha, NEVER);
            for (int branch = 0; branch < next.length; branch++) {
                int at = step * patterns.length + patternOf[branch];
                weights[at] = LogSum.of(weights[at], alpha[branch / 2] + ahead(step, branch), exact);
                nextAlpha[next[branch]] = LogSum.of(nextAlpha[next[branch]], alpha[branch / 2] + gammas[at], exact);
            }
            double[] spare = alpha;
            alpha = nextAlpha;
            nextAlpha = spare;
        }
    }

    private double weightOf(int step, int bit, int value) {
        double sum = NEVER;
        for (int p = 0; p < patterns.length; p++) {
            if (((patterns[p] >>> bit) & 1) == value) {
                sum = LogSum.of(sum, weights[step * patterns.length + p], exact);
            }
        }
        return sum;
    }
}
