package org.linklab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Sweep;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

class RunTest {
    private static final String SWEEP = "crossover: 0.001, 0.02, 0.4\nframes: 70001\n";

    private static List<Series> run(String settings, int threads, List<Series> stored, Run.OnChange policy) {
        try (LocalRunner runner = new LocalRunner(threads, settings.contains("hang") ? 1 : 100)) {
            Run run = new Run(runner, stored);
            run.add(
                    ResolvedExperiment.of(ToyPlugins.experiment(settings), ToyPlugins.catalogue(), 100),
                    policy,
                    () -> {});
            while (run.step()) {
                Thread.onSpinWait();
            }
            return run.series();
        }
    }

    private static List<Series> run(String settings) {
        return run(settings, 2, List.of(), Run.OnChange.REFUSE);
    }

    private static List<Tally> counts(List<Series> all) {
        return all.stream()
                .flatMap(series -> series.points().stream())
                .map(PointResult::tally)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void anyNumberOfThreadsCountsAsOneWorkerDoesFrameByFrame(int threads) {
        List<Series> result = run(SWEEP + "errors: 150", threads, List.of(), Run.OnChange.REFUSE);
        Chain chain = ResolvedExperiment.of(ToyPlugins.experiment(SWEEP), ToyPlugins.catalogue(), 100)
                .entries()
                .get(0)
                .chain();
        for (PointResult point : result.get(0).points()) {
            Tally expected = Tally.EMPTY;
            try (ChainWorker worker = chain.newWorker()) {
                while (expected.frames() < 70_001 && expected.blockErrors() < 150) {
                    expected =
                            expected.plus(worker.run(new Point(Axis.CROSSOVER, point.x(), 1), expected.frames(), 1, 1));
                }
            }
            assertThat(point.tally()).isEqualTo(expected);
            assertThat(point.tally().bler()).isCloseTo(point.x(), withinPercentage(40));
        }
        assertThat(result.get(0).points())
                .extracting(PointResult::stopReason)
                .containsExactly(StopReason.FRAMES, StopReason.ERRORS, StopReason.ERRORS);
    }

    @Test
    void askingForMoreEndsWhereAFreshRunDoes() {
        List<Series> first = run("crossover: 0.001, 0.02\nframes: 1001\nerrors: 7");
        assertThat(counts(run(SWEEP + "errors: 150", 3, first, Run.OnChange.REFUSE)))
                .isEqualTo(counts(run(SWEEP + "errors: 150")));
    }

    @Test
    void askingForLessComputesNothingAndKeepsEverything() {
        List<Series> first = run(SWEEP + "errors: 150");
        assertThat(run("crossover: 0.4\nerrors: 5", 1, first, Run.OnChange.REFUSE))
                .isEqualTo(first);
    }

    @Test
    void anotherSeedIsRefusedOrKeptApartButNeverAdded() {
        List<Series> first = run(SWEEP);
        assertThatThrownBy(() -> run(SWEEP + "seed: 2", 1, first, Run.OnChange.REFUSE))
                .hasMessageContaining("the seed was 1 and is now 2");
        List<Series> both = run(SWEEP + "seed: 2", 1, first, Run.OnChange.ADD_BESIDE);
        assertThat(both).hasSize(2).startsWith(first.get(0));
        assertThat(counts(both.subList(1, 2)))
                .isEqualTo(counts(run(SWEEP + "seed: 2")))
                .isNotEqualTo(counts(first));
    }

    @Test
    void countersGoOnPastATrillionFrames() {
        Series small = run("crossover: 0.5\nerrors: 1").get(0);
        Tally huge = new Tally(1_000_000_000_000L, 500_000_000_000L, 500_000_000_000L, 0, 0, List.of(), 0, Map.of());
        Series stored = new Series(
                small.label(),
                small.chain(),
                small.axis(),
                1,
                List.of(new PointResult(0.5, huge, 1, 1, StopReason.INTERRUPTED)),
                "");
        Tally after = counts(run(
                        "crossover: 0.5\nerrors: 0\nframes: 1_000_000_001_000",
                        2,
                        List.of(stored),
                        Run.OnChange.REFUSE))
                .get(0);
        assertThat(after.frames()).isEqualTo(1_000_000_001_000L);
        assertThat(after.blockErrors() - huge.blockErrors()).isBetween(430L, 570L);
    }

    @Test
    void aPointWithNoErrorsEndsAtItsTimeLimit() {
        PointResult point = run("crossover: 0\ntime: 50ms").get(0).points().get(0);
        assertThat(point.stopReason()).isEqualTo(StopReason.TIME);
        assertThat(point.tally().blockErrors()).isZero();
    }

    @Test
    void aSweepStopsAtItsFirstPointBelowTheTarget() {
        assertThat(run("crossover: 0.001, 0.004, 0.05, 0.4\nstop-bler: 0.01")
                        .get(0)
                        .points())
                .extracting(PointResult::x)
                .containsExactly(0.004, 0.05, 0.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.4", "0.01", "0.01, 0.4"})
    void aSearchClosesInOnItsTargetFromEitherSide(String start) {
        List<PointResult> points = run("crossover: " + start + "\nfind-bler: 0.05\nerrors: 3000")
                .get(0)
                .points();
        assertThat(points)
                .anyMatch(point -> point.tally().bler() < 0.05 && point.x() > 0.047)
                .anyMatch(point -> point.tally().bler() >= 0.05 && point.x() < 0.053);
    }

    @ParameterizedTest
    @CsvSource({"EBN0,1,55", "EBN0,54.9,55", "ESN0,90,55", "CROSSOVER,0.1,3.162e-6", "ERASURE,1e-12,3.162e-6"})
    void aSearchReachesAFarTargetInFewPointsAndLeavesOneWellAboveIt(Axis axis, double start, double answer) {
        DoubleUnaryOperator bler =
                x -> Math.min(1, 1e-3 * (axis.decibels() ? Math.pow(10, (answer - x) / 10) : x / answer));
        List<Double> points = new Sweep(axis, List.of(start), Sweep.Goal.FIND, 1e-3)
                .wanted(x -> Optional.of((double) Math.round(1e6 * bler.applyAsDouble(x)) / 1_000_000));
        assertThat(points).hasSizeLessThan(30).doesNotHaveDuplicates();
        assertThat(points.stream().map(bler::applyAsDouble))
                .anyMatch(rate -> rate > 0.96e-3 && rate < 1e-3)
                .anyMatch(rate -> rate > 0.999e-3 && rate < 1.04e-3)
                .anyMatch(rate -> rate >= 8e-3);
    }

    @ParameterizedTest
    @CsvSource({"throw,threw java.lang.ArithmeticException: on purpose", "hang,did not return", "bits,a bit is 0 or 1"})
    void aFaultyDecoderFailsItsOwnChainByName(String fault, String message) {
        List<Series> both =
                run("decoder: ['sign:fault=" + fault + "', sign]\n" + SWEEP, 1, List.of(), Run.OnChange.REFUSE);
        assertThat(both.get(0).failure()).contains("the decoder sign", message, "seed 1", "block 0");
        assertThat(counts(both)).isEqualTo(counts(run(SWEEP)));
    }

    @Test
    void aNanIsBlamedOnThePluginThatWroteIt() {
        assertThat(run("crossover: 0.125").get(0).failure())
                .contains("the channel flip", "wrote NaN", "crossover 0.125, block 0");
    }

    @Test
    void labelsFollowTheirChainsAndNoneIsTakenFromAnother() {
        String two = "crossover: 0.4\nchains: [{label: %s, seed: 1}, {label: %s, seed: 2}]";
        List<Series> first = run(two.formatted("A", "B"));
        assertThat(run(two.formatted("B", "A"), 1, first, Run.OnChange.REFUSE))
                .containsExactly(first.get(0).labelled("B"), first.get(1).labelled("A"));
        assertThatThrownBy(() -> run("crossover: 0.4\nlabel: B", 1, first, Run.OnChange.REFUSE))
                .hasMessageContaining("the label 'B' belongs to another");
    }
}
