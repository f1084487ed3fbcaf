package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.analysis.bounds.Crossing;
import org.linklab.api.Axis;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.report.Requirement;
import org.linklab.report.TargetTable;
import org.linklab.simulation.Run;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.results.Series;

/** Holds the interval of a required SNR to a long count, on grids of 0.25 to 2 dB. -Dlinklab.full=true takes 100 seeds. */
class RequiredSnrIT {
    private static final int SEEDS = Boolean.getBoolean("linklab.full") ? 100 : 10;
    private static final double FINEST = 0.25;
    private static final int POINTS = 32;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "code: dp-32-11; decoder: sc | 0.01 | 4.7:0.05:5.3",
                "code: nr-ldpc:k=1024,n=2048; decoder: bp:rule=min-sum,iterations=10 | 0.1 | 1.3:0.05:1.9"
            })
    @Slow
    void theIntervalHoldsTheTruthOrIsWithheld(String chain, double target, String around) {
        try (PluginHost host = PluginHost.start(List.of(Linklab.HOME.resolve("plugins")));
                Catalogue catalogue = host.lease()) {
            Function<String, List<Series>> run =
                    settings -> Run.toEnd(Experiment.parse((chain + "; " + settings).replace("; ", "\n")), catalogue);
            Series dense = run.apply(
                            "seed: 1000; errors: 0; frames: " + Math.round(4000 / target) + "; ebn0: " + around)
                    .get(0);
            double truth =
                    Requirement.of(dense, target).orElseThrow().crossing().x();
            // Each seed has its own grid, so that the truth falls anywhere between two points.
            String chains = IntStream.range(0, SEEDS)
                    .mapToObj(seed -> "{label: s%d, seed: %d, ebn0: '%s'}"
                            .formatted(seed, seed + 1, grid(truth + FINEST * (seed + 0.5) / SEEDS)))
                    .collect(Collectors.joining(", ", "chains: [", "]"));
            List<Series> curves = run.apply("frames: " + Math.round(200 / target) + "; " + chains);
            for (int stride : List.of(1, 2, 4, 8)) {
                List<Crossing> given = IntStream.range(0, SEEDS)
                        .mapToObj(seed -> Crossing.of(thinned(curves.get(seed), stride, seed), Axis.EBN0, target))
                        .flatMap(Optional::stream)
                        .filter(at -> !Double.isNaN(at.uncertainty()))
                        .toList();
                long missed = given.stream()
                        .filter(at -> Math.abs(at.x() - truth) > at.uncertainty())
                        .count();
                System.out.printf(
                        "%s, %.2f dB apart: %d given, %d missed %.3f dB, %d too coarse, mean +- %.3f dB%n",
                        chain,
                        stride * FINEST,
                        given.size(),
                        missed,
                        truth,
                        given.stream().filter(at -> at.pointToAdd().isPresent()).count(),
                        given.stream()
                                .mapToDouble(Crossing::uncertainty)
                                .average()
                                .orElse(0));
                assertThat(missed).isLessThanOrEqualTo(SEEDS / 10);
                if (stride == 1) {
                    assertThat(given).hasSizeGreaterThan(SEEDS / 2);
                }
            }
        }
    }

    private static String grid(double middle) {
        return IntStream.range(-POINTS / 2, POINTS / 2)
                .mapToObj(i -> String.format(Locale.ROOT, "%.4f", middle + i * FINEST))
                .collect(Collectors.joining(","));
    }

    private static List<Crossing.Point> thinned(Series series, int stride, int offset) {
        List<Crossing.Point> points = TargetTable.points(series);
        return IntStream.range(0, points.size())
                .filter(i -> (i + offset) % stride == 0)
                .mapToObj(points::get)
                .toList();
    }
}
