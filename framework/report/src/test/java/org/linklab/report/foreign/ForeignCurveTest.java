package org.linklab.report.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.TextFile;
import org.linklab.testing.Prerequisites;

class ForeignCurveTest {
    private static final List<ForeignCurve.Point> TWO =
            List.of(new ForeignCurve.Point(-1.5, 0.25, 0, 0), new ForeignCurve.Point(2, 1e-3, 0, 0));

    private static final List<String> FORMS = List.of(
            "ebn0,bler\n-1.5,0.25\n2,1e-3\n",
            "\ufeffEb/N0 (dB);FER\r\n-1,5;0,25\r\n;\r\n2;1,00E-03\r\n",
            "sep=;\nMy results 2024;\n\nEbN0;Block error rate\n\u22121,5 dB;25%\n2;0,1%",
            "# digitised\n2, 0.001\n-1.5, 0.25\n",
            "-1,5; 0,25\n2; 0,001\n",
            "-1,5 2,5e-1\n2,0 1,0e-3\n",
            "ebn0,bler\n-1.5,0.25\n2,1e-3\n2,0.001\n",
            "  -1.5   0.25\n   2\t 0.001\n\n".replace('\t', ' '),
            "x\ty\n-1.5\t0.25\n2\t0.001\n3\tNaN\n",
            "\"Es/N0\",\"Eb/N0\",\"BER\",\"BLER\"\n\"0\",\"-1,5\",\"0,01\",\"0,25\"\n\"3\",\"2\",\"0\",\"0,001\"\n",
            "Eb/N0,BER list 8,BLER list 8\n-1.5,0.1,0.25\n2,0,0.001\n",
            "Eb/N0 (dB)   FER    BER\n-1.5   0.25   0.05\n2   0.001   0.0004\n",
            "Eb / N0 in dB bit error rate block error rate\n-1.5 0.05 0.25\n2 0.0004 0.001\n",
            "Eb/N0\t\tBER\tFER\n-1.5\t0.05\t0.25\n2\t0.0004\t0.001\n",
            "# Eb/N0 [dB] BER FER\n-1.5 0.05 0.25\n2 0.0004 0.001\n",
            "My results\n# FER,ebn0\n0.25,-1.5\n0.001,2\n",
            "# FER of N 128 K 64\n-1.5 0.25\n2 0.001\n",
            "ebn0,bler,note\n-1.5,0.25,a; b\n2,0.001,a; c\n",
            "# BLER vs Eb/N0\n-1.5 0.25\n2 0.001\n",
            "Eb/N0;BER;BLER list 8\n(dB);-;(%)\n-1.5;0.05;25\n2;0;0.1\n",
            "ebn0,ber,ebn0,bler\n0,0.1,-1.5,0.25\n1,0.01,2,0.001\n",
            "ebn0,bler,iterations\n-1.5,0.25,12\n2,0.001,3\n",
            "| Eb/N0 | FER |\n|---|--:|\n| -1.5 | 0.25 |\n| 2 | 0.001 |\n",
            "# Eb/N0 || BER | FER\n -1.5 || 0.1 | 0.25\n 2 || 0 | 1e-3\n# End\n");

    private static List<ForeignCurve> read(String text) {
        return read("dir/mine.csv", text, false);
    }

    private static List<ForeignCurve> read(String name, String text, boolean assume) {
        return new CurveFile(
                        name,
                        new InputFile(name, text.getBytes(StandardCharsets.UTF_8)),
                        other -> InputFile.read(Path.of("none"), other))
                .curves(Axis.EBN0, assume, warning -> {});
    }

    @Test
    void everyWayOfSavingACurveGivesTheSamePoints() {
        for (String form : FORMS) {
            assertThat(read(form))
                    .as(form)
                    .singleElement()
                    .extracting(ForeignCurve::points)
                    .isEqualTo(TWO);
        }
    }

