package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.analysis.search.CodeSearch;
import org.linklab.analysis.search.DesignRequest;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

/**
 * Holds estimates to error rates that are known exactly. With -Dlinklab.full=true each case runs on 100 seeds, and its
 * intervals must hold the truth 90 times.
 */
class RareEventsIT {
    /** Noise is drawn and added in single precision. */
    private static final double ROUNDING = 1e-4;

    private static final int SEEDS = Integer.getInteger("linklab.seeds", Boolean.getBoolean("linklab.full") ? 100 : 1);
    private static PluginHost host;
    private static Catalogue catalogue;

    @BeforeAll
    static void start() {
        host = PluginHost.start(List.of(Linklab.HOME.resolve("plugins")));
        catalogue = host.lease();
    }

    @AfterAll
    static void stop() {
        catalogue.close();
        host.close();
    }

    private static List<Series> run(String settings, boolean guided, int threads) {
        ResolvedExperiment resolved = ResolvedExperiment.of(
                Experiment.parse("method: " + (guided ? "rare" : "rare:steps=0") + "\n" + settings.replace("; ", "\n")),
                catalogue,
                60);
        try (BatchRunner runner = new LocalRunner(threads, 60)) {
            return Run.toEnd(resolved, runner);
        }
    }

    private static PointResult point(String settings) {
        return run(settings, true, 2).get(0).points().get(0);
    }

    private static double q(double x) {
        return Erf.erfc(x / Math.sqrt(2)) / 2;
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    private static double binomialTail(int n, int from, double p) {
        return IntStream.rangeClosed(from, n)
                .mapToDouble(j ->
                        CombinatoricsUtils.binomialCoefficientDouble(n, j) * Math.pow(p, j) * Math.pow(1 - p, n - j))
                .sum();
    }

    /** RM(1,m) is biorthogonal: the sent word wins if its correlation beats the magnitudes of 2^m - 1 others. */
    private static double biorthogonal(int m, double ebn0) {
        double mean = Math.sqrt(2 * (m + 1) * ratio(ebn0));
        double sum = q(mean);
        for (double r = 0.0005; r < mean + 10; r += 0.001) {
            sum += 0.001
                    * Math.exp(-(r - mean) * (r - mean) / 2)
                    / Math.sqrt(2 * Math.PI)
                    * -Math.expm1(((1 << m) - 1) * Math.log1p(-2 * q(r)));
        }
        return sum;
    }

    /** Maximum-ratio combining of some Rayleigh branches, as in Proakis: the tail of 2 L - 1 trials. */
    private static double diversity(int branches, double ebn0) {
        double each = ratio(ebn0) / branches;
        return binomialTail(2 * branches - 1, branches, (1 - Math.sqrt(each / (1 + each))) / 2);
    }

    static Stream<Object[]> exactValues() {
        return Stream.of(
                new Object[] {"code: uncoded:n=16; ebn0: 14", 16 * q(Math.sqrt(2 * ratio(14)))},
                new Object[] {"code: rm:m=3,r=0; decoder: sc; ebn0: 10.5", q(Math.sqrt(2 * ratio(10.5)))},
                new Object[] {"code: rm:m=4,r=1; decoder: ml; ebn0: 9.5", biorthogonal(4, 9.5)},
                new Object[] {"code: rm:m=2,r=0; decoder: sc; channel: rayleigh; ebn0: 30", diversity(4, 30)},
                new Object[] {"code: rm:m=2,r=0; decoder: sc; channel: bec; erasure: 0.002", Math.pow(0.002, 4) / 2},
                new Object[] {
                    "code: bch:n=31,k=16; decoder: algebraic; ebn0: 11",
                    binomialTail(31, 4, q(Math.sqrt(2 * ratio(11) * 16 / 31)))
                },
                new Object[] {
                    "code: golay:n=23; decoder: algebraic; channel: bsc; crossover: 0.001", binomialTail(23, 4, 0.001)
                });
    }

    @ParameterizedTest
    @MethodSource("exactValues")
    @Slow
    void estimatesAgreeWithExactValuesWithAndWithoutLightWords(String settings, double truth) {
        for (boolean guided : List.of(false, true)) {
            holdTo(settings, guided, truth, 0);
        }
    }

    /** The counts are those of release 1.1.0, with the seeds 11 and 1001. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "code: ccsds-ldpc:n=128; decoder: bp:rule=min-sum,iterations=20; ebn0: 5.8 | 949 | 2208585408",
                "code: pac:n=32,k=16; decoder: fano:limit=300; ebn0: 5.5 | 3000 | 143728806"
            })
    @Slow
    void estimatesAgreeWithLongCounts(String settings, int errors, long frames) {
        holdTo(settings, true, (double) errors / frames, 1 / Math.sqrt(errors));
    }

    /** The truth is itself known only to a relative standard error. */
    private static void holdTo(String settings, boolean guided, double truth, double errorOfTruth) {
        String chains = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> "{label: s" + seed + ", seed: " + seed + "}")
                .collect(Collectors.joining(", ", "; chains: [", "]"));
        List<PointResult> points = run(settings + chains, guided, 2).stream()
                .map(series -> series.points().get(0))
                .toList();
        long held = points.stream()
                .filter(point -> point.interval().low() <= truth
                        && truth <= point.interval().high())
                .count();
        long sound = points.stream()
                .filter(point ->
                        point.estimated() && point.doubt().isEmpty() && point.stopReason() == StopReason.PRECISION)
                .count();
        SummaryStatistics ratios = new SummaryStatistics();
        points.forEach(point -> ratios.addValue(point.bler() / truth));
        // Many seeds show their own spread, which can be far below the least that an interval assumes.
        double error = SEEDS >= 100
                ? Math.max(ROUNDING, ratios.getStandardDeviation() / Math.sqrt(SEEDS))
                : points.get(0).estimation().relativeError(Replica.BLER);
        System.out.printf(
                "%s, light words %s: %.3g, estimate %.4f +- %.4f of that, held %d and sound %d of %d%n",
                settings, guided, truth, ratios.getMean(), error, held, sound, SEEDS);
        assertThat(ratios.getMean()).isCloseTo(1, within(3 * Math.hypot(error, errorOfTruth)));
        assertThat(points)
                .allMatch(point -> point.stopReason() == StopReason.PRECISION
                        || point.doubt().isPresent()
                        || !point.estimated());
        if (SEEDS >= 100) {
            assertThat(held).isGreaterThanOrEqualTo(SEEDS * 9L / 10);
            assertThat(sound).isGreaterThanOrEqualTo(SEEDS * 3L / 4);
        }
    }

