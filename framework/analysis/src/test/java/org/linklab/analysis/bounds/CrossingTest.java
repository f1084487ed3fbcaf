package org.linklab.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.linklab.api.Axis;

class CrossingTest {
    private static final List<Crossing.Point> CURVE =
            List.of(new Crossing.Point(1, 1e-1, 100), new Crossing.Point(2, 1e-3, 100), new Crossing.Point(3, 0, 0));

    @Test
    void interpolatesInTheLogarithm() {
        Crossing crossing = Crossing.of(CURVE, Axis.EBN0, 1e-2).orElseThrow();
        assertThat(crossing.x()).isCloseTo(1.5, within(1e-12));
        assertThat(crossing.gapTo(1.1, Axis.EBN0)).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void neverExtrapolatesNorLeansOnAPointWithoutErrors() {
        assertThat(Crossing.of(CURVE, Axis.EBN0, 0.5)).isEmpty();
        assertThat(Crossing.of(CURVE, Axis.EBN0, 1e-4)).isEmpty();
    }

    @Test
    void aSmallerErasureProbabilityIsTheBetterChannel() {
        List<Crossing.Point> rising = List.of(new Crossing.Point(0.3, 1e-3, 50), new Crossing.Point(0.4, 1e-1, 50));
        assertThat(Crossing.of(rising, Axis.ERASURE, 1e-2).orElseThrow().gapTo(0.4, Axis.ERASURE))
                .isCloseTo(0.05, within(1e-12));
    }

    @Test
    void itsIntervalCoversTheTruthNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(3);
        int covered = 0;
        for (int trial = 0; trial < 1000; trial++) {
            Crossing crossing = Crossing.of(List.of(measure(1, 0.2, random), measure(2, 0.02, random)), Axis.EBN0, 0.05)
                    .orElseThrow();
            covered += Math.abs(crossing.x() - 1 - Math.log10(4)) <= crossing.uncertainty() ? 1 : 0;
        }
        assertThat(covered).isBetween(925, 975);
    }

    private static Crossing.Point measure(double x, double bler, SplittableRandom random) {
        int frames = 0;
        for (int errors = 0; errors < 100; frames++) {
            errors += random.nextDouble() < bler ? 1 : 0;
        }
        return new Crossing.Point(x, 100.0 / frames, 100);
    }
}
