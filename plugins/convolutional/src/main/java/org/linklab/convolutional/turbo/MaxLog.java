package org.linklab.convolutional.turbo;

import static org.linklab.convolutional.turbo.Constituent.STATES;

import java.util.Arrays;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Quantiser;

/**
 * Max-log-MAP in 16 bits. A branch gains the LLR of each bit that it has as 0, and metrics are kept relative to state
 * 0. Any state reaches any other in three steps, so with the limits below no sum overflows.
 */
class MaxLog extends Bcjr {
    static final int SCALE_BITS = 6;
    static final short EXTRINSIC_LIMIT = 1023;
    static final short UNREACHED = -8192;
    private static final int FRACTION_BITS = 4;
    private static final int CHANNEL_LIMIT = 511;

    final short[] channel;
    final short[] extrinsic;
    final short[] posterior;

    /** By step: the channel's LLR of the input plus the other half's extrinsic one. */
    final short[] known;

    /** By step and state: the metrics before the step, of the paths from there to the end. */
    final short[] beta;

    final short scale;
    private final Quantiser quantiser;
    private final int[] alpha = new int[STATES];
    private final int[] next = new int[STATES];

    MaxLog(TurboCode code, double scale, int lanes) {
        super(code, lanes);
        this.scale = (short) Math.round(Math.scalb(scale, SCALE_BITS));
        quantiser = Quantiser.of(lanes, FRACTION_BITS, CHANNEL_LIMIT, true);
        channel = new short[code.motherLength() * lanes];
        extrinsic = new short[messageBits * lanes];
        posterior = new short[extrinsic.length];
        known = new short[(messageBits + Constituent.TAIL) * lanes];
        beta = new short[(known.length + lanes) * STATES];
        Arrays.fill(beta, beta.length - (STATES - 1) * lanes, beta.length, UNREACHED);
    }

    @Override
    final void load(MotherLlrs llrs, int first) {
        quantiser.quantise(llrs, first, channel);
        Arrays.fill(extrinsic, (short) 0);
    }

    @Override
    void backward(int[] inputs, int[] parities, int[] order) {
        for (int step = inputs.length - 1; step >= 0; step--) {
            known[step] = (short) (channel[inputs[step]] + (step < messageBits ? extrinsic[order[step]] : 0));
            int parity = channel[parities[step]];
            for (int state = 0; state < STATES; state++) {
                next[state] = Math.max(known[step] + ahead(step, state, 0, parity), ahead(step, state, 1, parity));
            }
            for (int state = 0; state < STATES; state++) {
                beta[step * STATES + state] = (short) (next[state] - next[0]);
            }
        }
    }

    /** Returns the metric of a branch and all that follows it, without the LLR of its input. */
    private int ahead(int step, int state, int input, int parity) {
        return parity * (1 - Constituent.parity(state, input))
                + beta[(step + 1) * STATES + Constituent.next(state, input)];
    }

    @Override
    void forward(int[] parities, int[] order) {
        Arrays.fill(alpha, UNREACHED);
        alpha[0] = 0;
        for (int step = 0; step < messageBits; step++) {
            int parity = channel[parities[step]];
            int zero = Integer.MIN_VALUE;
            int one = Integer.MIN_VALUE;
            Arrays.fill(next, Integer.MIN_VALUE);
            for (int state = 0; state < STATES; state++) {
                zero = Math.max(zero, alpha[state] + ahead(step, state, 0, parity));
                one = Math.max(one, alpha[state] + ahead(step, state, 1, parity));
                for (int input = 0; input < 2; input++) {
                    int to = Constituent.next(state, input);
                    next[to] = Math.max(
                            next[to],
                            alpha[state] + known[step] * (1 - input) + parity * (1 - Constituent.parity(state, input)));
                }
            }
            for (int state = 0; state < STATES; state++) {
                alpha[state] = next[state] - next[0];
            }
            // Rounding up keeps the sign of a faint value.
            int size = (Math.min(Math.abs(zero - one), EXTRINSIC_LIMIT) * scale + (1 << SCALE_BITS) - 1) >> SCALE_BITS;
            extrinsic[order[step]] = (short) (zero < one ? -size : size);
            posterior[order[step]] = (short) (known[step] + zero - one);
        }
    }

    @Override
    final float llr(int bit, int lane) {
        return posterior[bit * lanes + lane] / quantiser.scale(lane);
    }

    @Override
    final long ones(int bit) {
        long ones = 0;
        for (int lane = 0; lane < lanes; lane++) {
            ones |= (long) (posterior[bit * lanes + lane] >>> 31) << lane;
        }
        return ones;
    }

    @Override
    final float extrinsicLlr(int bit, int lane) {
        return extrinsic[bit * lanes + lane] / quantiser.scale(lane);
    }
}
