package org.linklab.radio.ofdm;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.radio.Numerology;
import org.linklab.radio.Rows;

/** Estimates and equalises the blocks of one grid and one shape. It keeps the estimator while the noise level stays. */
final class Receiver {
    private final Grid grid;
    private final Shape shape;
    private final int[] data;
    private final DoubleFunction<Estimation> estimations;
    private final Equaliser equaliser;
    private final float[] errors = new float[Signal.FRAMES];
    private @Nullable Estimation estimation;
    private double noise;

    /** The true gains of the last block. A channel that states none is taken to pass each layer to its own antenna. */
    private float[] truth = new float[0];

    /** Takes what makes the estimation for a value of N0. */
    Receiver(Grid grid, SignalKind kind, Shape shape, DoubleFunction<Estimation> estimations) {
        this.grid = grid;
        this.shape = shape;
        this.estimations = estimations;
        data = grid.data();
        equaliser = new Equaliser(grid, kind);
        if (!shape.side().containsKey(Numerology.RESPONSE)) {
            int elements = grid.size().elements();
            truth = new float[shape.streams() * grid.layers() * elements * Rows.ELEMENT];
            for (int i = 0; i < grid.layers() * elements; i++) {
                int at = (i / elements * grid.layers() * elements + i) * Rows.ELEMENT;
                Arrays.fill(truth, at, at + Signal.FRAMES, 1);
            }
        }
    }

    boolean fits(Grid other, Shape received) {
        return grid.equals(other) && shape.equals(received);
    }

    /** Returns the modulation symbols, which the next call overwrites. */
    Samples receive(Samples received) {
        if (estimation == null || noise != 2 * received.noiseVariance()) {
            // The old buffers go first, since a large grid leaves no room for two sets.
            estimation = null;
            noise = 2 * received.noiseVariance();
            estimation = estimations.apply(noise);
        }
        if (shape.side().containsKey(Numerology.RESPONSE)) {
            truth = received.side(Numerology.RESPONSE);
        }
        estimation.run(received.values(), truth);
        return equaliser.run(received, estimation);
    }

    /** Writes the mean squared error of the last block's estimates, over the data elements, antennas and layers. */
    void measure(double[] byFrame) {
        Rows rows = Rows.fastest();
        float[] estimate = Objects.requireNonNull(estimation).gains;
        int pairs = shape.streams() * grid.layers();
        Arrays.fill(errors, 0);
        for (int pair = 0; pair < pairs; pair++) {
            for (int element : data) {
                int at = pair * grid.size().elements() + element;
                rows.addDistance(estimate, at, truth, at, errors);
            }
        }
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            byFrame[frame] = Math.min(1e6, errors[frame] / (double) (pairs * data.length));
        }
    }
}
