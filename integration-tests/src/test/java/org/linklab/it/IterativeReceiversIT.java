package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.results.Series;
import org.linklab.testing.Prerequisites;

/** Loops and soft decoders against outside figures. With -Dlinklab.full=true, every row is simulated to many errors. */
class IterativeReceiversIT extends InstalledPlugins {
    private static final boolean FULL = Boolean.getBoolean("linklab.full");
    private static final String CODE = "conv:k=510,generators=7+5,termination=zero";
    private static final String PROAKIS_B = "isi:taps=[0.407,0.815,0.407]";

    private static Tally frames(Chain chain, Axis axis, double x, long frames) {
        try (ChainWorker worker = chain.newWorker()) {
            return worker.run(new Point(axis, x, 1), 0, frames, Long.MAX_VALUE);
        }
    }

    /** A separate program gave these over 2000 frames, with a new interleaver in each. */
    @ParameterizedTest
    @CsvSource({"1, 5.0e-2, 9.2e-2", "2, 5.4e-3, 1.2e-2", "4, 9.9e-4, 4.0e-4", "8, 8.6e-4, 2.7e-4"})
    void turboEqualisationAndIterativeDemappingGainWithEachPass(int passes, double equalised, double demapped) {
        requireBer(passes, "equaliser", PROAKIS_B, 4, equalised);
        requireBer(passes, "constellation:points=examples/data/set-partitioned-16qam.txt", "", 5, demapped);
    }

    /** The floor differs much from one interleaver to the next, so each block gets another. */
    private void requireBer(int passes, String modulator, String channel, double ebn0, double wanted) {
        int blocks = FULL ? 160 : 4 * passes;
        long errors = 0;
        for (int block = 0; block < blocks; block++) {
            try (ChainWorker worker = chain(
                            CODE, "iterative:passes=" + passes, modulator, channel, "interleaver:seed=" + block)
                    .newWorker()) {
                errors += worker.run(new Point(Axis.EBN0, ebn0, block), 0, Signal.FRAMES, Long.MAX_VALUE)
                        .bitErrors();
            }
        }
        double ber = errors / (510.0 * blocks * Signal.FRAMES);
        System.out.printf("%d passes: BER %.3g against %.3g%n", passes, ber, wanted);
        assertThat(ber).isCloseTo(wanted, withinPercentage(25));
    }

    /** AFF3CT's curves in floating point: the first row of each, or with the full test all that take under 100,000 frames. */
    @Test
    void scanAndBcjrGiveTheErrorRatesOfAff3ct() {
        Set<String> seen = new HashSet<>();
        for (Map<String, String> row : Csv.read(Prerequisites.outsideFile("quantised-fer.csv"))) {
            boolean scan = row.get("decoder").startsWith("SCAN");
            double frames = Double.parseDouble(row.get("frames").isEmpty() ? "0" : row.get("frames"));
            if (row.get("word").equals("float32")
                    && (scan || row.get("family").equals("rsc"))
                    && (seen.add(row.get("curve")) || (FULL && frames < 100_000))) {
                String x = row.get("ebn0_db");
                Chain chain = scan
                        ? chain(
                                "polar:n=2048,k=1723,systematic=on,profile=ga,design-ebn0=" + x,
                                "scan:iterations=" + row.get("iterations"),
                                "",
                                "")
                        : chain(
                                "conv:k=1024,generators=23+33,feedback=23,termination=zero",
                                "bcjr:rule=max-log",
                                "",
                                "");
                Tally tally = simulate(chain, Axis.EBN0, Double.parseDouble(x), FULL ? 500 : 300);
                double theirs = Double.parseDouble(row.get("frame_errors")) / frames;
                double error = Math.sqrt(theirs * (1 - theirs) * (1 / frames + 1.0 / tally.frames()));
                System.out.printf(
                        "%s at %s: %.3g against %.3g, %+.1f standard errors%n",
                        row.get("curve"), x, tally.bler(), theirs, (tally.bler() - theirs) / error);
                assertThat(tally.bler()).as("%s at %s", row.get("curve"), x).isCloseTo(theirs, within(4 * error));
            }
        }
        assertThat(seen).hasSize(5);
    }

