package org.linklab.convolutional.bcjr;

import java.util.Arrays;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.Trellis;

/** Decides each message bit by its a posteriori LLR. A CRC only detects errors. */
final class BcjrDecoder extends FrameDecoder implements SoftOutput {
    private final ForwardBackward trellis;
    private final Crc crc;
    private final int[] sent;
    private final Counter updates = newCounter(Counter.UPDATES);
    private final double[] llrs;
    private final float[][] messageLlrs;
    private final float[][] codeLlrs;
    private final long[] inputs;
    private final long[] checks;

    BcjrDecoder(Code code, Trellis view, boolean exact) {
        trellis = new ForwardBackward(view, exact);
        crc = view.crc();
        sent = Arrays.stream(view.sentOutputs()).map(trellis::output).toArray();
        llrs = new double[trellis.length()];
        messageLlrs = new float[Signal.FRAMES][code.messageBits()];
        codeLlrs = new float[Signal.FRAMES][sent.length];
        inputs = new long[code.messageBits() + crc.bits()];
        checks = new long[crc.bits()];
    }

    @Override
    protected boolean decodeFrame(float[] received, byte[] message) {
        Arrays.fill(llrs, 0);
        for (int j = 0; j < sent.length; j++) {
            llrs[sent[j]] += Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, received[j]));
        }
        trellis.run(llrs);
        count(updates, trellis.updates());
        for (int j = 0; j < sent.length; j++) {
            codeLlrs[frameUnderWay()][j] = (float) llrs[sent[j]];
        }
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = llrs[trellis.input(i)] < 0 ? 1 : 0;
        }
        for (int i = 0; i < message.length; i++) {
            messageLlrs[frameUnderWay()][i] = (float) llrs[trellis.input(i)];
            message[i] = (byte) inputs[i];
        }
        crc.compute(inputs, 0, message.length, checks, 0);
        return Arrays.equals(checks, 0, checks.length, inputs, message.length, inputs.length);
    }

    @Override
    public void messageLlrs(int frame, float[] out) {
        System.arraycopy(messageLlrs[frame], 0, out, 0, messageLlrs[frame].length);
    }

    @Override
    public void codeLlrs(int frame, float[] out) {
        System.arraycopy(codeLlrs[frame], 0, out, 0, sent.length);
    }
}
