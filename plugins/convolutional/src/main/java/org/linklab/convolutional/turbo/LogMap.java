package org.linklab.convolutional.turbo;

import static org.linklab.convolutional.turbo.Constituent.STATES;

import java.util.Arrays;
import org.linklab.lanes.MotherLlrs;

/**
 * Exact MAP decoding of each encoder. It works on likelihood ratios in double precision, which gives the results of
 * log-MAP with no logarithm in the loop. A branch is weighed by the ratio P(0)/P(1) of each bit that it has as 0, and
 * metrics are kept relative to state 0. With the limits below, no product overflows.
 */
class LogMap extends Bcjr {
    static final double EXTRINSIC_LIMIT = 0x1p60;
    private static final double CHANNEL_LIMIT = 30;
    private static final double ROUNDING = 1e-9;

    final double[] channel;
    final double[] extrinsic;
    final double[] posterior;

    /** By step: the channel's ratio of the input times the other half's extrinsic one. */
    final double[] known;

    /** By step and state: the weight of the paths from before the step to the end. */
    final double[] beta;

    /** By state: the weight of the paths from the start to the step under way. */
    final double[] alpha;

    private final double[] next = new double[STATES];

    LogMap(TurboCode code, int lanes) {
        super(code, lanes);
        channel = new double[code.motherLength() * lanes];
        extrinsic = new double[messageBits * lanes];
        posterior = new double[extrinsic.length];
        known = new double[(messageBits + Constituent.TAIL) * lanes];
        beta = new double[(known.length + lanes) * STATES];
        alpha = new double[STATES * lanes];
        Arrays.fill(beta, beta.length - STATES * lanes, beta.length - (STATES - 1) * lanes, 1);
    }

    @Override
    final void load(MotherLlrs llrs, int first) {
        for (int bit = 0; bit < llrs.length(); bit++) {
            for (int lane = 0; lane < lanes; lane++) {
                channel[bit * lanes + lane] =
                        exp(Math.max(-CHANNEL_LIMIT, Math.min(CHANNEL_LIMIT, llrs.get(first + lane, bit))));
            }
        }
        Arrays.fill(extrinsic, 1);
    }

    /** Squares a short series eight times. Every JVM rounds that alike, and its error is below that of a float. */
    private static double exp(double x) {
        double y = x / 256;
        double power = 1 + y * (1 + y * (1 / 2.0 + y * (1 / 6.0 + y * (1 / 24.0 + y * (1 / 120.0 + y * (1 / 720.0))))));
        for (int i = 0; i < 8; i++) {
            power *= power;
        }
        return power;
    }

    @Override
    final void backward(int[] inputs, int[] parities, int[] order) {
        for (int step = inputs.length - 1; step >= 0; step--) {
            for (int lane = 0; lane < lanes; lane++) {
                known[step * lanes + lane] = channel[inputs[step] * lanes + lane]
                        * (step < messageBits ? extrinsic[order[step] * lanes + lane] : 1);
            }
        }
        for (int step = inputs.length - 1; step >= 0; step--) {
            stepBack(step, parities[step] * lanes);
        }
    }

    @Override
    final void forward(int[] parities, int[] order) {
        Arrays.fill(alpha, 0);
        Arrays.fill(alpha, 0, lanes, 1);
        for (int step = 0; step < messageBits; step++) {
            decide(step, parities[step] * lanes, order[step] * lanes);
            stepOn(step, parities[step] * lanes);
        }
    }

    private double weight(int step, int state, int input, int parityAt) {
        return (input == 0 ? known[step] : 1) * (Constituent.parity(state, input) == 0 ? channel[parityAt] : 1);
    }

    private double after(int step, int state, int input) {
        return beta[(step + 1) * STATES + Constituent.next(state, input)];
    }

    void stepBack(int step, int parityAt) {
        for (int state = 0; state < STATES; state++) {
            next[state] = after(step, state, 0) * weight(step, state, 0, parityAt)
                    + after(step, state, 1) * weight(step, state, 1, parityAt);
        }
        keep(beta, step * STATES);
    }

    void stepOn(int step, int parityAt) {
        Arrays.fill(next, 0);
        for (int state = 0; state < STATES; state++) {
            next[Constituent.next(state, 0)] += alpha[state] * weight(step, state, 0, parityAt);
            next[Constituent.next(state, 1)] += alpha[state] * weight(step, state, 1, parityAt);
        }
        keep(alpha, 0);
    }

    private void keep(double[] metrics, int at) {
        double unit = 1 / next[0];
        for (int state = 1; state < STATES; state++) {
            metrics[at + state] = next[state] * unit;
        }
        metrics[at] = 1;
    }

    void decide(int step, int parityAt, int bitAt) {
        // The sums of the branches by their input and their parity.
        Arrays.fill(next, 0);
        for (int state = 0; state < STATES; state++) {
            next[Constituent.parity(state, 0)] += alpha[state] * after(step, state, 0);
            next[2 + Constituent.parity(state, 1)] += alpha[state] * after(step, state, 1);
        }
        double gain = (next[0] * channel[parityAt] + next[1]) / (next[2] * channel[parityAt] + next[3]);
        posterior[bitAt] = gain * known[step];
        extrinsic[bitAt] = Math.max(Math.min(gain, EXTRINSIC_LIMIT), 1 / EXTRINSIC_LIMIT);
    }

    @Override
    final float llr(int bit, int lane) {
        return (float) StrictMath.log(posterior[bit * lanes + lane]);
    }

    @Override
    final long ones(int bit) {
        long ones = 0;
        for (int lane = 0; lane < lanes; lane++) {
            ones |= Double.doubleToRawLongBits(posterior[bit * lanes + lane] - 1) >>> 63 << lane;
        }
        return ones;
    }

    @Override
    final long doubtful() {
        long doubtful = 0;
        for (int at = 0; at < posterior.length; at++) {
            if (Math.abs(posterior[at] - 1) < ROUNDING) {
                doubtful |= 1L << (at % lanes);
            }
        }
        return doubtful;
    }

    @Override
    final float extrinsicLlr(int bit, int lane) {
        return (float) StrictMath.log(extrinsic[bit * lanes + lane]);
    }
}
