package org.linklab.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linklab.api.analysis.Replica;

class EstimationTest {
    private static Estimation of(Map<String, Double> floors, DoubleStream rates) {
        return new Estimation(
                Estimation.RARE,
                rates.mapToObj(rate -> Map.of(Replica.BLER, rate)).toList(),
                floors);
    }

    private static DoubleStream alternating(int count) {
        return IntStream.range(0, count).mapToDouble(i -> i % 2 == 0 ? 0.8e-9 : 1.2e-9);
    }

    /** Student's t for 19 degrees of freedom is 2.093, and the standard error here is 0.2 / sqrt(19). */
    @Test
    void theIntervalComesFromTheSpreadOfTheReplicas() {
        Estimation estimation = of(Map.of(), alternating(20));
        assertThat(estimation.interval(Replica.BLER).high())
                .isCloseTo(1e-9 * Math.exp(2.093 * 0.2 / Math.sqrt(19)), withinPercentage(0.01));
        assertThat(estimation.precision()).isBetween(0.09, 0.1);
        assertThat(estimation.doubt()).isEmpty();
    }

    @Test
    void anEstimateSaysWhyItShouldNotBeTrusted() {
        assertThat(of(Map.of(), alternating(6)).doubt()).get().asString().contains("only 6");
        assertThat(of(Map.of(), DoubleStream.concat(alternating(20), DoubleStream.of(2e-8)))
                        .doubt())
                .get()
                .asString()
                .contains("holds 50%");
        assertThat(of(Map.of("the converse", 2e-9), alternating(20)).doubt())
                .get()
                .asString()
                .contains("2.00e-09", "the converse");
    }
}
