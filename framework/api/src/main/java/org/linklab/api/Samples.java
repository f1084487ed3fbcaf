package org.linklab.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block of frames of real samples, complex samples or LLRs. Row r of frame f is at {@code values()[r * FRAMES + f]}.
 * Complex symbol i has two rows, 2i for the in-phase part and 2i + 1 for the quadrature part; other kinds have one.
 *
 * <p>After a channel, a symbol is y = gain * x + noise. The receiver is coherent: the channel's phase is already
 * removed, so a gain is a real amplitude.
 */
public final class Samples implements Signal {
    private final SignalKind kind;
    private final int length;
    private final float[] values;
    private float @Nullable [] gains;
    private double noiseVariance;

    /** Makes a block of zeros with {@code length} symbols or LLRs per frame. */
    public Samples(SignalKind kind, int length) {
        if (kind == SignalKind.BITS) {
            throw new IllegalArgumentException("bits are held by Bits, not by Samples");
        }
        this.kind = kind;
        this.length = length;
        values = new float[Math.multiplyExact(length, kind == SignalKind.COMPLEX ? 2 * FRAMES : FRAMES)];
    }

    @Override
    public SignalKind kind() {
        return kind;
    }

    @Override
    public int length() {
        return length;
    }

    /** Returns the number of values in a frame: the length, or twice that for complex samples. */
    public int rows() {
        return values.length / FRAMES;
    }

    /** Returns the storage itself. */
    public float[] values() {
        return values;
    }

    /** Returns one value. */
    public float get(int frame, int row) {
        return values[row * FRAMES + frame];
    }

    /** Sets one value. */
    public void set(int frame, int row, float value) {
        values[row * FRAMES + frame] = value;
    }

    /** Copies one frame out. */
    public void read(int frame, float[] rows) {
        for (int r = 0, at = frame; at < values.length; r++, at += FRAMES) {
            rows[r] = values[at];
        }
    }

    /** Copies one frame in. */
    public void write(int frame, float[] rows) {
        for (int r = 0, at = frame; at < values.length; r++, at += FRAMES) {
            values[at] = rows[r];
        }
    }

    /** Returns whether the block carries gains. If not, every gain is 1. */
    public boolean hasGains() {
        return gains != null;
    }

    /**
     * Returns the storage of the gains, that of symbol i of frame f at {@code i * FRAMES + f}. The first call makes the
     * block carry gains, all 1, so a reader asks {@link #hasGains()} first.
     */
    public float[] gains() {
        if (gains == null) {
            gains = new float[length * FRAMES];
            Arrays.fill(gains, 1f);
        }
        return gains;
    }

    /** Returns the gain of one symbol. */
    public float gain(int frame, int symbol) {
        return gains == null ? 1f : gains[symbol * FRAMES + frame];
    }

    /** Returns the variance of the noise per real dimension, or 0 where no channel has stated one. */
    public double noiseVariance() {
        return noiseVariance;
    }

    /** States the variance of the noise per real dimension. */
    public void setNoiseVariance(double variance) {
        noiseVariance = variance;
    }
}
