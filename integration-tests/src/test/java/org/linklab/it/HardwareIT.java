package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.library.frames.Differences;
import org.linklab.library.frames.RunFrames;
import org.linklab.library.frames.VectorFolder;
import org.linklab.testing.Prerequisites;

/** The bit-true decoders against outside figures, and against a decoder in Verilog. */
class HardwareIT extends InstalledPlugins {
    private static final boolean FULL = Boolean.getBoolean("linklab.full");

    /** The first row of each of AFF3CT's curves that can be rebuilt, or with the full test all that take under 30,000 frames. */
    @Test
    void giveTheErrorRatesOfAff3ct() {
        Set<String> seen = new HashSet<>();
        for (Map<String, String> row : Csv.read(Prerequisites.outsideFile("quantised-fer.csv"))) {
            boolean sc = row.get("decoder").startsWith("SC ") && row.get("code").startsWith("GA");
            if (row.get("word").startsWith("int") && (sc || row.get("curve").contains("hlayered_OMS_i10_5G"))) {
                double frames = Double.parseDouble(row.get("frames"));
                if (seen.add(row.get("curve")) || (FULL && frames < 30_000)) {
                    requireAgreement(row, sc ? polar(row) : ldpc(row), frames);
                }
            }
        }
        assertThat(seen).hasSize(10);
    }

    private Chain polar(Map<String, String> row) {
        int internal =
                row.get("internal_limit").equals("63") ? 7 : row.get("word").equals("int8") ? 8 : 15;
        return chain(
                "polar:n=" + row.get("n") + ",k=" + row.get("k") + ",profile=ga,design-ebn0=" + row.get("ebn0_db"),
                "fixed-scl:list=1,internal-bits=" + internal
                        + (row.get("decoder").endsWith("FAST") ? ",nodes=parity" : ""),
                "",
                "");
    }

    private Chain ldpc(Map<String, String> row) {
        return chain(
                "nr-ldpc:k=" + row.get("k") + ",n=" + row.get("n"),
                "fixed-bp:llr-bits=10,fraction-bits=4,message-bits=16,total-bits=16,iterations=10,early-stop=off,give-up=off",
                "",
                "");
    }

    private static void requireAgreement(Map<String, String> row, Chain chain, double frames) {
        Tally tally = simulate(chain, Axis.EBN0, Double.parseDouble(row.get("ebn0_db")), 300);
        double theirs = Double.parseDouble(row.get("frame_errors")) / frames;
        double error = Math.sqrt(theirs * (1 - theirs) * (1 / frames + 1.0 / tally.frames()));
        System.out.printf(
                "%s at %s: %+.1f standard errors%n",
                row.get("curve"), row.get("ebn0_db"), (tally.bler() - theirs) / error);
        assertThat(tally.bler())
                .as("%s at %s", row.get("curve"), row.get("ebn0_db"))
                .isCloseTo(theirs, within(4 * error));
    }

    private String bench(Path folder, int internalBits) throws IOException, InterruptedException {
        Chain chain = chain(
                "polar:n=16,k=8,info=6+7+10+11+12+13+14+15",
                "fixed-scl:list=1,llr-bits=4,fraction-bits=1,internal-bits=" + internalBits,
                "",
                "");
        assertThat(new VectorFolder(folder)
                        .write(
                                new RunFrames(
                                        chain, new Point(Axis.EBN0, 0, 1), Long.MAX_VALUE / 2, 200, Optional.empty()),
                                true))
                .isEqualTo(200);
        assertThat(Files.readAllLines(folder.resolve("status.hex")))
                .hasSize(400)
                .allMatch(line -> line.equals("2") || line.startsWith("// frame"));
        Files.copy(Linklab.ROOT.resolve("integration-tests/src/test/resources/sc_bench.v"), folder.resolve("bench.v"));
        Process process = new ProcessBuilder("sh", "-c", "iverilog -g2005 -o bench bench.v && vvp -n bench")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    @Test
    void aDecoderInVerilogMatchesTheVectorsOfItsOwnWidthAlone(@TempDir Path folder)
            throws IOException, InterruptedException {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(each -> Files.isExecutable(Path.of(each, "iverilog")));
        assumeTrue(installed || System.getenv("CI") != null, "Icarus Verilog is not installed");
        assertThat(bench(folder.resolve("own"), 4)).isEqualTo("0 of 200 differ");
        assertThat(bench(folder.resolve("wider"), 8)).matches("[1-9]\\d* of 200 differ");
    }

    @Test
    void compareNamesTheFramesOnWhichTwoDecodersDiffer() {
        Point point = new Point(Axis.EBN0, 1, 1);
        Chain model = chain("dp-32-11", "fixed-scl:list=2,llr-bits=3", "", "");
        Differences found = new Differences();
        assertThat(found.search(
                        model,
                        chain("dp-32-11", "fixed-scl:list=2,llr-bits=3,plain=on", "", ""),
                        point,
                        200,
                        () -> true))
                .isEqualTo(200);
        assertThat(found.table().rows()).isEmpty();
        Chain exact = chain("dp-32-11", "scl:list=2", "", "");
        found.search(model, exact, point, 200, () -> true);
        try (ChainWorker a = model.newWorker();
                ChainWorker b = exact.newWorker()) {
            assertThat(found.table().rows().stream()
                            .mapToLong(row -> (row.get(3).equals("right") ? 0 : 1)
                                    - (row.get(4).equals("right") ? 0 : 1))
                            .sum())
                    .isPositive()
                    .isEqualTo(a.run(point, 0, 200, Long.MAX_VALUE).blockErrors()
                            - b.run(point, 0, 200, Long.MAX_VALUE).blockErrors());
        }
    }
}