    @Test
    void readsSeveralCurvesInEachLayout() {
        for (String text : List.of(
                "Eb/N0,A,B\n-1.5,0.25,\n2,0.001,0.1\n",
                "A,Eb/N0,B,note\n0.25,-1.5,,checked\n0.001,2,0.1,\n",
                "label,ebn0,bler\nA,-1.5,0.25\nA\u00a0,2,0.001\nB,2,0.1\n",
                "A,,B,\nX,Y,X,Y\n-1.5,0.25,2,0.1\n2,0.001,,\n",
                "label,n,x_name,x,bler\nA,8,ebn0_db,-1.5,0.25\nB,8,ebn0_db,2,0.1\nA,8,ebn0_db,2,0.001\n",
                "ebn0,fer,who\n-1.5,0.25,A\n2,0.001,A\n0,0.001,B\n",
                "ebn0 (dB)  fer  decoder name\n-1.5  0.25  A\n2  0.001  A\n2  0.1  B\n",
                "ebn0,A,ebn0,B\n-1.5,0.25,0,0.3\n2,0.001,1,0.1\n",
                "decoder,ebn0_db,fer\nA,-1.5,0.25\nA,2,0.001\nB,2,0.1\n")) {
            assertThat(read(text)).as(text).extracting(ForeignCurve::label).containsExactly("A", "B");
            assertThat(read(text).get(0).points()).isEqualTo(TWO);
        }
    }

    @Test
    void aColumnOfNumbersMayNameTheCurves() {
        assertThat(read("ebn0,bler,list\n1,0.2,8\n2,0.002,8\n1.5,0.01,32\n2.5,0.0001,32\n"))
                .extracting(ForeignCurve::label)
                .containsExactly("list 8", "list 32");
    }

    @Test
    void sionnasTableGivesItsBlockCountsAndNotItsLinesOfProgress() {
        String table =
                "EbNo [dB] | BER | BLER | bit errors | num bits | block errors | num blocks | runtime [s] | status\n"
                        + "------------\n"
                        + "1.0 | 4e-02 | 1e-01 | 256 | 6400 | 10 | 100 | 0.1 |iter: 0/10\r"
                        + "1.0 | 5e-02 | 2e-01 | 3200 | 64000 | 200 | 1000 | 1.0 |reached max iterations\n";
        assertThat(read(table).get(0).points()).containsExactly(new ForeignCurve.Point(1, 0.2, 1000, 200));
    }

    @ParameterizedTest
    @CsvSource({"BEC,ERASURE", "BSC,CROSSOVER"})
    void aff3ctsChannelSaysWhatItsEventProbabilityIs(String channel, Axis axis) {
        assertThat(read("#  ** Type = " + channel + "\n# EP || BER | FER\n 0.4 || 0.01 | 0.1\n")
                        .get(0)
                        .axis())
                .isEqualTo(axis);
    }

    @Test
    void aResultsFileIsReadOnItsOwnAxisUnlessAnotherIsAskedFor() {
        String text = "label,x_name,x,bler,ebn0_db,esn0_db\nA,esn0_db,-2,0.1,1.01,-2\n";
        assertThat(read(text))
                .containsExactly(new ForeignCurve(
                        "A", "dir/mine.csv", Axis.ESN0, List.of(new ForeignCurve.Point(-2, 0.1, 0, 0))));
        assertThat(read("f", text, true))
                .containsExactly(
                        new ForeignCurve("A", "f", Axis.EBN0, List.of(new ForeignCurve.Point(1.01, 0.1, 0, 0))));
    }

