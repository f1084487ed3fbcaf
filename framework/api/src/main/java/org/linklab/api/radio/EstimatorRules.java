package org.linklab.api.radio;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** What {@code linklab verify} asks of an estimator, on a flat channel with little noise. */
record EstimatorRules(Function<PilotGrid, ChannelEstimator> estimators) {
    private static final PilotGrid GRID =
            new PilotGrid(4, 12, List.of(0, 2), List.of(0, 2, 4, 6, 8, 10), 1e-3, Map.of("spacing_khz", 30.0));

    Map<String, Runnable> byName() {
        return new TreeMap<>(Map.of(
                "flat channel", this::flat, "independence of frames", this::frames, "error variance", this::variance));
    }

    /** Returns a block in which each frame has one gain. Raising the turn by one moves each gain to the frame before. */
    private static Samples flatBlock(int length, int turn) {
        Samples block = new Samples(SignalKind.COMPLEX, length);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            for (int row = 0; row < block.rows(); row++) {
                block.set(frame, row, (float) Math.cos((frame + turn) % Signal.FRAMES + row % 2 * Math.PI / 2));
            }
        }
        return block;
    }

    private static Samples estimate(ChannelEstimator estimator, int turn) {
        Samples gains = flatBlock(GRID.elements(), estimator.knowsTruth() ? turn : turn + 3);
        estimator.estimate(flatBlock(GRID.pilots(), turn), gains);
        return gains;
    }

    private void flat() {
        float[] estimate = estimate(estimators.apply(GRID), 0).values();
        float[] truth = flatBlock(GRID.elements(), 0).values();
        require(
                IntStream.range(0, truth.length).allMatch(i -> Math.abs(estimate[i] - truth[i]) < 0.3),
                "your estimate is far from a gain that all the pilots show; write every symbol and subcarrier");
    }

    private void frames() {
        ChannelEstimator estimator = estimators.apply(GRID);
        Samples first = estimate(estimator, 0);
        Samples turned = estimate(estimator, 1);
        require(
                IntStream.range(0, first.rows())
                        .allMatch(row -> Math.abs(first.get(1, row) - turned.get(0, row)) < 1e-5),
                "a frame's estimate depends on other frames, or on the block before");
    }

    private void variance() {
        require(
                IntStream.range(0, GRID.elements())
                        .mapToDouble(estimators.apply(GRID)::errorVariance)
                        .allMatch(variance -> variance >= 0 && Double.isFinite(variance)),
                "your error variance is negative or no number");
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
