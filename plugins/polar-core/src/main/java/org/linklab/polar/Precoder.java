package org.linklab.polar;

import org.osgi.annotation.versioning.ConsumerType;

/** The map from data bits (message, then check bits) to the transform's input. It is affine and one-to-one. */
@ConsumerType
public interface Precoder {
    /**
     * Fills {@code u}, which arrives zeroed, and leaves {@code data} unchanged. Each word is a bit of 64 frames. Words
     * of u past the transform's length are extra bits, sent as they are after the codeword.
     */
    void apply(long[] data, long[] u);

    /** Returns the precoder of a plain polar code: data bit j goes to input {@code positions[j]}. */
    static Precoder placing(int[] positions) {
        int[] copy = positions.clone();
        return (data, u) -> {
            for (int j = 0; j < copy.length; j++) {
                u[copy[j]] = data[j];
            }
        };
    }
}