    @Test
    void eachEstimateKeepsItsMarks() {
        assertThat(read("""
                        label,x_name,x,bler,method,doubt
                        A,ebn0_db,1,0.1,count,
                        B,ebn0_db,1,0.1,count,
                        B,ebn0_db,6,1e-9,rare,
                        C,ebn0_db,6,1e-9,rare,too few replicas
                        C,ebn0_db,7,1e-12,rare,
                        """))
                .flatMap(curve -> curve.points().stream()
                        .map(point -> curve.label() + " " + point.basis())
                        .toList())
                .containsExactly("A MEASURED", "B MEASURED", "B ESTIMATE", "C DOUBTFUL_ESTIMATE", "C ESTIMATE");
    }

    @Test
    void countsGiveTheRateAndMayHaveThousandsMarks() {
        assertThat(read("esn0;frames;errors\n1;10.000;5\n"))
                .containsExactly(new ForeignCurve(
                        "mine", "dir/mine.csv", Axis.ESN0, List.of(new ForeignCurve.Point(1, 5e-4, 10_000, 5))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SNR,BLER/1,0.1|give --axis",
                "ebn0,ber/1,0.1|no block error rates",
                "ebn0,bler//1,-2|line 3: -2 is no block error rate",
                "ebn0,bler/1,5,0,1|decimal commas",
                "1,5,0,1/2,5,0,01|not all are headed",
                "ebn0,bler/1,0.1/two,0.01|line 3: 'two' is not a number",
                "ebn0,bler/1,\"0.1|line 2: a quote",
                "ebn0,frames,errors/1,5,9|impossible",
                "label,ebn0,bler/a,1,0.1/Total,1,0.1|row of totals",
                "ebn0,bler/#REF!,0.1/2,0.01|line 2: '#REF!' is not a number",
                "ebn0,time,bler/1,8,0.1/1,32,0.05|line 3: 'mine' already has another value at 1",
                "ebn0,bler,esn0,bler/1,0.1,2,0.1|different quantities",
                "ebn0,frames,errors,fer/2,10000,900,1e-2|is not the rate 1e-2",
                "ebn0 my fer ber/1 0.2 0.05|cannot be matched",
                "ebn0 A B/1 0.2 0.1/2 0.01|cannot be matched",
                "EbN0, dB,FER,BER/1,0.2,0.05|cannot be matched",
                "# EbN0 BER/1 0.05/2 0.004|no block error rates",
                "ebn0,ber,speed/1,0.05,0.5|no block error rates",
                "ebn0,BLER (x1e-3)/1,0.5|seems to be scaled",
                "ebn0,frames,errors,ber/1,1000,640,1e-2|bits or of blocks",
                "ebn0,bler/1,0.2/2,0.002//1.5,0.0001/2.5,0.00001|several curves",
                "# FER vs SNR/1 0.1|give --axis",
                "nothing here|holds no curve"
            })
    void whatIsAmbiguousOrWrongIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyDamageGivesCurvesOrAClearError() {
        Random random = new Random(7);
        String alphabet = ",;\t\n \"|#%-.e0159xY/";
        int accepted = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder text = new StringBuilder(FORMS.get(trial % FORMS.size()));
            for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                String inserted = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
                text.replace(at, at + random.nextInt(4), inserted.repeat(random.nextInt(2)));
            }
            try {
                read(text.toString())
                        .forEach(curve -> assertThat(curve.points())
                                .allMatch(
                                        point -> point.bler() >= 0 && point.bler() <= 1 && Double.isFinite(point.x())));
                accepted++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("mine.csv");
            }
        }
        assertThat(accepted).isBetween(100, 900);
    }

    @Test
    void readsAReferenceFileOfAff3ct() {
        Path folder = Prerequisites.outsideFile("aff3ct-polar-1024-512-sc.txt").getParent();
        ForeignCurve curve = read(
                        "a.txt",
                        TextFile.read(folder, "aff3ct-polar-1024-512-sc.txt").text(),
                        false)
                .get(0);
        assertThat(curve.label()).startsWith("Polar (1024,512)");
        assertThat(curve.points()).hasSize(31).startsWith(new ForeignCurve.Point(1, 519 / 682.0, 682, 519));
    }
}