    /** The decoder loses one of the 65,536 messages even without noise, which no replica finds. */
    @Test
    @Slow
    void countsThatContradictAnEstimateGoOnAndAreShown(@TempDir Path folder) throws IOException {
        TestJar.named("test.planted").decoder("planted", "", """
                        int ones = 0;
                        for (int i = 0; i < message.length; i++) {
                            ones += message[i] = (byte) (llrs[i] < 0 ? 1 : 0);
                        }
                        message[0] &= ones == message.length ? 0 : 1;
                        """).writeTo(folder.resolve("plugins/planted.jar"));
        String command =
                "run --plugins plugins --code uncoded:n=16 --decoder planted --ebn0 14 --out out --format csv ";
        Linklab.Result first =
                Linklab.in(folder).run((command + "--method rare").split(" ")).succeeded();
        assertThat(first.err()).contains("60 errors were counted");
        assertThat(first.csv().get(0)).containsEntry("method", "count").containsEntry("block_errors", "60");
        Linklab.in(folder).run((command + "--errors 130").split(" ")).succeeded();
        assertThat(Linklab.in(folder)
                        .run((command + "--method rare").split(" "))
                        .succeeded()
                        .csv()
                        .get(0))
                .containsEntry("block_errors", "130");
    }

    @Test
    void aFinerPrecisionGoesOnToWhatAFreshRunGives() {
        String settings = "code: uncoded:n=4\nebn0: 13\nprecision: ";
        try (BatchRunner runner = new LocalRunner(2, 60)) {
            Run run = new Run(runner, List.of());
            for (String precision : List.of("40%", "7%")) {
                run.add(
                        ResolvedExperiment.of(
                                Experiment.parse("method: rare:steps=0\n" + settings + precision), catalogue, 60),
                        Run.OnChange.REFUSE,
                        () -> {});
                while (run.step()) {
                    Thread.onSpinWait();
                }
            }
            Estimation fresh =
                    run(settings + "7%", false, 1).get(0).points().get(0).estimation();
            assertThat(run.series().get(0).points().get(0).estimation().sample())
                    .isEqualTo(fresh.sample());
            assertThat(fresh.sample().size()).isGreaterThan(Estimation.MIN_REPLICAS);
        }
    }

    @Test
    @Slow
    void aCostlyPointGetsTheLightWordsThatAreHardToList() {
        Chain chain = new ChainResolver(catalogue, Path.of(""))
                .chain(ChainSpec.of("nr-uci:a=64,e=128", "scl:list=8"), "rare");
        try (ChainWorker worker = chain.newWorker()) {
            assertThat(new Batch.Estimate(new Point(Axis.EBN0, 3, 1), 0, 4)
                            .runOn(chain, worker)
                            .figures())
                    .containsEntry(Replica.LIGHT_WORDS, 6.0);
        }
    }

