package org.linklab.api;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A block of frames of real samples, complex samples or LLRs. Row r of frame f is at {@code values()[r * FRAMES + f]}.
 * Complex symbol i has two rows, 2i for the in-phase part and 2i + 1 for the quadrature part; other kinds have one.
 *
 * <p>After a channel, a symbol is y = gain * x + noise. The receiver is coherent: the channel's phase is already
 * removed, so a gain is a real amplitude. A channel that does more says what in named blocks of side information.
 */
public final class Samples implements Signal {
    private final Shape shape;
    private final Map<String, float[]> side = new TreeMap<>();
    private final SignalKind kind;
    private final int length;
    private final float[] values;
    private float @Nullable [] gains;
    private double noiseVariance;

    /** Makes a block of zeros with {@code length} symbols or LLRs per frame. */
    public Samples(SignalKind kind, int length) {
        this(Shape.of(kind, length));
    }

    /** Makes a block of zeros of some shape. Its length is that of all the streams together. */
    public Samples(Shape shape) {
        this.shape = shape;
        kind = shape.kind();
        length = Math.multiplyExact(shape.streams(), shape.length());
        if (kind == SignalKind.BITS) {
            throw new IllegalArgumentException("bits are held by Bits, not by Samples");
        }
        shape.side().forEach((name, rows) -> side.put(name, new float[Math.multiplyExact(rows, FRAMES)]));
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

    /** Returns the shape. */
    public Shape shape() {
        return shape;
    }

    /** Returns the storage of a block of side information, which the shape must have. It is laid out as the values are. */
    public float[] side(String name) {
        float[] block = side.get(name);
        if (block == null) {
            throw new IllegalArgumentException(
                    "there is no side information '" + name + "'; the shape has " + side.keySet());
        }
        return block;
    }

    /** Overwrites this with all that another block of the same shape holds. */
    public void copyFrom(Samples other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        side.forEach((name, block) -> System.arraycopy(other.side(name), 0, block, 0, block.length));
        if (other.hasGains()) {
            System.arraycopy(other.gains(), 0, gains(), 0, length * FRAMES);
        } else {
            gains = null;
        }
        noiseVariance = other.noiseVariance;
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
