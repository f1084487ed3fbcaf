package org.linklab.random;

import org.linklab.api.RandomSource;
import org.linklab.api.VectorPath;

/**
 * The random numbers of one block. The block's coordinates are hashed into the start of a SplitMix64 stream, which
 * gives the uniform numbers and seeds the normal ones. Any block can so be computed on its own, anywhere.
 */
public final class BlockRandom implements RandomSource {
    /** Separate streams, so that chains which differ in K still see the same noise. */
    public enum Purpose {
        MESSAGES(1),
        CHANNEL(2),
        PADDING(3),
        /** The whole of one replica of a rare-event estimate, whose number takes the place of the block's. */
        REPLICA(4);

        private final int key;

        Purpose(int key) {
            this.key = key;
        }
    }

    private static final long GAMMA = 0x9E3779B97F4A7C15L;

    private final Purpose purpose;
    private final GaussianNoise noise = new GaussianNoise();
    private long state;

    public BlockRandom(Purpose purpose) {
        this.purpose = purpose;
    }

    /** Moves to the start of a block's stream. */
    public void start(long seed, double x, long block) {
        long key = mix(seed + GAMMA * purpose.key);
        // Adding zero turns -0.0 into 0.0.
        key = mix(key + mix(Double.doubleToLongBits(x + 0.0) + GAMMA));
        state = mix(key + mix(block + 2 * GAMMA));
    }

    @Override
    public long nextLong() {
        state += GAMMA;
        return mix(state);
    }

    @Override
    public void fillGaussian(float[] values) {
        noise.fill(this, values, VectorPath.ready());
    }

    private static long mix(long value) {
        long v = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        v = (v ^ (v >>> 27)) * 0x94D049BB133111EBL;
        return v ^ (v >>> 31);
    }
}