    /** The code's 38 words of weight 12 alone give 1.7e-13, and are too rare on a worse channel for the walk to meet. */
    @Test
    @Slow
    void aFloorThatIsInvisibleAtTheStartIsFound() {
        PointResult point = point("code: ca-dp-128-64; decoder: scl:list=8; ebn0: 7; precision: 40%");
        assertThat(point.interval().high()).isGreaterThan(1.7e-13);
        assertThat(point.estimation().floors().get("the 38 words of weight 12"))
                .isCloseTo(1.7e-13, withinPercentage(3));
        assertThat(point.estimation().distances()).containsKey(12);
        assertThat(point.doubt()).isEmpty();
    }

    /** The extended BCH code has the greatest distance, 12, and 496 such words. So at 8 dB its BLER is near 1.3e-10. */
    @Test
    void aSearchByEstimatesFindsACodeWithALowFloor() {
        DesignRequest request = new DesignRequest(
                32, 11, ChainSpec.of("any", "scl:list=8"), new Point(Axis.EBN0, 8, 1), List.of(), List.of(), 3, "rare");
        try (BatchRunner runner = new LocalRunner(2, 60)) {
            PointResult winner = new CodeSearch(catalogue, request, runner, news -> {})
                    .run()
                    .finalists()
                    .get(0)
                    .result();
            assertThat(winner.estimated()).isTrue();
            assertThat(winner.bler()).isBetween(1e-11, 1e-7);
        }
    }

    @Test
    void anEasyPointIsCountedAndEstimatesDoNotDependOnThreads() {
        String settings = "code: dp-32-11; decoder: sc; modulator: qam; stage: interleaver; ebn0: 4, 14";
        List<PointResult> one = run(settings, true, 1).get(0).points();
        List<PointResult> three = run(settings, true, 3).get(0).points();
        assertThat(one).extracting(PointResult::estimated).containsExactly(false, true);
        assertThat(one.get(0).tally().blockErrors()).isEqualTo(102);
        assertThat(three)
                .extracting(PointResult::estimation)
                .isEqualTo(one.stream().map(PointResult::estimation).toList());
    }

    @Test
    void harqIsRefusedWithTheReasonAndAPerfectChannelEndsWithAnUpperLimit() {
        assertThatThrownBy(() -> point("code: dp-32-11; harq: chase; ebn0: 9"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("HARQ");
        PointResult perfect = point("code: uncoded:n=2; channel: bec; erasure: 0");
        assertThat(perfect.estimated()).isFalse();
        assertThat(perfect.stopReason()).isEqualTo(StopReason.REPLICAS);
        assertThat(perfect.doubt()).get().asString().contains("no error was found");
    }

    @Test
    void theErrorsOfMlOnTheBecAreTiesAndNotLostPaths() {
        assertThat(point("code: rm:m=3,r=1; decoder: ml; channel: bec; erasure: 0.01")
                        .estimation()
                        .share(Replica.TIES))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aSearchDoesNotTakeAPointThatRanOutOfTimeToBeBelowItsTarget() {
        assertThat(run("code: uncoded:n=8; find-bler: 1e-12; ebn0: 13; time: 1ms", false, 1)
                        .get(0)
                        .points())
                .extracting(PointResult::x)
                .containsExactly(13.0);
    }

    @Test
    @Slow
    void aKilledRunGoesOnToTheSameEstimateAndShowsNoCounts(@TempDir Path folder) {
        String[] command =
                "run --code dp-32-11 --decoder sc --ebn0 3,11 --method rare --precision 4% --out out".split(" ");
        try (Linklab.Running running = Linklab.in(folder).start(command)) {
            running.until(
                    "a saved replica",
                    () -> Files.exists(folder.resolve("out/run.json"))
                            && RunFolder.read(folder.resolve("out")).series().get(0).points().stream()
                                    .anyMatch(PointResult::estimated));
            running.kill();
        }
        assertThat(Linklab.in(folder).run(command).succeeded().out()).contains("~", "rare", "count");
        Map<String, String> row = Csv.read(folder.resolve("out/results.csv")).get(1);
        assertThat(row)
                .containsEntry("method", "rare")
                .containsEntry("frames", "")
                .containsEntry("block_errors", "");
        assertThat(Double.parseDouble(row.get("bler")))
                .isCloseTo(
                        point("code: dp-32-11; decoder: sc; ebn0: 11; precision: 0.04")
                                .bler(),
                        withinPercentage(1e-4));
    }

    @Test
    void theReplicasOfTwoMethodsAreNeverAveraged() {
        try (BatchRunner runner = new LocalRunner(2, 60)) {
            String settings = "code: uncoded:n=4; ebn0: 13";
            Run run = new Run(runner, run(settings, false, 2));
            ResolvedExperiment other = ResolvedExperiment.of(
                    Experiment.parse(("method: rare; " + settings).replace("; ", "\n")), catalogue, 60);
            assertThat(run.conflict(other, Run.OnChange.ADD_BESIDE))
                    .get()
                    .asString()
                    .contains("came from the method rare:steps=0");
        }
    }
}
