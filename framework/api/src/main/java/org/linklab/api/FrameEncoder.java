package org.linklab.api;

import java.util.Arrays;
import org.osgi.annotation.versioning.ConsumerType;

/** An encoder of a binary code that is written one frame at a time. */
@ConsumerType
public abstract class FrameEncoder implements Encoder {
    private byte[] message = new byte[0];
    private byte[] codeword = new byte[0];

    /** For subclasses. */
    protected FrameEncoder() {}

    /** Fills {@code codeword}, which arrives zeroed, with zeros and ones. */
    protected abstract void encodeFrame(byte[] message, byte[] codeword);

    @Override
    public final void encode(Bits messages, Signal codewords) {
        if (message.length != messages.length() || codeword.length != codewords.length()) {
            message = new byte[messages.length()];
            codeword = new byte[codewords.length()];
        }
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            messages.read(frame, message);
            Arrays.fill(codeword, (byte) 0);
            encodeFrame(message, codeword);
            codewords.bits().write(frame, codeword);
        }
    }
}