    /** A separate quadrature gives each bit of 16-QAM 0.5445 bits at 6 dB with Gray labels, and 0.3677 with set partitioning. */
    @ParameterizedTest
    @CsvSource({
        "qam:order=16, 0.5445",
        "constellation:points=examples/data/set-partitioned-16qam.txt, 0.3677",
        "8psk, 0.6767"
    })
    void theProbeMeasuresTheBicmCapacity(String modulator, double information) {
        assertThat(frames(chain("uncoded:n=1200", "", modulator, "", "probe"), Axis.ESN0, 6, 2048)
                        .counters()
                        .get("information")
                        .mean())
                .isCloseTo(information, within(0.00125));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "conv:k=64,termination=zero,generators=7+5 | bcjr | 1111111111111102",
                "ccsds-ldpc:n=128 | bp:iterations=5 | 1111111111111102",
                "polar:n=128,k=64 | scan:iterations=1 | 12",
                "dp-128-64 | so-scl:list=2 | 12",
                "lte-turbo:k=40 | turbo:iterations=2 | 1111111111111102"
            })
    void everySoftDecoderGainsFromTheLoopThroughAllStages(String code, String inner, String pattern) {
        long[] errors = IntStream.of(1, 4)
                .mapToLong(passes -> frames(
                                chain(
                                        code,
                                        "iterative:inner=(" + inner + "),passes=" + passes,
                                        "equaliser",
                                        PROAKIS_B,
                                        "puncture:pattern=" + pattern,
                                        "scrambler",
                                        "interleaver",
                                        "quantiser:bits=8",
                                        "probe"),
                                Axis.EBN0,
                                6,
                                256)
                        .blockErrors())
                .toArray();
        assertThat(errors[1]).isLessThan(errors[0] * 3 / 4);
    }

    @Test
    void aLoopWorksUnderHarqInASweepAndWithEstimates() {
        String link =
                "code: 'conv:k=16,generators=7+5,termination=zero,crc=crc6'\ndecoder: iterative\nmodulator: equaliser\nchannel: '"
                        + PROAKIS_B + "'\nstage: interleaver\n";
        List<Series> harq = Run.toEnd(
                Experiment.parse(
                        link + "harq: chase:rounds=2\nvary: decoder.passes=1,4\nebn0: 3\nerrors: 0\nframes: 2000"),
                catalogue);
        assertThat(harq.get(1).points().get(0).bler())
                .isLessThan(harq.get(0).points().get(0).bler() / 2);

        Chain chain =
                resolver.chain(Experiment.parse(link + "ebn0: 7").plans().get(0).chain(), "rare");
        try (ChainWorker worker = chain.newWorker()) {
            double estimate = IntStream.range(0, 4)
                    .mapToDouble(number -> new Batch.Estimate(new Point(Axis.EBN0, 7, 1), number, 1)
                            .runOn(chain, worker)
                            .figures()
                            .get(Replica.BLER))
                    .average()
                    .orElseThrow();
            assertThat(estimate).isCloseTo(simulate(chain, Axis.EBN0, 7, 300).bler(), withinPercentage(35));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "iterative:inner=(viterbi) | '' | '' | needs soft output",
                "iterative | '' | bec | has no modulator",
                "bcjr | equaliser | awgn | side information 'taps'",
                "bcjr | '' | isi:taps=[1,1] | take a modulator that uses its taps"
            })
    void aLinkThatCannotWorkIsRefusedWithTheReason(String decoder, String modulator, String channel, String reason) {
        assertThatThrownBy(() -> chain(CODE, decoder, modulator, channel))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
