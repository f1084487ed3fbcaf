package org.linklab.convolutional.turbo;

import java.util.Arrays;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.Trellis;
import org.linklab.convolutional.bcjr.ForwardBackward;
import org.linklab.lanes.MotherLlrs;

/**
 * The soft output of the turbo decoder. The iterations compute nothing of the parity bits, so the LLRs of the code bits
 * come from one more, exact iteration, which runs for a frame when it is asked for.
 */
final class TurboSoftOutput implements SoftOutput {
    private static final double CERTAIN = 1e4;

    private record ConstituentTrellis(int steps) implements Trellis {
        @Override
        public int states() {
            return Constituent.STATES;
        }

        @Override
        public int outputsPerStep() {
            return 1;
        }

        @Override
        public int next(int state, int input) {
            return Constituent.next(state, input);
        }

        @Override
        public int outputs(int state, int input) {
            return Constituent.parity(state, input);
        }

        @Override
        public Termination termination() {
            return Termination.ZERO;
        }
    }

    private final TurboCode code;
    private final MotherLlrs channel;
    private final ForwardBackward trellis;
    private final float[][] posteriors;
    private final float[][] extrinsics;
    private final double[] extrinsic;
    private final double[] llrs;
    private final float[] mother;
    private final Samples received;

    TurboSoftOutput(TurboCode code) {
        this.code = code;
        channel = new MotherLlrs(code.motherLength(), code.sent);
        trellis = new ForwardBackward(new ConstituentTrellis(code.messageBits() + Constituent.TAIL), true);
        posteriors = new float[Signal.FRAMES][code.messageBits()];
        extrinsics = new float[Signal.FRAMES][code.messageBits()];
        extrinsic = new double[code.messageBits()];
        llrs = new double[trellis.length()];
        mother = new float[code.motherLength()];
        received = new Samples(SignalKind.LLR, code.length());
    }

    /** Keeps the block that is about to be decoded. */
    void begin(Samples block, long frames) {
        received.copyFrom(block);
        channel.load(received, frames);
    }

    /** Keeps the outcome of some frames, which lie in the lanes from frame {@code first} on. */
    void keep(Bcjr decoded, int first, long frames) {
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            for (int bit = 0; bit < extrinsic.length; bit++) {
                posteriors[frame][bit] = decoded.llr(bit, frame - first);
                extrinsics[frame][bit] = decoded.extrinsicLlr(bit, frame - first);
            }
        }
    }

    @Override
    public void messageLlrs(int frame, float[] out) {
        System.arraycopy(posteriors[frame], 0, out, 0, extrinsic.length);
    }

    @Override
    public void codeLlrs(int frame, float[] out) {
        Arrays.setAll(extrinsic, bit -> extrinsics[frame][bit]);
        half(frame, 0);
        half(frame, 1);
        for (int j = 0; j < code.sent.length; j++) {
            out[j] = mother[code.sent[j]];
        }
    }

    private void half(int frame, int encoder) {
        int[] inputs = code.inputs[encoder];
        int[] parities = code.parities[encoder];
        int[] order = code.orders[encoder];
        for (int step = 0; step < inputs.length; step++) {
            llrs[trellis.input(step)] = known(frame, inputs[step]) + (step < order.length ? extrinsic[order[step]] : 0);
            llrs[trellis.output(step)] = known(frame, parities[step]);
        }
        trellis.run(llrs);
        for (int step = 0; step < inputs.length; step++) {
            mother[inputs[step]] = (float) llrs[trellis.input(step)];
            mother[parities[step]] = (float) llrs[trellis.output(step)];
            if (step < order.length) {
                extrinsic[order[step]] =
                        llrs[trellis.input(step)] - known(frame, inputs[step]) - extrinsic[order[step]];
            }
        }
    }

    private double known(int frame, int bit) {
        return Math.max(-CERTAIN, Math.min(CERTAIN, channel.get(frame, bit)));
    }
}
