package org.linklab.boss;

import java.util.Arrays;
import org.linklab.api.Signal;

/**
 * Correlates 64 frames with every column of one block, by a Walsh-Hadamard transform of whole rows of frames. This is the
 * plain twin of {@link VectorCorrelator}; both add in the same order, so they agree to the last bit.
 */
class Correlator {
    static final int FRAMES = Signal.FRAMES;

    /** The correlation with column m of frame f is at m * FRAMES + f. */
    final float[] z;

    /** By frame, the least and the greatest of its correlations and zero. */
    final float[] least = new float[FRAMES];

    final float[] most = new float[FRAMES];

    Correlator(int length) {
        z = new float[length * FRAMES];
    }

    void correlate(float[] received, int[] rows, float[] signs) {
        for (int n = 0; n < rows.length; n++) {
            for (int f = 0; f < FRAMES; f++) {
                z[rows[n] * FRAMES + f] = signs[n] * received[n * FRAMES + f];
            }
        }
        for (int span = FRAMES; span < z.length; span *= 2) {
            for (int start = 0; start < z.length; start += 2 * span) {
                for (int i = start; i < start + span; i++) {
                    float a = z[i];
                    float b = z[i + span];
                    z[i] = a + b;
                    z[i + span] = a - b;
                }
            }
        }
        Arrays.fill(least, -0f);
        Arrays.fill(most, 0f);
        for (int i = 0; i < z.length; i++) {
            int f = i % FRAMES;
            least[f] = z[i] < least[f] ? z[i] : least[f];
            most[f] = z[i] > most[f] ? z[i] : most[f];
        }
    }
}
