package org.linklab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.analysis.Replica;
import org.linklab.report.figure.FigureFiles;
import org.linklab.report.figure.Illustration;
import org.linklab.report.foreign.CurveFile;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.report.plot.Figure;
import org.linklab.report.plot.Look;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.report.plot.Trace;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

class FigureTest {
    @TempDir
    Path folder;

    private static Series swept(String family, int list, double shift) {
        return SampleRuns.series(family + ", decoder.list=" + list, list, shift)
                .varying(Map.of("decoder.list", "" + list));
    }

    private static Comparison of(Series... series) {
        return Comparison.of(SampleRuns.run("A title", false, List.of(series)), SampleRuns.BOUNDS);
    }

    private static final Comparison TWO =
            of(swept("A", 2, 0.8), swept("A", 8, 0.5), swept("B", 2, 0.6), swept("B", 8, 0.3));

    private static Illustration draw(Comparison comparison, String settings, String... hidden) {
        Map<String, String> values = new HashMap<>();
        Stream.of(settings.split(" ", -1))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> values.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));
        return new Illustration(comparison, new FigureRequest(values), List.of(hidden));
    }

    private static List<Trace> curves(Illustration figure, int panel) {
        return figure.figure().panels().get(panel).traces().stream()
                .filter(trace -> trace.style() == Trace.Style.CURVE)
                .toList();
    }

    @Test
    void colourFollowsTheFamilyAndDashesTheValueAlsoWhenOthersAreHidden() {
        assertThat(curves(draw(TWO, ""), 0))
                .extracting(Trace::look)
                .containsExactly(new Look(0, 0, 0), new Look(0, 0, 1), new Look(1, 1, 0), new Look(1, 1, 1));
        assertThat(curves(draw(TWO, "", "A, decoder.list=2", "A, decoder.list=8", "B, decoder.list=2"), 0))
                .extracting(Trace::look)
                .containsExactly(new Look(1, 1, 1));
    }

    @Test
    void defaultLegendsSayOnlyWhatDiffers() {
        assertThat(curves(draw(of(swept("code:n=128,k=64 scl", 2, 0.8), swept("code:n=128,k=64 scl", 8, 0.5)), ""), 0))
                .extracting(Trace::label)
                .containsExactly("list=2", "list=8");
        assertThat(curves(
                        draw(
                                of(
                                        SampleRuns.series("code:n=128,k=64 scl:list=2", 2, 0),
                                        SampleRuns.series("code:n=128,k=64 scl:list=8", 8, 0)),
                                ""),
                        0))
                .extracting(Trace::label)
                .containsExactly("list=2", "list=8");
    }

    @Test
    void panelsTakeTheirValueOutOfTheLabels() {
        Illustration figure = draw(
                of(SampleRuns.series("A, list 2", 2, 0), SampleRuns.series("A, list 8", 8, 0)), "panel=decoder.list");
        assertThat(figure.figure().panels()).extracting(Plot::title).containsExactly("list = 2", "list = 8");
        assertThat(curves(figure, 1))
                .extracting(Trace::label, Trace::look)
                .containsExactly(org.assertj.core.groups.Tuple.tuple("A", Look.of(0)));
    }

    /** The made-up curves reach 1e-3 at 2.6 dB plus their shift, and the meta-converse of (128,64) at 2.26 dB. */
    @Test
    void requiredAndGapAreReadAtTheTarget() {
        List<Mark> required =
                curves(draw(TWO, "y=required target=1e-3"), 0).get(1).marks();
        assertThat(required).extracting(Mark::x).containsExactly(2.0, 8.0);
        assertThat(required.get(1).y()).isCloseTo(2.9, within(0.02));
        Comparison unbounded = new Comparison(
                "",
                TWO.axis(),
                TWO.series(),
                List.of(),
                List.of(),
                false,
                List.of(1e-3),
                List.of(),
                List.of(),
                SampleRuns.BOUNDS);
        assertThat(curves(draw(unbounded, "y=gap"), 0).get(1).marks().get(1).y())
                .isCloseTo(0.64, within(0.02));
        assertThat(draw(TWO, "y=required target=1e-9").lack()).get().asString().contains("lacks 4 of 4");
    }

    @Test
    void aCurveFromAFileGetsItsGapWithItsSize() {
        ForeignCurve curve = new ForeignCurve(
                "f",
                "f.csv",
                Axis.EBN0,
                List.of(new ForeignCurve.Point(2, 1e-2, 0, 0), new ForeignCurve.Point(4, 1e-4, 0, 0)));
        Table table = TargetTable.of(Comparison.merge(Map.of(), List.of(curve.sized(128, 64)), SampleRuns.BOUNDS)
                .with("", false, List.of(1e-3)));
        assertThat(Double.parseDouble(table.rows()
                        .get(0)
                        .get(table.columns().indexOf("gap_to_meta_converse"))
                        .toString()))
                .isCloseTo(0.74, within(0.01));
    }

    private static Series withEstimate() {
        Series counted = swept("A", 8, 0.5);
        PointResult last = counted.points().get(7);
        Estimation rare =
                new Estimation(Estimation.RARE, Collections.nCopies(20, Map.of(Replica.BLER, 1e-8)), Map.of());
        List<PointResult> points = new ArrayList<>(counted.points().subList(0, 6));
        points.add(new PointResult(last.x(), last.tally(), 1, 1, StopReason.PRECISION, rare));
        return new Series(counted.label(), counted.chain(), counted.axis(), 1, points, "", counted.varied(), false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y=bler", "y=required target=1e-6", "y=gap target=1e-6 style=ieee"})
    void anEstimateIsMarkedInEveryFormat(String settings) {
        Illustration figure = draw(of(withEstimate()), settings);
        assertThat(figure.table().write(Table.Format.CSV))
                .startsWith("label,x,y,y_low,y_high,method\n")
                .containsOnlyOnce(",rare\n");
        assertThat(figure.drawing().svg()).contains("Rings: estimated");
        assertThat(figure.figure().tex()).containsOnlyOnce("circle");
    }

    @Test
    void theIeeeStyleIsOneColumnOfEightPointTypeWithItsLegendInTheFrame() {
        String svg = draw(TWO, "style=ieee").drawing().svg();
        assertThat(svg)
                .contains("width=\"252pt\"")
                .containsPattern("font-size=\"8\"[^>]*>E<")
                .containsPattern("font-size=\"6.08\"[^>]*>b<");
        Function<String, Double> level = text -> Double.valueOf(Pattern.compile(" y=\"([\\d.]+)\"[^>]*>" + text + "<")
                .matcher(svg)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
        assertThat(level.apply("B, list=8")).isLessThan(level.apply("E") - 20);
        assertThat(draw(TWO, "style=ieee size=3x2.5in legend=below").drawing().svg())
                .contains("width=\"216pt\" height=\"180pt\"");
    }

    @Test
    void aUsersFileOfTheSameNameIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("ber.csv"), "mine");
        assertThat(FigureFiles.write(draw(TWO, "y=ber"), folder))
                .singleElement()
                .asString()
                .contains("left as it is");
        assertThat(folder.resolve("ber.csv")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#1 design",
                "% a",
                "// b",
                "| x | y",
                "Total",
                "x",
                "12",
                "=1+1",
                "'-a",
                "a,\"b\";\nc",
                "\u4e2d 5% \\x",
                "BER"
            })
    void whatIsWrittenIsReadBackWhole(String label) throws Exception {
        Series counted = SampleRuns.series("other", 2, 0);
        Series series = withEstimate().labelled(label).varying(Map.of());
        Comparison comparison = of(series, counted);
        Files.writeString(
                folder.resolve("results.csv"), ResultTable.full(comparison).write(Table.Format.CSV));
        for (String format : List.of("csv", "tex")) {
            Files.write(
                    folder.resolve("bler." + format),
                    draw(comparison, "legend=none").bytes(format));
        }
        for (String name : List.of("results.csv", "bler.csv", "bler.tex")) {
            List<ForeignCurve> curves = CurveFile.open(folder.resolve(name)).curves(Axis.ESN0, false, Assertions::fail);
            assertThat(curves).as(name).extracting(ForeignCurve::label).startsWith(label, "other");
            assertSamePoints(curves.get(0), series);
            assertSamePoints(curves.get(1), counted);
        }
    }

    private static void assertSamePoints(ForeignCurve curve, Series series) {
        assertThat(curve.axis()).isEqualTo(series.axis());
        assertThat(curve.points()).zipSatisfy(series.points(), (read, written) -> {
            assertThat(List.of(read.x(), read.estimated())).isEqualTo(List.of(written.x(), written.estimated()));
            assertThat(read.bler()).isCloseTo(written.bler(), within(1e-5 * written.bler()));
            Interval interval = read.interval().orElseThrow();
            assertThat(interval.low()).isCloseTo(written.interval().low(), within(1e-5 * interval.high()));
            assertThat(interval.high()).isCloseTo(written.interval().high(), within(1e-5 * interval.high()));
            if (!written.estimated()) {
                assertThat(read.evidence()).isEqualTo(written.tally().blockErrors());
            }
        });
    }

    @Test
    void theTableOfAnotherQuantityIsNoBlockErrorRate() throws Exception {
        Files.write(folder.resolve("mine.csv"), draw(TWO, "y=ber").bytes("csv"));
        List<String> warnings = new ArrayList<>();
        CurveFile.open(folder.resolve("mine.csv")).curves(Axis.EBN0, false, warnings::add);
        assertThat(warnings).singleElement().asString().contains("does not say what x and y are");
        Files.write(folder.resolve("mine.tex"), draw(TWO, "y=ber").bytes("tex"));
        assertThatThrownBy(() -> CurveFile.open(folder.resolve("mine.csv")).curves(Axis.EBN0, false, warnings::add))
                .hasMessageContaining("has Bit error rate against");
    }

    @Test
    void aLabelInAPicturePrintsItsOwnCharacters() {
        assertThat(draw(of(SampleRuns.series("a--b \"\u00ab\u00a5 \u0161?`", 2, 0)), "")
                        .figure()
                        .tex())
                .contains("a-\\kern0pt -b", "\\textquotedbl}", "\\guillemotleft}\\textyen{} \\v{s}?\\textasciigrave{}");
    }

    @Test
    void thePicturesCompileAndFitAColumn() throws Exception {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> new File(place, "pdflatex").canExecute());
        assumeTrue(installed || System.getenv("CI") != null, "this test needs pdflatex and pgfplots");
        Figure math = draw(
                        of(swept("$\\lambda_{\\max} = 2^7$ $\\relax$ $a_b_c$ 50%", 2, 0.8), withEstimate()),
                        "style=ieee math=on ylim=1e-9,1")
                .figure();
        assertThat(math.tex()).contains("$\\lambda_{\\max} = 2^7$ \\$\\textbackslash{}relax\\$", "$E_b/N_0$");
        List<Figure> figures = List.of(
                math,
                draw(TWO, "style=ieee y=required x=decoder.list target=1e-3").figure(),
                draw(
                                of(
                                        swept(SampleRuns.AWKWARD + " \u00e9\u03c3---\"\u00ab\u00a5\u0161~^\\", 2, 0.8),
                                        swept("B", 8, 0)),
                                "panel=decoder.list size=8.8cm xlim=2,3")
                        .figure());
        Files.writeString(
                folder.resolve("paper.tex"),
                figures.stream()
                        .map(figure -> "\\noindent" + figure.tex() + "\\newpage\n")
                        .collect(Collectors.joining(
                                "",
                                "\\documentclass{article}\\usepackage{pgfplots}\\pgfplotsset{compat=1.16}\\textwidth=252pt\\begin{document}\n",
                                "\\end{document}\n")));
        Process tex = new ProcessBuilder(
                        "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(tex.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tex.waitFor()).as(log).isZero();
        assertThat(log).doesNotContain("Overfull \\hbox");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("paper.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(figures.size());
        }
    }
}
