package org.linklab.equaliser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.lanes.LogSum;

/**
 * The BCJR algorithm over the symbols in a channel's memory. A branch is the labels of x(t), x(t - 1) and so on, the newest
 * in the lowest bits; it leaves the state of the older labels, and enters that of the newer ones. Its weight is
 * -|y(t) - the sum of h(i) x(t - i)|^2 / N0, minus the priors of the newest label's ones.
 */
final class SymbolTrellis {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private final Samples points;
    private final Shape shape;
    private final int bits;
    private final int labels;
    private final int symbols;
    private final int taps;
    private final int states;
    private final int dimensions;

    /** By branch and dimension, y without noise. It holds for the taps from {@code firstTap} to before {@code endTap}. */
    private final double[] expected;

    private int firstTap;
    private int endTap;
    private final double[] gamma;
    private final double[] beta;
    private final double[] ofLabel;
    private double[] alpha;
    private double[] nextAlpha;

    SymbolTrellis(Samples points, int bits, Shape received, int symbols) {
        this.points = points;
        this.bits = bits;
        this.symbols = symbols;
        shape = received;
        labels = 1 << bits;
        taps = received.side().getOrDefault(Equaliser.TAPS, 1);
        states = 1 << (bits * (taps - 1));
        dimensions = points.rows() / labels;
        gamma = new double[states * labels];
        expected = new double[gamma.length * dimensions];
        beta = new double[(received.length() + 1) * states];
        ofLabel = new double[labels];
        alpha = new double[states];
        nextAlpha = new double[states];
    }

    boolean fits(Shape received, int count) {
        return count == symbols && shape.equals(received);
    }

    /** Writes one frame's extrinsic LLRs. */
    void run(Samples received, @Nullable Samples priors, int frame, Samples llrs) {
        endTap = 0;
        for (int t = shape.length() - 1; t >= 0; t--) {
            weigh(received, priors, frame, t);
            Arrays.fill(beta, t * states, (t + 1) * states, NEVER);
            for (int branch = 0; branch < gamma.length; branch++) {
                int from = t * states + (branch >>> bits);
                beta[from] = LogSum.of(beta[from], ahead(t, branch), true);
            }
        }
        Arrays.fill(alpha, NEVER);
        alpha[0] = 0;
        for (int t = 0; t < symbols; t++) {
            weigh(received, priors, frame, t);
            stepOn(t);
            for (int bit = 0; bit < bits; bit++) {
                double prior = priors == null ? 0 : priors.get(frame, t * bits + bit);
                llrs.set(frame, t * bits + bit, (float) (weightOf(bit, 0) - weightOf(bit, 1) - prior));
            }
        }
    }

    private double ahead(int t, int branch) {
        return gamma[branch] + beta[(t + 1) * states + (branch & (states - 1))];
    }

    private void stepOn(int t) {
        Arrays.fill(nextAlpha, NEVER);
        Arrays.fill(ofLabel, NEVER);
        for (int branch = 0; branch < gamma.length; branch++) {
            double before = alpha[branch >>> bits];
            int to = branch & (states - 1);
            int label = branch & (labels - 1);
            nextAlpha[to] = LogSum.of(nextAlpha[to], before + gamma[branch], true);
            ofLabel[label] = LogSum.of(ofLabel[label], before + ahead(t, branch), true);
        }
        double[] spare = alpha;
        alpha = nextAlpha;
        nextAlpha = spare;
    }

    private double weightOf(int bit, int value) {
        double sum = NEVER;
        for (int label = 0; label < labels; label++) {
            if (((label >>> bit) & 1) == value) {
                sum = LogSum.of(sum, ofLabel[label], true);
            }
        }
        return sum;
    }

    /** Sets the weights of a step's branches. Labels before the first symbol and after the last stand for silence. */
    private void weigh(Samples received, @Nullable Samples priors, int frame, int t) {
        expect(received, frame, Math.max(0, t - symbols + 1), Math.min(taps, t + 1));
        for (int label = 0; label < labels; label++) {
            ofLabel[label] = 0;
            for (int bit = 0; bit < bits && priors != null && t < symbols; bit++) {
                ofLabel[label] -= ((label >>> bit) & 1) * priors.get(frame, t * bits + bit);
            }
        }
        // Finite even without noise.
        double halfPrecision = Math.min(0.5 / received.noiseVariance(), 1e25);
        for (int branch = 0; branch < gamma.length; branch++) {
            double squares = 0;
            for (int d = 0; d < dimensions; d++) {
                double distance = received.get(frame, t * dimensions + d) - expected[branch * dimensions + d];
                squares += distance * distance;
            }
            gamma[branch] = ofLabel[branch & (labels - 1)] - halfPrecision * squares;
        }
    }

    private void expect(Samples received, int frame, int first, int end) {
        if (first == firstTap && end == endTap) {
            return;
        }
        firstTap = first;
        endTap = end;
        float[] h = received.side(Equaliser.TAPS);
        for (int i = 0; i < expected.length; i++) {
            expected[i] = 0;
            for (int delay = first; delay < end; delay++) {
                int label = ((i / dimensions) >>> (bits * delay)) & (labels - 1);
                expected[i] +=
                        (double) h[delay * Signal.FRAMES + frame] * points.get(0, label * dimensions + i % dimensions);
            }
        }
    }
}
