package org.linklab.api;

/** What a decoder made of a block: a message for each frame, and whether it knows that message to be wrong. */
public final class Decisions {
    private final Bits messages;
    private long failures;

    /** Makes room for messages of the given length. */
    public Decisions(int messageBits) {
        messages = new Bits(messageBits);
    }

    /** Returns the decoded messages, without CRC bits. */
    public Bits messages() {
        return messages;
    }

    /** Returns the set of frames that the decoder gave up on. They count as detected errors. */
    public long failures() {
        return failures;
    }

    /** Replaces the set of failed frames. The caller of a decoder clears it before each block. */
    public void setFailures(long frames) {
        failures = frames;
    }

    /** Returns whether the decoder gave up on one frame. */
    public boolean failed(int frame) {
        return ((failures >>> frame) & 1) != 0;
    }

    /** Copies the messages and verdicts of a set of frames from other decisions, and leaves the rest as they are. */
    public void take(Decisions other, long frames) {
        long[] own = messages.words();
        long[] taken = other.messages.words();
        for (int i = 0; i < own.length; i++) {
            own[i] = (own[i] & ~frames) | (taken[i] & frames);
        }
        failures = (failures & ~frames) | (other.failures & frames);
    }

    /** Marks one frame as failed, for instance because no candidate passed the CRC. */
    public void fail(int frame) {
        failures |= 1L << frame;
    }
}
