package org.linklab.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Tally;

class PointResultTest {
    /** Returns a point with some counts, and an estimate whose interval is about 6% to either side. */
    private static PointResult point(double x, long errors, long frames, double estimate, StopReason reason) {
        return new PointResult(
                x,
                new Tally(frames, errors, errors, 0, 0, List.of(), 0, Map.of()),
                1,
                1,
                reason,
                new Estimation(Estimation.RARE, Collections.nCopies(20, Map.of(Replica.BLER, estimate)), Map.of()));
    }

    private static PointResult point(double x, long errors, long frames, double estimate) {
        return point(x, errors, frames, estimate, StopReason.PRECISION);
    }

    @ParameterizedTest
    @CsvSource({"4,102400,1e-11", "1,102400,1e-11", "0,100000000,1e-6"})
    void countsThatContradictAnEstimateAreShownInItsPlace(long errors, long frames, double estimate) {
        PointResult point = point(14, errors, frames, estimate);
        assertThat(point.estimated()).isFalse();
        assertThat(point.bler()).isEqualTo((double) errors / frames);
        assertThat(point.doubt().orElseThrow()).contains(errors + " errors were counted");
    }

    @ParameterizedTest
    @CsvSource({"0,102400,true", "2,1000000,true", "100,100000000,true", "10000,10000000000,false"})
    void ofTwoThatAgreeTheMorePreciseIsShown(long errors, long frames, boolean estimated) {
        PointResult point = point(5, errors, frames, 1e-6);
        assertThat(point.estimated()).isEqualTo(estimated);
        assertThat(point.doubt()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"REPLICAS,smaller --precision", "TIME,longer --time"})
    void anEstimateThatEndsShortOfItsPrecisionSaysSo(StopReason reason, String remedy) {
        assertThat(point(5, 0, 102_400, 1e-9, reason).doubt().orElseThrow())
                .contains("short of its precision, at 5.6%", remedy);
    }

    @Test
    void theCountsOfOtherPointsCastDoubtOnAnEstimate() {
        PointResult alone = point(13, 0, 102_400, 1e-9);
        assertThat(CrossCheck.of(List.of(point(12, 4, 102_400, 1e-7), alone), Axis.EBN0)
                        .get(1)
                        .doubt()
                        .orElseThrow())
                .contains("at ebn0 12", "its replicas miss");
        PointResult counted = new PointResult(14, point(14, 100, 1_000_000, 1).tally(), 1, 1, StopReason.ERRORS);
        assertThat(CrossCheck.of(List.of(alone, counted), Axis.EBN0)
                        .get(0)
                        .doubt()
                        .orElseThrow())
                .contains("on a better channel, at ebn0 14");
        assertThat(CrossCheck.of(List.of(alone, counted), Axis.ERASURE).get(0).doubt())
                .isEmpty();
    }
}
