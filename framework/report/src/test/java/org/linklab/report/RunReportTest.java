package org.linklab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.CounterTally;
import org.linklab.kernel.chain.Tally;
import org.linklab.report.figure.Curves;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;
import org.w3c.dom.Document;

class RunReportTest {
    @TempDir
    Path folder;

    private final RunRecord run = SampleRuns.run(
            SampleRuns.AWKWARD,
            true,
            List.of(SampleRuns.series(SampleRuns.AWKWARD, 8, 0.3), SampleRuns.series("=1+1", 2, 0.8)));

    @Test
    void writesEveryFileAndLabelsStayText() throws Exception {
        assertThat(RunReport.write(run, SampleRuns.BOUNDS, folder)).isEmpty();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "results.csv", "report.html", "bler.svg", "bler.png", "bler.pdf", "bler.tex", "bler.csv");
        assertThat(Files.readString(folder.resolve("results.csv")))
                .startsWith("label,code,decoder,modulator,channel,n,k,x_name,x,frames,block_errors,bit_errors,bler,"
                        + "bler_low,bler_high,ber,seconds,stop_reason,")
                .contains("\n'=1+1,\"code:n=128,k=64\",scl:list=2,bpsk,awgn,128,64,ebn0_db,1,");
        assertThat(Files.readString(folder.resolve("report.html")))
                .doesNotContain("<script", "src=", "href=", "<b>")
                .contains("&lt;script&gt;", "gap_to_meta_converse", "linklab run &#39;a &lt;b&gt;.yaml&#39;");
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("bler.svg").toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>alert(1)</script> 50% & $x_1$ \u4e2d");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("bler.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("50% & $x_1$", "Eb/N0 (dB)");
        }
        BufferedImage png = ImageIO.read(folder.resolve("bler.png").toFile());
        assertThat(Arrays.stream(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth())))
                .contains(0xFF0063B2);
        assertThat(folder.resolve("bler.tex"))
                .content()
                .contains("\\textless{}script\\textgreater{}", "50\\% \\& \\$x\\_1\\$");
    }

    /** Run by the test below, in a Java of its own. */
    public static void main(String[] arguments) {
        RunReport.write(
                        SampleRuns.run("t", false, List.of(SampleRuns.series("a", 8, 0))),
                        SampleRuns.BOUNDS,
                        Path.of(arguments[0]))
                .forEach(System.out::println);
    }

    @Test
    void aJavaWithoutGraphicsOrFontsStillWritesTheTextFilesAndSaysSo() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.base,java.logging",
                        "-cp",
                        System.getProperty("java.class.path"),
                        RunReportTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("bler.png was not written", "use the SVG");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.toFile().list()).contains("results.csv", "bler.svg", "report.html");
    }

    /** With no error in n frames, the upper limit is 1 - 0.025^(1/n). */
    @Test
    void aPointWithoutErrorsIsAnUpperLimit() {
        Mark last = new Curves(Comparison.of(run, SampleRuns.BOUNDS), FigureRequest.USUAL)
                .entries()
                .get(0)
                .trace()
                .marks()
                .get(7);
        assertThat(last.upperLimit()).isTrue();
        assertThat(last.y()).isCloseTo(1 - Math.pow(0.025, 1 / 3e5), withinPercentage(1e-4));
        assertThat(ResultTable.of(run, Table.Format.TEXT).write(Table.Format.TEXT))
                .contains("<1.23e-05");
    }

    @Test
    void aRunWithNoPointsYetStillHasAReport() {
        Series first = run.series().get(0);
        RunReport.write(
                SampleRuns.run("", false, List.of(new Series("a", first.chain(), Axis.EBN0, 1, List.of(), "it threw"))),
                SampleRuns.BOUNDS,
                folder);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("a failed: it threw")
                .doesNotContain("NaN");
    }

    /** The meta-converse of (128,64) reaches 1e-3 at 2.26 dB; the made-up curve does at 2.9 dB. */
    @Test
    void givesTheGapToTheBoundAndNeverExtrapolates() {
        Table table = TargetTable.of(Comparison.of(run, SampleRuns.BOUNDS).with("", false, List.of(1e-3, 1e-9)));
        int gap = table.columns().indexOf("gap_to_meta_converse");
        assertThat(Double.parseDouble(table.rows().get(0).get(gap).toString())).isCloseTo(0.64, within(0.02));
        assertThat(table.rows().get(2).subList(2, gap + 1)).containsOnly("");
    }

    @Test
    void aCrossingBetweenPointsFarApartIsNoted() {
        ForeignCurve curve = new ForeignCurve(
                "sparse",
                "f",
                Axis.EBN0,
                List.of(
                        new ForeignCurve.Point(1, 0.3, 0, 0),
                        new ForeignCurve.Point(2, 0.03, 0, 0),
                        new ForeignCurve.Point(6, 1e-9, 0, 0)));
        Table table = TargetTable.of(
                Comparison.merge(Map.of(), List.of(curve), SampleRuns.BOUNDS).with("", false, List.of(0.1, 1e-5)));
        int note = table.columns().indexOf("note");
        assertThat(table.rows().get(0).get(note)).isEqualTo("");
        assertThat(table.rows().get(1).get(note)).asString().contains("too coarse; add a point at 4");
    }

    @Test
    void reportsHarqAndWork() {
        Tally tally = new Tally(
                100,
                5,
                9,
                5,
                0,
                List.of(20L, 5L),
                15_200,
                Map.of("work", new CounterTally(500, 16, List.of(0L, 0L, 99L, 0L, 1L))));
        Series series = new Series(
                "h",
                run.series().get(0).chain(),
                Axis.EBN0,
                1,
                List.of(new PointResult(0, tally, 1, 1, StopReason.FRAMES)),
                "");
        assertThat(ResultTable.of(SampleRuns.run("", false, List.of(series)), Table.Format.CSV)
                        .write(Table.Format.CSV))
                .contains("sigma,mean_channel_uses,throughput,bler_round_1,bler_round_2,mean_work,work_p99,work_max")
                .contains("0.0000,-3.0103,1.000000e+00,152.000,0.40000,2.000000e-01,5.000000e-02,5.0,4,16");
    }

    @Test
    void aCounterThatVariesAtOnePointIsShownAtAll() {
        List<PointResult> points = Stream.of(
                        new CounterTally(700, 7, List.of(0L, 0L, 0L, 100L)),
                        new CounterTally(450, 6, List.of(0L, 0L, 0L, 100L)))
                .map(counter -> new PointResult(
                        (double) counter.max(),
                        new Tally(100, 5, 9, 5, 0, List.of(), 0, Map.of("steps", counter)),
                        1,
                        1,
                        StopReason.FRAMES))
                .toList();
        Series series = new Series("s", run.series().get(0).chain(), Axis.EBN0, 1, points, "");
        assertThat(ResultTable.of(SampleRuns.run("", false, List.of(series)), Table.Format.TEXT)
                        .write(Table.Format.TEXT))
                .contains("4.500", "7.000");
    }

    @Test
    void listSizesOfOneCodeMakeOneLineOfCostOnWhichBriefTimesAreMarked() {
        Series slow = SampleRuns.series("slow", 64, 0.3);
        Plot plot = CostPlot.of("", Axis.EBN0, List.of(slow, SampleRuns.series("quick", 2, 0.8)), 1e-3);
        assertThat(plot.traces()).hasSize(1);
        assertThat(plot.traces().get(0).marks()).extracting(Mark::note).containsExactly("list=2, warm-up", "list=64");
        assertThat(plot.traces().get(0).marks().get(1).x()).isCloseTo(64, within(1e-9));
        assertThat(plot.figure().tex()).contains("{list=2, warm-up};", "{list=64};");
        assertThat(CostPlot.warning(plot).orElseThrow()).contains("marks 1 of its times");
        assertThat(CostPlot.warning(CostPlot.of("", Axis.EBN0, List.of(slow), 1e-3)))
                .isEmpty();
    }

    @Test
    void mergingKeepsEqualLabelsApartAndRefusesTwoAxes() {
        Comparison merged = Comparison.merge(new TreeMap<>(Map.of("a", run, "b", run)), List.of(), SampleRuns.BOUNDS);
        assertThat(merged.series()).extracting(Series::label).contains("=1+1 (a)", "=1+1 (b)");
        assertThat(merged.bounds()).isEqualTo(run.bounds());
        assertThatThrownBy(() -> Comparison.merge(
                        Map.of("a", run),
                        List.of(new ForeignCurve("f", "f.csv", Axis.ERASURE, List.of())),
                        SampleRuns.BOUNDS))
                .hasMessageContaining("f.csv is against Erasure probability");
    }

    @Test
    void theTableOfTargetsGivesTheSizeAndTheVariedParameters() {
        Series varied = run.series().get(0).labelled("s, code.k=64").varying(Map.of("code.k", "64"));
        Comparison comparison = Comparison.of(SampleRuns.run("", false, List.of(varied)), SampleRuns.BOUNDS)
                .with("", false, List.of(1e-3));
        assertThat(TargetTable.of(comparison, Table.Format.CSV).write(Table.Format.CSV))
                .contains("note,n,k,code.k\n")
                .endsWith(",128,64,64\n");
    }

    @Test
    void harqGetsARowForItsFirstRound() {
        List<PointResult> points = IntStream.range(0, 3)
                .mapToObj(x -> new PointResult(
                        x,
                        new Tally(10_000, 0, 0, 0, 0, List.of(1000L >> (2 * x), 0L), 2_000_000, Map.of()),
                        1,
                        1,
                        StopReason.FRAMES))
                .toList();
        ChainSpec spec = new ChainSpec("c", "d", "bpsk", "awgn", List.of(), "chase");
        Series series = new Series(
                "h", new ChainDescription(spec, spec, 128, 64, 128, List.of(), Map.of()), Axis.EBN0, 1, points, "");
        Table table = TargetTable.of(Comparison.of(SampleRuns.run("", false, List.of(series)), SampleRuns.BOUNDS)
                .with("", false, List.of(0.05)));
        assertThat(table.rows().get(1).subList(1, 3)).map(Object::toString).containsExactly("h, first round", "0.500");
    }

    @Test
    void aWideTableIsFoldedForTheTerminalAndLosesNoCell() {
        Table table = new Table(
                Stream.concat(Stream.of("label", "x"), IntStream.range(0, 30).mapToObj(c -> "column_" + c))
                        .toList());
        table.addRow(Stream.concat(
                        Stream.of("a".repeat(90), "1.5"), IntStream.range(0, 30).mapToObj(c -> "cell_" + c))
                .toList());
        String text = table.write(Table.Format.TEXT);
        assertThat(text.lines()).allMatch(line -> line.length() <= 120).startsWith("a".repeat(90));
        assertThat(text.lines().filter(line -> line.contains("cell_"))).allMatch(line -> line.startsWith("1.5"));
        assertThat(text.split("cell_", -1)).hasSize(31);
    }
}
