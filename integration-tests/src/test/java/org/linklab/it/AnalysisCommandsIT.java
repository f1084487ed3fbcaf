package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands bounds, spectrum and report, from the packaged program. */
class AnalysisCommandsIT {
    @TempDir
    Path folder;

    private Linklab.Result linklab(String line) {
        return Linklab.brief(folder).run(line.split(" ", -1));
    }

    /** 1.18195e-5 is from a separate program. */
    @Test
    void boundsPrintsWhatIsInRangeAndNamesTheRest() {
        Linklab.Result result = linklab(
                        "bounds --n 128 --k 64 --ebn0 3,60 --bound meta_converse --format csv --plot b.pdf")
                .succeeded();
        assertThat(result.csv())
                .singleElement()
                .satisfies(row ->
                        assertThat(Double.parseDouble(row.get("bler"))).isCloseTo(1.18195e-5, withinPercentage(0.1)));
        assertThat(result.err()).contains("out of its method's range at ebn0 60");
        assertThat(folder.resolve("b.pdf")).isNotEmptyFile();
        assertThat(linklab("bounds --n 8 --k 9 --ebn0 1").refused()).contains("k is 9");
    }

    @Test
    void spectrumCountsRefusesAndMarksWhatWasStopped() {
        assertThat(linklab("spectrum --code dp-128-64 --min-distance --format csv")
                        .succeeded()
                        .out())
                .isEqualTo("weight,count\n0,1\n8,16\n");
        assertThat(linklab("spectrum --code dp-128-64").refused()).contains("--max-weight");
        Linklab.Result stopped = linklab("spectrum --code dp-128-64 --max-weight 28 --time 0.1s");
        assertThat(stopped.out()).contains("lower bound");
        assertThat(stopped.status()).isEqualTo(1);
    }

    @Test
    void reportMergesRunsAndCurvesAndOverwritesNothingElse() throws IOException {
        linklab("run --code dp-32-11 --decoder scl:list=1 --decoder scl:list=4 --ebn0 1:1:4 --errors 50 --out a")
                .succeeded();
        Files.writeString(folder.resolve("theirs.csv"), "Eb/N0;FER\n1;0,1\n3;0,001\n");
        List<Map<String, String>> rows = linklab("report a theirs.csv --target 1e-2 --cost --out r --format csv")
                .succeeded()
                .csv();
        assertThat(rows).hasSize(3);
        assertThat(Double.parseDouble(rows.get(1).get("gap_to_meta_converse"))).isBetween(0.3, 1.5);
        assertThat(rows.get(2)).containsEntry("label", "theirs").containsEntry("ebn0_db", "2.000");
        assertThat(folder.resolve("r").toFile().list())
                .contains("bler.tex", "bler.pdf", "cost.png", "report.html", "targets.csv");
        assertThat(linklab("report theirs.csv --out r").refused()).contains("other results");
        assertThat(linklab("report theirs.csv --out a").refused()).contains("holds a run");
    }

    /** Eight uncoded bits fail about eight times as often as one. */
    @Test
    void aSmallProbabilityKeepsItsDigits() {
        String out = linklab("run --code uncoded:n=8 --channel bsc --crossover 1e-5 --find-bler 2e-4 --errors 400")
                .succeeded()
                .out();
        assertThat(out).containsPattern("2e-04 .* 2\\.[2-8]\\d\\de-05 +[1-3]\\.\\d{3}e-06");
    }
}
