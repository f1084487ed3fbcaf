package org.linklab.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A decoder that is written one frame at a time. It counts its work with {@link #newCounter}. */
@ConsumerType
public abstract class FrameDecoder implements Decoder, NamedCounters {
    private final List<Counter> counters = new ArrayList<>();
    private int frameUnderWay;
    private final WorkLimit limit = new WorkLimit();
    private float[] values = new float[0];
    private byte[] message = new byte[0];

    /** For subclasses. */
    protected FrameDecoder() {}

    /** Declares a counter, in a constructor or a field's initialiser. It starts at 0 for every frame. */
    protected Counter newCounter(String name) {
        Counter counter = new Counter(name);
        counters.add(counter);
        return counter;
    }

    /** Adds to a counter, for the frame under way. */
    protected void count(Counter counter, long steps) {
        counter.add(frameUnderWay, steps);
    }

    /**
     * Adds work of the frame under way, in the steps of {@link WorkLimit}, and refuses the block if it is on course to
     * pass that limit. The advice says what would work.
     */
    protected final void spendSteps(double steps, String advice) {
        limit.spend(frameUnderWay, steps, advice);
    }

    /** Returns the number in its block of the frame under way, under which soft output is to be kept. */
    protected int frameUnderWay() {
        return frameUnderWay;
    }

    @Override
    public List<Counter> namedCounters() {
        return Collections.unmodifiableList(counters);
    }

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
        counters.forEach(Counter::clear);
        limit.begin(frames);
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            frameUnderWay = frame;
            received.read(frame, values);
            Arrays.fill(message, (byte) 0);
            if (!decodeFrame(values, message)) {
                decisions.fail(frame);
            }
            decisions.messages().write(frame, message);
        }
    }
}
