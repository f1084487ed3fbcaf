package org.linklab.random;

import org.linklab.api.RandomSource;

/** Fills arrays with normal values, a chunk at a time, by either twin of {@link BoxMuller}. */
final class GaussianNoise {
    private final int[] state = new int[4 * BoxMuller.LANES];
    private final int[] bits = new int[BoxMuller.CHUNK];
    private final float[] scratch = new float[BoxMuller.CHUNK];
    private final float[] tail = new float[BoxMuller.CHUNK];

    void fill(RandomSource seeds, float[] values, boolean vector) {
        for (int i = 0; i < state.length; i += 2) {
            long seed = seeds.nextLong();
            state[i] = (int) seed;
            state[i + 1] = (int) (seed >>> 32);
        }
        int at = 0;
        for (; at + BoxMuller.CHUNK <= values.length; at += BoxMuller.CHUNK) {
            chunk(values, at, vector);
        }
        if (at < values.length) {
            chunk(tail, 0, vector);
            System.arraycopy(tail, 0, values, at, values.length - at);
        }
    }

    private void chunk(float[] values, int at, boolean vector) {
        if (vector) {
            VectorBoxMuller.draw(state, bits);
            VectorBoxMuller.transform(bits, values, at, scratch);
        } else {
            BoxMuller.draw(state, bits);
            BoxMuller.radii(bits, values, at);
            BoxMuller.rotate(bits, values, at);
        }
    }
}
