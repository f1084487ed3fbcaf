package org.linklab.api;

import java.util.Arrays;
import org.osgi.annotation.versioning.ConsumerType;

/** A decoder that is written one frame at a time. */
@ConsumerType
public abstract class FrameDecoder implements Decoder {
    private float[] values = new float[0];
    private byte[] message = new byte[0];

    /** For subclasses. */
    protected FrameDecoder() {}

    /**
     * Decodes one frame.
     *
     * @param received a copy of the frame: LLRs for a binary code (positive favours 0), samples for any other
     * @param message arrives zeroed; to be filled with zeros and ones
     * @return false if the decoder knows that it failed
     */
    protected abstract boolean decodeFrame(float[] received, byte[] message);

    @Override
    public final void decode(Samples received, long frames, Decisions decisions) {
        if (values.length != received.rows()
                || message.length != decisions.messages().length()) {
            values = new float[received.rows()];
            message = new byte[decisions.messages().length()];
        }
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            received.read(frame, values);
            Arrays.fill(message, (byte) 0);
            if (!decodeFrame(values, message)) {
                decisions.fail(frame);
            }
            decisions.messages().write(frame, message);
        }
    }
}
