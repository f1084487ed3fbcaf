package org.linklab.api;

/**
 * A reusable buffer for a block of {@value #FRAMES} frames. Storage is by position first and frame second, so a loop
 * over one position of all frames is contiguous, and for bits is a single operation on a {@code long}.
 */
public sealed interface Signal permits Bits, Samples {
    /** The number of frames in a block. */
    int FRAMES = Long.SIZE;

    /** The set of all frames of a block. In a set of frames, bit f stands for frame f. */
    long ALL_FRAMES = -1L;

    /** Makes a zeroed block with {@code length} bits or symbols per frame. */
    static Signal of(SignalKind kind, int length) {
        return kind == SignalKind.BITS ? new Bits(length) : new Samples(kind, length);
    }

    /** Returns the set of the first {@code count} frames, for a count from 0 to {@value #FRAMES}. */
    static long firstFrames(int count) {
        return count >= FRAMES ? ALL_FRAMES : (1L << count) - 1;
    }

    /** Returns what this block holds. */
    SignalKind kind();

    /** Returns the number of bits, symbols or LLRs in a frame. */
    int length();

    /** Returns this block as bits, which it must be. */
    default Bits bits() {
        if (this instanceof Bits bits) {
            return bits;
        }
        throw new IllegalStateException("asked for bits, but the signal holds " + kind().words());
    }

    /** Returns this block as samples or LLRs, which it must be. */
    default Samples samples() {
        if (this instanceof Samples samples) {
            return samples;
        }
        throw new IllegalStateException("asked for samples, but the signal holds bits");
    }
}
