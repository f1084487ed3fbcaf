package org.linklab.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Tally;
import org.linklab.kernel.chain.UseMoments;

class ThroughputTest {
    private static final ChainSpec SPEC = ChainSpec.of("any", "any");
    private static final ChainDescription CHAIN = new ChainDescription(SPEC, SPEC, 100, 50, 100, List.of(), Map.of());

    /** The first round has 100 uses and fails with one probability; the second has 40, and fails with another. */
    @ParameterizedTest
    @CsvSource({"0.5,0.3,200", "0.999,0.98,100", "0.002,0.1,500", "1,0.001,300", "0.1,0.5,10", "0.3,0.01,5000"})
    void theIntervalHoldsTheThroughputOfTwoRounds(double first, double second, int frames) {
        double truth = 50 * (1 - first * second) / (100 + 40 * first);
        SplittableRandom random = new SplittableRandom(1);
        int held = 0;
        double width = 0;
        for (int seed = 0; seed < 400; seed++) {
            long again = random.doubles(frames).filter(value -> value < first).count();
            long lost = random.doubles(again).filter(value -> value < second).count();
            Tally tally = new Tally(
                    frames,
                    lost,
                    lost,
                    0,
                    0,
                    List.of(again, lost),
                    100L * frames + 40 * again,
                    Map.of(),
                    new UseMoments(100 * 100 * (frames - again) + 140 * 140 * again, 140 * lost));
            Interval interval = Throughput.of(CHAIN, new PointResult(0, tally, 1, 1, StopReason.FRAMES))
                    .interval()
                    .orElseThrow();
            held += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
            width = Math.max(width, interval.high() - interval.low());
        }
        assertThat(held).isGreaterThanOrEqualTo(368);
        assertThat(width).isLessThan(1.1 / Math.sqrt(frames));
    }

    @Test
    void countsThatLackTheSpreadOfTheUsesGiveNoIntervalEvenWhenMoreAreAdded() {
        Tally old = new Tally(10, 0, 0, 0, 0, List.of(0L, 0L), 1000, Map.of());
        Tally more = new Tally(10, 0, 0, 0, 0, List.of(0L, 0L), 1000, Map.of(), new UseMoments(100_000, 0));
        assertThat(Throughput.of(CHAIN, new PointResult(0, old.plus(more), 1, 1, StopReason.FRAMES)))
                .isEqualTo(new Throughput(0.5, Optional.empty()));
    }
}
