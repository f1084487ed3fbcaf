package org.linklab.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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

    private static double q(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    /** Error rates against dB, shaped as those of real codes. */
    static Stream<Arguments> shapes() {
        Map<String, DoubleUnaryOperator> shapes = new LinkedHashMap<>();
        shapes.put("uncoded", x -> -Math.expm1(8 * Math.log1p(-q(Math.sqrt(2 * Math.pow(10, x / 10))))));
        shapes.put("short code", x -> q(7 * (Math.pow(10, x / 20) - 1)));
        shapes.put("steep code", x -> q(x / 0.15));
        shapes.put("very steep code", x -> q(x / 0.04));
        shapes.put("floor", x -> Math.min(1, q(x / 0.25) + 3e-4 * Math.exp(-1.5 * x)));
        shapes.put("fading", x -> 1 / (1 + Math.pow(10, x / 5)));
        return shapes.entrySet().stream().map(shape -> Arguments.of(shape.getKey(), shape.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void itsIntervalHoldsTheTruthOnAnyGridOrIsWithheld(String name, DoubleUnaryOperator curve) {
        SplittableRandom random = new SplittableRandom(3);
        for (double target : List.of(0.5, 0.1, 1e-2, 1e-3, 1e-4)) {
            double truth = new BisectionSolver(1e-6).solve(99, x -> curve.applyAsDouble(x) - target, -30, 30);
            for (double step : List.of(0.25, 0.5, 1.0, 2.0)) {
                for (int points : List.of(2, 12)) {
                    int missed = 0;
                    for (int seed = 0; seed < 200; seed++) {
                        double first = truth - step * (random.nextDouble() + points / 2.0 - 1);
                        List<Crossing.Point> grid = IntStream.range(0, points)
                                .mapToObj(i -> measure(
                                        first + i * step, curve.applyAsDouble(first + i * step), 1e3 / target, random))
                                .toList();
                        missed += Crossing.of(grid, Axis.EBN0, target)
                                        .filter(at -> Math.abs(at.x() - truth) > at.uncertainty())
                                        .isPresent()
                                ? 1
                                : 0;
                    }
                    assertThat(missed)
                            .as("misses in 200 of BLER %s with %d points %s dB apart", target, points, step)
                            .isLessThanOrEqualTo(20);
                }
            }
        }
    }

    @Test
    void aFineGridGivesANarrowIntervalAndNoAdvice() {
        List<Crossing.Point> fine = IntStream.range(0, 12)
                .mapToObj(i -> new Crossing.Point(0.25 * i + 1, q(7 * (Math.pow(10, (0.25 * i + 1) / 20) - 1)), 1000))
                .toList();
        Crossing crossing = Crossing.of(fine, Axis.EBN0, 1e-2).orElseThrow();
        assertThat(crossing.uncertainty()).isBetween(0.01, 0.035);
        assertThat(crossing.pointToAdd()).isEmpty();
    }

    /** The counts of a 5G LDPC code with 64-QAM, which a fine grid shows to reach 0.1 at 11.69 dB. */
    @Test
    void aPointAtWhichEveryFrameIsLostDoesNotSayWhereTheWaterfallBegins() {
        List<Crossing.Point> points = List.of(
                new Crossing.Point(8, 1, 100),
                new Crossing.Point(10, 1, 100),
                new Crossing.Point(12, 0.0115, 46),
                new Crossing.Point(14, 0, 0));
        Crossing crossing = Crossing.of(points, Axis.ESN0, 0.1).orElseThrow();
        assertThat(crossing.x()).isCloseTo(11.69, within(crossing.uncertainty()));
        assertThat(crossing.pointToAdd()).hasValue(11.5);
    }

    /** Four erasures lose a frame, so the rate is p^4, which reaches 1e-6 at 0.0316. */
    @Test
    void aPowerLawLiesWithinTheIntervalOnAGridOfProbabilities() {
        List<Crossing.Point> points = List.of(
                new Crossing.Point(0.025, Math.pow(0.025, 4), 100_000),
                new Crossing.Point(0.05, Math.pow(0.05, 4), 100_000));
        Crossing crossing = Crossing.of(points, Axis.ERASURE, 1e-6).orElseThrow();
        assertThat(crossing.x()).isCloseTo(0.0316, within(crossing.uncertainty()));
    }

    /** Counts to 100 errors or to a limit of frames, drawing the gaps between the errors. */
    private static Crossing.Point measure(double x, double bler, double limit, SplittableRandom random) {
        double frames = 0;
        for (int errors = 0; errors < 100; errors++) {
            frames += bler < 1e-15 ? limit + 1 : 1 + Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-bler));
            if (frames > limit) {
                return new Crossing.Point(x, errors / limit, errors);
            }
        }
        return new Crossing.Point(x, 100 / frames, 100);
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
                Crossing.Point point = measure(x, Math.min(1, 0.05 * Math.exp(-slope * (x - 0.3))), 1e9, random);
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
}
