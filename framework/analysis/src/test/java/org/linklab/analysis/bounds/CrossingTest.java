package org.linklab.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.simulation.experiment.Sweep;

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

    /** A search ends on two close points that noise put on either side of the target. The slopes are in nats per dB. */
    @ParameterizedTest
    @CsvSource({"0.23,0", "0.23,-9", "1,0", "3,-0.6"})
    void itsIntervalAlsoCoversTheTruthAfterASearch(double slope, double start) {
        SplittableRandom random = new SplittableRandom(4);
        Sweep sweep = new Sweep(Axis.EBN0, List.of(start), Sweep.Goal.FIND, 0.05);
        int covered = 0;
        for (int trial = 0; trial < 500; trial++) {
            List<Crossing.Point> points = new ArrayList<>();
            sweep.wanted(x -> {
                Crossing.Point point = measure(x, Math.min(1, 0.05 * Math.exp(-slope * (x - 0.3))), random);
                points.add(point);
                return Optional.of(100.0 / (double) Math.round(100 / point.bler()));
            });
            Crossing crossing = Crossing.of(points, Axis.EBN0, 0.05).orElseThrow();
            covered += Math.abs(crossing.x() - 0.3) <= crossing.uncertainty() ? 1 : 0;
        }
        assertThat(covered).isBetween(460, 498);
    }

    @Test
    void twoPointsThatBarelyDifferGiveNoUncertainty() {
        List<Crossing.Point> close = List.of(new Crossing.Point(1, 0.011, 100), new Crossing.Point(1.1, 0.009, 100));
        assertThat(Crossing.of(close, Axis.EBN0, 0.01).orElseThrow().uncertainty())
                .isNaN();
    }

    private static Crossing.Point measure(double x, double bler, SplittableRandom random) {
        int frames = 0;
        for (int errors = 0; errors < 100; frames++) {
            errors += random.nextDouble() < bler ? 1 : 0;
        }
        return new Crossing.Point(x, 100.0 / frames, 100);
    }
}
