package org.linklab.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    /** From SciPy 1.17's beta.ppf. */
    @ParameterizedTest
    @CsvSource({
        "0, 100, 0, 3.6216693e-02",
        "1, 10, 2.5285785e-03, 4.4501612e-01",
        "10, 10, 6.9150289e-01, 1",
        "100, 1000, 8.2105334e-02, 1.2028794e-01",
        "7, 10000000, 2.8143635e-07, 1.4422670e-06",
        "100, 2000000000, 4.0681996e-08, 6.0813397e-08",
        "100, 1000000000000, 8.1363991e-11, 1.2162679e-10",
        "0, 1000000000000, 0, 3.6888795e-12",
        "3000000, 100000000, 2.9966574e-02, 3.0033453e-02",
        "999990, 1000000, 9.9998161e-01, 9.9999520e-01"
    })
    void givesTheClopperPearsonLimits(long events, long trials, double low, double high) {
        Interval interval = Interval.clopperPearson(events, trials);
        assertThat(interval.low()).isCloseTo(low, within(1e-5 * low));
        assertThat(interval.high()).isCloseTo(high, within(1e-5 * high));
    }

    @Test
    void bracketsTheEstimateAtEveryScale() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            long trials = (long) Math.pow(10, random.nextDouble(15));
            long events = Math.round(Math.pow((double) trials, random.nextDouble()));
            Interval interval = Interval.clopperPearson(events, trials);
            assertThat((double) events / (double) trials).isBetween(interval.low(), interval.high());
        }
    }
}
