package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.analysis.compare.PairedRun;
import org.linklab.analysis.compare.Pairing;
import org.linklab.analysis.compare.Verdict;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.library.Row;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.testing.Prerequisites;

/** Sweeps, false alarms and paired comparisons, against values that are known. */
class StudiesIT extends InstalledPlugins {
    private static List<Row> run(String experiment, Path folder) {
        System.setProperty("linklab.home", Linklab.HOME.toString());
        try (org.linklab.library.Linklab linklab = org.linklab.library.Linklab.start()) {
            return linklab.run(experiment, folder);
        }
    }

    /** n uncoded bits have BLER 0.01 where Q(sqrt(2 Eb/N0)) = 1 - 0.99^(1/n): at 4.32, 6.60 and 8.12 dB for n = 1, 8 and 64. */
    @Test
    void aSweepOfUncodedFramesNeedsTheEbN0OfTheFormula(@TempDir Path folder) {
        Linklab linklab = Linklab.brief(folder);
        String sweep = "run --code uncoded --ebn0 5 --find-bler 1e-2 --errors 2000 --threads 1 --out r --vary code.n=";
        linklab.run((sweep + "1,8").split(" ")).succeeded();
        assertThat(linklab.run((sweep + "0,8,64 --y required --x code.n --style ieee").split(" "))
                        .succeeded()
                        .err())
                .contains("skipped uncoded, code.n=0", "going on from");
        assertThat(Csv.read(folder.resolve("r/results.csv")).stream()
                        .map(row -> row.get("code.n"))
                        .distinct())
                .containsExactly("1", "8", "64");
        List<Map<String, String>> rows = Csv.read(folder.resolve("r/required.csv"));
        assertThat(rows).extracting(row -> row.get("x")).containsExactly("1", "8", "64");
        double[] exact = {4.32, 6.60, 8.12};
        for (int i = 0; i < exact.length; i++) {
            assertThat(Double.parseDouble(rows.get(i).get("y"))).isCloseTo(exact[i], within(0.07));
        }
    }

    @Test
    void scAcceptsNoiseOnceInTwoToTheCrcBits(@TempDir Path folder) {
        List<Row> rows = run(
                "code: ca-polar:n=64,k=24\ndecoder: sc\nvary: code.crc=crc6,crc8\nnoise-only: on\nerrors: 2000",
                folder);
        assertThat(rows.get(0).number("false_alarm")).isCloseTo(1 / 64.0, withinPercentage(7));
        assertThat(rows.get(1).number("false_alarm")).isCloseTo(1 / 256.0, withinPercentage(7));
        assertThat(rows.get(1).text("bler")).isEmpty();
        assertThat(org.linklab.library.Linklab.read(folder)).hasToString(rows.toString());
        assertThat(folder.resolve("false-alarm.pdf")).exists();
    }

    @Test
    @Slow
    void aCodeRedesignedAtEachPointMatchesAff3ct(@TempDir Path folder) {
        List<Row> rows = run(
                "code: polar:n=128,k=96,profile=ga\ndecoder: sc\nvary: ebn0=2:1:5\nwith: code.design-ebn0=2:1:5\nerrors: 500",
                folder);
        assertThat(Csv.read(folder.resolve("bler.csv")))
                .hasSize(4)
                .extracting(row -> row.get("label"))
                .containsOnly("polar:n=128,k=96,profile=ga sc");
        Path file = Prerequisites.outsideFile("polar-decoders-fer.csv");
        for (Row row : rows) {
            Map<String, String> theirs = Csv.read(file).stream()
                    .filter(each -> each.get("curve").startsWith("Polar_N128_K96_SC")
                            && each.get("arithmetic").endsWith("float"))
                    .filter(each -> Double.parseDouble(each.get("ebn0_db")) == row.number("x"))
                    .findFirst()
                    .orElseThrow();
            // Three standard errors of the ratio of two rates with 500 errors each.
            assertThat(row.number("bler")).isCloseTo(Double.parseDouble(theirs.get("fer")), withinPercentage(19));
        }
    }

    /** On the BSC, n uncoded bits have BLER 1 - (1 - p)^n. With 39 bits against 40 the ratio is within the margin of 5%. */
    @ParameterizedTest
    @CsvSource({"4, 8, FIRST_BETTER", "40, 39, ALIKE"})
    @Slow
    void overManySeedsTheIntervalHoldsTheTrueRatio(int first, int second, Verdict usual) {
        Chain a = chain("uncoded:n=" + first, "", "", "bsc");
        Chain b = chain("uncoded:n=" + second, "", "", "bsc");
        double truth = (1 - Math.pow(0.98, first)) / (1 - Math.pow(0.98, second));
        try (LocalRunner runner = new LocalRunner(1, 120)) {
            List<Pairing> all = LongStream.range(0, 200)
                    .mapToObj(seed -> new PairedRun(runner, a, b, new Point(Axis.CROSSOVER, 0.02, seed), 0.2)
                            .run(1_000_000, any -> true))
                    .toList();
            assertThat(all.stream()
                            .filter(pairing -> pairing.low() <= truth && truth <= pairing.high())
                            .count())
                    .isGreaterThanOrEqualTo(186);
            assertThat(all.stream()
                            .filter(pairing -> Verdict.of(pairing) == usual)
                            .count())
                    .isGreaterThan(100);
            assertThat(all).allMatch(pairing -> pairing.frames() < 1_000_000);
        }
    }

    @Test
    void compareEndsAtTheSameFrameOnAnyThreadsAndCountsAsRunDoes(@TempDir Path folder) {
        Map<String, String> row = Linklab.in(folder)
                .run(
                        "compare --code dp-128-64 --decoder scl:list=2 --decoder scl:list=8 --ebn0 2 --threads 3 --format csv"
                                .split(" "))
                .succeeded()
                .csv()
                .get(0);
        assertThat(row.get("verdict")).startsWith("list=8 is better: list=2 has");
        Chain first = chain("dp-128-64", "scl:list=2", "", "");
        Point point = new Point(Axis.EBN0, 2, 1);
        try (LocalRunner runner = new LocalRunner(1, 120);
                ChainWorker worker = first.newWorker()) {
            Pairing pairing = new PairedRun(runner, first, chain("dp-128-64", "scl:list=8", "", ""), point, 0.1)
                    .run(1_000_000, any -> true);
            assertThat(row)
                    .containsEntry("frames", "" + pairing.frames())
                    .containsEntry("only_first", "" + pairing.onlyFirst());
            assertThat(worker.run(point, 0, pairing.frames(), Long.MAX_VALUE).blockErrors())
                    .isEqualTo(pairing.both() + pairing.onlyFirst());
        }
    }
}
