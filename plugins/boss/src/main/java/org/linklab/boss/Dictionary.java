package org.linklab.boss;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * G orthogonal blocks, each the Sylvester Hadamard matrix H with its rows signed or permuted: sqrt(N) U_g[n][m] is
 * sign(g)[n] H[row(g)[n]][m]. Block 0 is H itself, and the others come from one SplitMix64 stream.
 */
final class Dictionary {
    private final int[][] rows;
    private final float[][] signs;
    private long state;

    Dictionary(int length, int blocks, boolean permuted, long seed) {
        state = seed;
        int[] identity = IntStream.range(0, length).toArray();
        float[] ones = new float[length];
        Arrays.fill(ones, 1);
        rows = new int[blocks][];
        signs = new float[blocks][];
        for (int g = 0; g < blocks; g++) {
            rows[g] = g > 0 && permuted ? shuffled(identity) : identity;
            signs[g] = g > 0 && !permuted ? randomSigns(length) : ones;
        }
    }

    int blocks() {
        return rows.length;
    }

    int[] rows(int block) {
        return rows[block];
    }

    float[] signs(int block) {
        return signs[block];
    }

    private int[] shuffled(int[] identity) {
        int[] order = identity.clone();
        for (int i = order.length - 1; i > 0; i--) {
            int other = (int) ((next() >>> 1) % (i + 1));
            int held = order[i];
            order[i] = order[other];
            order[other] = held;
        }
        return order;
    }

    private float[] randomSigns(int length) {
        float[] drawn = new float[length];
        for (int n = 0; n < length; n++) {
            drawn[n] = next() < 0 ? -1 : 1;
        }
        return drawn;
    }

    private long next() {
        state += 0x9E3779B97F4A7C15L;
        long v = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        v = (v ^ (v >>> 27)) * 0x94D049BB133111EBL;
        return v ^ (v >>> 31);
    }
}
