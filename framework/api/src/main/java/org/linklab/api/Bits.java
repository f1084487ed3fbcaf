package org.linklab.api;

/**
 * A block of frames of bits. Word i holds bit i of every frame, frame f in its bit f. So code that is written for one
 * frame with {@code ^} and {@code &} on {@link #words()} handles all the frames at once.
 */
public final class Bits implements Signal {
    private final long[] words;

    /** Makes a block of zeros with {@code length} bits per frame. */
    public Bits(int length) {
        words = new long[length];
    }

    @Override
    public SignalKind kind() {
        return SignalKind.BITS;
    }

    @Override
    public int length() {
        return words.length;
    }

    /** Returns the storage itself, a word per position. */
    public long[] words() {
        return words;
    }

    /** Returns one bit, 0 or 1. */
    public int get(int frame, int position) {
        return (int) (words[position] >>> frame) & 1;
    }

    /** Sets one bit, which must be 0 or 1. */
    public void set(int frame, int position, int bit) {
        if ((bit & ~1) != 0) {
            throw new IllegalArgumentException("wrote " + bit + " at position " + position + ", but a bit is 0 or 1");
        }
        words[position] = (words[position] & ~(1L << frame)) | ((long) bit << frame);
    }

    /** Copies one frame out, a bit per byte. */
    public void read(int frame, byte[] bits) {
        for (int i = 0; i < words.length; i++) {
            bits[i] = (byte) get(frame, i);
        }
    }

    /** Copies one frame in, a bit per byte. */
    public void write(int frame, byte[] bits) {
        for (int i = 0; i < words.length; i++) {
            set(frame, i, bits[i]);
        }
    }
}
