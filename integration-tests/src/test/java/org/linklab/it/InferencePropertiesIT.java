package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.analysis.bounds.Crossing;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.report.Requirement;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

/** What must hold for what is inferred from the counts of any chain. {@code -Dlinklab.chains=3000} draws more. */
class InferencePropertiesIT extends InstalledPlugins {
    private static final int FRAMES = 2048;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("linklab.chains", 60) / 3);
    }

    private record Drawn(Chain chain, RandomChains.Link link) {}

    private Drawn draw(long seed) {
        for (RandomChains random = new RandomChains(seed); ; ) {
            RandomChains.Family family = random.family();
            RandomChains.Link link = random.link();
            try {
                return new Drawn(
                        chain(family.code(), family.decoders().get(0), link.modulator(), link.channel()), link);
            } catch (BadInputException refused) {
                // The other property test holds refusals to account.
            }
        }
    }

    private static PointResult count(Drawn drawn, double x, long seed) {
        try (ChainWorker worker = drawn.chain.newWorker()) {
            return new PointResult(
                    x, worker.run(new Point(drawn.link.axis(), x, seed), 0, FRAMES, 200), 0, 0, StopReason.FRAMES);
        }
    }

    private static List<PointResult> curve(Drawn drawn, int points) {
        RandomChains.Link link = drawn.link;
        return IntStream.range(0, points)
                .mapToObj(i -> count(drawn, link.from() + (link.to() - link.from()) * i / (points - 1), 1))
                .toList();
    }

    private static Series series(Drawn drawn, List<PointResult> points) {
        return new Series("drawn", drawn.chain.description(), drawn.link.axis(), 1, points, "");
    }

    /** Fresh counts at the two ends of the interval must not both lie on one side of the target. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theCurveCrossesItsTargetWithinTheIntervalOfACoarseGrid(long seed) {
        Drawn drawn = draw(seed);
        Axis axis = drawn.link.axis();
        double target = 0.1;
        Optional<Crossing> found = Requirement.of(series(drawn, curve(drawn, 9)), target)
                .map(Requirement::crossing)
                .filter(at -> !Double.isNaN(at.uncertainty()));
        assumeTrue(found.isPresent(), "the grid gives no interval");
        double step = found.get().uncertainty() * (axis.decibels() ? 1 : -1);
        DoubleFunction<Interval> at =
                x -> count(drawn, axis.decibels() ? x : Math.max(0, Math.min(drawn.link.to(), x)), 2)
                        .interval();
        assertThat(at.apply(found.get().x() - step).high())
                .as("%s", drawn.chain.description().shown())
                .isGreaterThan(0.8 * target);
        assertThat(at.apply(found.get().x() + step).low())
                .as("%s", drawn.chain.description().shown())
                .isLessThan(1.25 * target);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noChainBeatsAConverseThatIsSaidToFitIt(long seed) {
        Drawn drawn = LongStream.iterate(1000 * seed, next -> next + 1)
                .mapToObj(this::draw)
                .filter(each -> !converses(each).isEmpty())
                .findFirst()
                .orElseThrow();
        for (PointResult point : curve(drawn, 4)) {
            for (BoundFit fit : converses(drawn)) {
                assertThat(1.2 * point.interval().high())
                        .as("%s at %s against %s", drawn.chain.description().shown(), point.x(), fit)
                        .isGreaterThanOrEqualTo(fit.bound().bler(point.x()).orElse(0));
            }
        }
    }

    private List<BoundFit> converses(Drawn drawn) {
        ChainDescription chain = drawn.chain.description();
        return Stream.of("meta_converse", "sphere_packing_1959", "bec_converse")
                .map(Bounds.in(catalogue)::named)
                .flatMap(bound -> BoundFit.of(bound, chain, drawn.link.axis()).stream())
                .filter(fit -> fit.proviso(chain).isEmpty() && fit.refusal().isEmpty())
                .toList();
    }

    /** Near BLER 0.02 a replica has few steps, so it is quick and lies close to the truth. */
    @ParameterizedTest
    @MethodSource("seeds")
    void replicasAgreeWithCountsAndAWrongEstimateGivesWayToThem(long seed) {
        Drawn drawn = draw(seed);
        Optional<PointResult> found = curve(drawn, 9).stream()
                .filter(point -> point.tally().blockErrors() >= 20 && point.bler() < 0.5)
                .min(Comparator.comparingDouble(PointResult::bler));
        assumeTrue(found.isPresent(), "no point of the grid can be both counted and estimated");
        PointResult counted = found.get();
        Chain estimating = resolver.chain(drawn.chain.description().shown(), "rare:steps=0");
        try (ChainWorker worker = estimating.newWorker()) {
            double estimate = IntStream.range(0, 3)
                    .mapToDouble(number -> new Batch.Estimate(new Point(drawn.link.axis(), counted.x(), 1), number, 1)
                            .runOn(estimating, worker)
                            .figures()
                            .get(Replica.BLER))
                    .average()
                    .orElseThrow();
            assertThat(estimate)
                    .as("%s", drawn.chain.description().shown())
                    .isBetween(
                            counted.interval().low() / 1.5, counted.interval().high() * 1.5);
            Estimation wrong = new Estimation(
                    Estimation.RARE, Collections.nCopies(20, Map.of(Replica.BLER, estimate / 10)), Map.of());
            PointResult both = new PointResult(counted.x(), counted.tally(), 0, 0, StopReason.PRECISION, wrong);
            assertThat(both.bler()).isEqualTo(counted.bler());
            assertThat(both.doubt()).isPresent();
        }
    }
}
