package org.linklab.simulation.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.analysis.Replica;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.StopReason;

class ReplicaPlanTest {
    /** Runs a point as a run does, with replicas that a function draws for each effort. */
    private static Estimation run(Estimation start, double precision, IntToDoubleFunction draw) {
        Estimation done = start;
        for (ReplicaPlan plan = ReplicaPlan.after(done, precision);
                plan.left(done) > 0;
                plan = ReplicaPlan.after(done, precision)) {
            List<Map<String, Double>> replicas = new ArrayList<>(done.replicas());
            for (int i = plan.left(done); i > 0; i--) {
                Map<String, Double> figures = new HashMap<>(Map.of(Replica.BLER, draw.applyAsDouble(plan.effort())));
                figures.put(Estimation.EFFORT, (double) plan.effort());
                figures.put(Replica.DECODINGS, (double) plan.effort());
                if (plan.piloting(done)) {
                    figures.put(Estimation.PILOT, 1.0);
                }
                replicas.add(figures);
            }
            done = new Estimation(Estimation.RARE, replicas, Map.of());
        }
        return done;
    }

    /** Replicas are log-normal with the mean 1e-9, and the variance of their logarithm falls with the effort. */
    @ParameterizedTest
    @CsvSource({"0.3,0.2", "0.45,0.2", "0.8,0.2", "0.8,0.1", "4,0.4"})
    void theEstimateIsUnbiasedAndItsIntervalHoldsTheMean(double sigma, double precision) {
        Random random = new Random(1);
        int trials = 400;
        SummaryStatistics ratios = new SummaryStatistics();
        int held = 0;
        int reached = 0;
        for (int trial = 0; trial < trials; trial++) {
            Estimation estimation = run(
                    Estimation.NONE,
                    precision,
                    effort -> 1e-9
                            * Math.exp(sigma / Math.sqrt(effort) * random.nextGaussian() - sigma * sigma / effort / 2));
            Interval interval = estimation.interval(Replica.BLER);
            held += interval.low() <= 1e-9 && 1e-9 <= interval.high() ? 1 : 0;
            reached += estimation.precision() <= precision ? 1 : 0;
            ratios.addValue(estimation.mean(Replica.BLER) / 1e-9);
        }
        assertThat(ratios.getMean()).isCloseTo(1, within(3 * ratios.getStandardDeviation() / Math.sqrt(trials)));
        assertThat(held).isGreaterThanOrEqualTo(trials * 9 / 10);
        assertThat(reached).isGreaterThanOrEqualTo(trials * 3 / 4);
    }

    @Test
    void theEstimatesOwnReplicasHaveNoSayInTheirNumberAndAShortfallIsNamed() {
        int[] drawn = {0};
        Estimation estimation =
                run(Estimation.NONE, 0.2, effort -> drawn[0]++ < 10 ? 1e-9 : drawn[0] % 4 == 0 ? 4e-9 : 1e-10);
        assertThat(estimation.sample().size()).isEqualTo(Estimation.MIN_REPLICAS);
        assertThat(estimation.mean(Replica.BLER)).isCloseTo(1.075e-9, withinPercentage(1e-6));
        assertThat(new StopRule(100, 1000, 0, 0.2).reached(estimation)).contains(StopReason.REPLICAS);
    }

    @Test
    void pilotsThatDisagreeRaiseTheEffort() {
        Random random = new Random(2);
        Estimation estimation =
                run(Estimation.NONE, 0.2, effort -> effort == 1 ? Math.exp(3 * random.nextGaussian()) * 1e-9 : 2e-9);
        assertThat(ReplicaPlan.after(estimation, 0.2)).isEqualTo(new ReplicaPlan(4, 10, 20));
        assertThat(estimation.mean(Replica.BLER)).isCloseTo(2e-9, withinPercentage(1e-6));
    }
}
