package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.api.Axis;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.experiment.Experiment;

/** Whole radio links against outside figures. With -Dlinklab.full=true, each takes ten times the frames. */
class RadioIT extends InstalledPlugins {
    private static final int BATCHES = 24;
    private static final int FRAMES = Boolean.getBoolean("linklab.full") ? 1280 : 128;
    private static final String FLAT = "tdl:spread=0,doppler=0,rx=";

    /** Returns a mean with its standard error, which comes from the spread between batches since errors come in bursts. */
    private static void requireNear(
            List<Tally> batches, ToDoubleFunction<Tally> figure, double wanted, double itsError, String what) {
        double[] values = batches.stream().mapToDouble(figure).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double error = Math.sqrt(
                Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (BATCHES - 1) / BATCHES
                        + itsError * itsError);
        System.out.printf(
                "%s: %.5g against %.5g, %+.1f standard errors%n",
                what, mean, wanted, error > 0 ? (mean - wanted) / error : 0);
        assertThat(mean).as(what).isCloseTo(wanted, within(4 * error));
    }

    private static List<Tally> batches(Chain chain, double snr, int frames) {
        try (ChainWorker worker = chain.newWorker()) {
            return IntStream.range(0, BATCHES)
                    .mapToObj(batch ->
                            worker.run(new Point(Axis.ESN0, snr, 1), (long) batch * frames, frames, Long.MAX_VALUE))
                    .toList();
        }
    }

    private static ToDoubleFunction<Tally> ber(Chain chain) {
        return tally -> (double) tally.bitErrors()
                / tally.frames()
                / chain.description().k();
    }

    static List<Map<String, String>> links() {
        return Csv.read(Linklab.ROOT.resolve("integration-tests/src/test/resources/radio-links.csv"));
    }

    /** The values are counts of Sionna 1.2.1. The last two columns are computed from the channel's correlation. */
    @ParameterizedTest
    @MethodSource("links")
    void agreesWithSionna(Map<String, String> row) {
        ToDoubleFunction<String> number = column -> Double.parseDouble(row.get(column));
        boolean coded = row.get("metric").equals("bler");
        Chain chain = chain(
                row.get("code"),
                coded ? "bp:schedule=flooding,iterations=20,give-up=off" : "",
                row.get("modulator"),
                row.get("channel"),
                "interleaver:rows=" + row.get("rows"));
        double snr = number.applyAsDouble("snr_db");
        assertThat(chain.description()
                        .at(Axis.EBN0, number.applyAsDouble("ebn0_db"))
                        .esN0())
                .isCloseTo(Math.pow(10, snr / 10), withinPercentage(0.02));
        List<Tally> batches = batches(chain, snr, FRAMES);
        requireNear(
                batches,
                coded ? Tally::bler : ber(chain),
                number.applyAsDouble("value"),
                number.applyAsDouble("std_error"),
                row.get("metric"));
        if (!row.get("exact_ber").isEmpty()) {
            requireNear(batches, ber(chain), number.applyAsDouble("exact_ber"), 0, "exact_ber");
        }
        if (!row.get("estimate_mse").isEmpty()) {
            requireNear(
                    batches,
                    tally -> tally.counters().get("estimate_mse").mean(),
                    number.applyAsDouble("estimate_mse"),
                    1e-3 * number.applyAsDouble("estimate_mse"),
                    "estimate_mse");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.211325, 0.311018",
        "1, 10, 0.0435645, 0.0804093",
        "2, 10, 0.00552825, 0.0183572",
        "4, 0, 0.0402581, 0.140768"
    })
    void combiningGivesTheClosedForms(int antennas, double snr, double known, double fromOnePilot) {
        Map.of("perfect", known, "ls-nearest", fromOnePilot).forEach((estimator, wanted) -> {
            Chain chain = chain("uncoded:n=12", "", "ofdm:estimator=(" + estimator + ")", FLAT + antennas);
            requireNear(batches(chain, snr, 6400), ber(chain), wanted, 0, estimator);
        });
    }

    /** One bit on two antennas is wrong with the chance q^2 (3 - 2q), where q = (1 - sqrt(s / (1 + s))) / 2. */
    @Test
    void anEstimateGivesTheClosedFormAtOneInABillion() {
        double snr = Math.pow(10, 4.14);
        double q = (1 - Math.sqrt(snr / (1 + snr))) / 2;
        Chain chain = resolver.chain(
                new ChainSpec("uncoded:n=1", "", "ofdm:mapper=(bpsk),estimator=(perfect)", FLAT + 2, List.of(), ""),
                "rare");
        try (ChainWorker worker = chain.newWorker()) {
            double estimate = IntStream.range(0, 8)
                    .mapToDouble(number -> new Batch.Estimate(new Point(Axis.ESN0, 41.4, 1), number, 1)
                            .runOn(chain, worker)
                            .figures()
                            .get(Replica.BLER))
                    .average()
                    .orElseThrow();
            assertThat(estimate).isCloseTo(q * q * (3 - 2 * q), withinPercentage(35));
        }
    }

    private List<Double> rates(String settings) {
        return Run.toEnd(Experiment.parse(settings + "\nerrors: 0\nframes: 1280"), catalogue).stream()
                .map(series -> series.points().get(0).bler())
                .toList();
    }

    @Test
    void worksWithHarqLoopsSweepsAndSilence() {
        List<Double> harq = rates(
                "code: 'nr-sch:mcs=12,rb=1,symbols=4,layers=2'\nchannel: tdl\nesn0: 8\nchains: [{label: once}, {label: twice, harq: 'incremental:rounds=2'}]");
        assertThat(harq.get(1)).isBetween(0.001, harq.get(0) / 3);
        List<Double> loop = rates(
                "code: 'conv:k=62,generators=7+5,termination=zero'\ndecoder: iterative\nstage: interleaver\nchannel: tdl\nesn0: 9\nvary: decoder.passes=1,4\nmodulator: 'ofdm:mapper=(constellation:points="
                        + Linklab.ROOT.resolve("examples/data/set-partitioned-16qam.txt") + ")'");
        assertThat(loop.get(1)).isLessThan(loop.get(0) * 0.75);
        assertThat(rates("code: dp-128-64\nchannel: tdl\nesn0: 2\nvary: channel.rx=4,2,1"))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(rates("code: 'ca-polar:n=64,k=20,crc=crc6'\ndecoder: sc\nchannel: tdl\nnoise-only: true")
                        .get(0))
                .isBetween(0.005, 0.03);
    }

    /** Q(1) is the bit error rate of QPSK at 0 dB. Each of two layers has half the energy, and an antenna of its own. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 3.0103"})
    void inPlainNoiseItIsItsMapper(int layers, double snr) {
        Chain chain = chain("uncoded:n=100", "", "ofdm:estimator=(perfect),layers=" + layers, "awgn");
        requireNear(batches(chain, snr, 640), ber(chain), 0.158655, 0, "ber");
    }
}
