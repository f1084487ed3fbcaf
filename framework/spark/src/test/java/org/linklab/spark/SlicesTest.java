package org.linklab.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;

class SlicesTest {
    private static final Point POINT = new Point(Axis.EBN0, 1, 1);

    private final List<Batch.Count> slices = new ArrayList<>();

    /** Every thousandth frame is wrong, and a frame takes 0.1 ms. */
    private BatchResult<Tally> engine(Batch.Count batch) {
        slices.add(batch);
        long frames = 0;
        long errors = 0;
        for (; frames < batch.frames() && errors < batch.maxErrors(); frames++) {
            errors += (batch.firstFrame() + frames) % 1000 == 999 ? 1 : 0;
        }
        return new BatchResult<>(new Tally(frames, errors, 0, 0, 0, List.of(), 0, Map.of()), (double) frames * 1e-4);
    }

    @Test
    void aLongBatchCanEndEveryTenthOfASecond() {
        BatchResult<Tally> result = Slices.run(new Batch.Count(POINT, 10, 200_000, Long.MAX_VALUE), this::engine);
        assertThat(result.value().frames()).isEqualTo(200_000);
        assertThat(result.value().blockErrors()).isEqualTo(200);
        assertThat(slices).allMatch(slice -> slice.frames() <= 1000).hasSizeLessThan(250);
    }

    @Test
    void itEndsAtTheFrameOfItsLastError() {
        assertThat(Slices.run(new Batch.Count(POINT, 10, 200_000, 7), this::engine)
                        .value()
                        .frames())
                .isEqualTo(6990);
    }
}
