package org.linklab.report.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.InputFile;

/** The binary files were written by SciPy, NumPy, Octave, pandas, openpyxl and XlsxWriter. */
class CurveFileTest {
    private static final Path FOLDER = Path.of("src/test/resources/curves");
    private static final String CURVE = "1.0:0.3 2.0:0.04 3.0:0.002";

    private final List<String> warnings = new ArrayList<>();

    private List<ForeignCurve> file(String name) {
        return CurveFile.open(FOLDER.resolve(name)).curves(Axis.EBN0, false, warnings::add);
    }

    private List<ForeignCurve> bytes(byte[] bytes) {
        return new CurveFile("mine", new InputFile("mine", bytes), name -> InputFile.read(FOLDER, name))
                .curves(Axis.EBN0, false, warnings::add);
    }

    private List<ForeignCurve> text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String points(ForeignCurve curve) {
        return curve.points().stream()
                .map(point -> point.x() + ":" + (float) point.bler())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "curve.json",
                "curve.mat",
                "curve.npy",
                "curve.tex",
                "curve.xlsx",
                "curve-rows.txt",
                "m-struct.mat",
                "m-points.mat",
                "o-v7.mat",
                "n-rec.npy",
                "n-named.npz",
                "x-rows.xlsx"
            })
    void everyFormatGivesTheSameCurve(String name) {
        assertThat(file(name)).extracting(CurveFileTest::points).containsExactly(CURVE);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"ebn0\": [1, 2, 3, 4], \"ber\": [0.1, 0.01, 0, 0], \"fer\": [0.3, 0.04, 0.002, NaN]}",
                "{\"ebn0\": {\"0\": 1, \"1\": 2, \"2\": 3}, \"bler\": {\"0\": 0.3, \"1\": 0.04, \"2\": 0.002}}",
                "{\"0\": {\"ebn0\": 1, \"bler\": 0.3}, \"1\": {\"ebn0\": 2, \"bler\": 0.04}, \"2\": {\"ebn0\": 3, \"bler\": 0.002}}",
                "{\"columns\": [\"bler\", \"ebn0\"], \"index\": [0, 1, 2], \"data\": [[0.3, 1], [0.04, 2], [0.002, 3]]}",
                "{\"x\": 1, \"y\": 0.3}\n{\"x\": 2, \"y\": 0.04}\n{\"x\": 3, \"y\": 0.002}\n",
                "[{\"x\": 90, \"y\": 0.5, \"value\": [1, 0.3]}, {\"value\": [2, 0.04]}, {\"value\": [3, 0.002]}]",
                "EbN0 = 1:3; % dB\nBLER = [0.3 0.04 ...\n 0.002];\nBER = [0.1 0.01 0.001];\nsemilogy(EbN0, BLER)\n",
                "label,ebn0,bler\nX,1,0.3\nX,2,0.04\nX,3,0.002\n",
                "Title\nEb/N0 (dB);1;2;3\nBER;0,1;0,01;0,001\nFER;0,3;0,04;0,002\n",
                "Eb/N0 in dB: 1 2 3\nblock error rate: 0.3 0.04 0.002\n",
                """
# Eb/N0 || FRA | FE | FER || SIM_THR | ET/RT
1 || 100 | 30 | 3.00e-01 || 1.2 | 00h00'00
2 || 1000 | 40 | 4.00e-02
3 || 10000 | 20 | 2.00e-03 ||
""",
                "\\addplot table[row sep=\\\\, y index=2] {1 0 0.3\\\\ 2 0 0.04\\\\ 3 0 0.002\\\\};",
                "\\addplot[mark=*] table[x=b, y=a, col sep=semicolon] {\n a;b\n 0.3;1\n 0.04;2\n 0.002;3\n nan;4\n};"
            })
    void everyWayOfWritingItGivesTheSameCurve(String text) {
        assertThat(text(text)).extracting(CurveFileTest::points).containsExactly(CURVE);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "m-work.mat,bler_sc,blerSCL,1.0",
        "m-two.mat,fer_a,fer_b,2.0",
        "m-matrix.mat,m-matrix 1,m-matrix 2,1.0",
        "x-multi.xlsx,SC,SCL,1.0"
    })
    void eachCurveGetsItsOwnNameAndOperatingPoints(String name, String first, String second, String start) {
        List<ForeignCurve> curves = file(name);
        assertThat(curves).extracting(ForeignCurve::label).containsExactly(first, second);
        assertThat(points(curves.get(0))).isEqualTo(CURVE);
        assertThat(points(curves.get(1))).startsWith(start + ":0.2 ").endsWith(":1.0E-4");
    }

    @Test
    void aPaperGivesItsBlockErrorRatesAndNamesWhatWasLeftOut() {
        assertThat(file("figs/paper.tex"))
                .extracting(curve -> curve.label() + " " + points(curve))
                .containsExactly(
                        "SCL, L=8 [tal] " + CURVE,
                        "50% file " + CURVE,
                        "macro " + CURVE,
                        "dat 1.0:0.2 2.0:0.01",
                        "contents 1.0:0.5 2.0:0.05",
                        "shifted 4.01:0.5 5.01:0.05",
                        "math " + CURVE,
                        "FER SC 1.0:0.1");
        assertThat(warnings).hasSize(9).allMatch(warning -> warning.startsWith("left out: "));
        assertThat(String.join("\n", warnings))
                .contains(
                        "('Bound'): it is a formula",
                        "('filtered')",
                        "('outside'): there is no file",
                        "shows 'BER'",
                        "('x, y'): it may be a bit error rate",
                        "'List size'",
                        "--axis esn0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {"{\"a\":@{\"a\":@nesting", "a = [~@a = [~@limited to", "\\addplot coordinates {@(1,0.1)@limited to"
            })
    @Timeout(20)
    void textPastALimitIsRefusedQuickly(String start, String repeated, String message) {
        assertThatThrownBy(() -> text((start + repeated.repeat(200_000) + "}").replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLabelMayStartLikeAComment() {
        assertThat(text("label;ebn0;bler\n#1 design;1;0,1\n# measured in May\nA;1;0,2\n#A;2;0,9\n"))
                .extracting(curve -> curve.label() + " " + points(curve))
                .containsExactly("#1 design 1.0:0.1", "A 1.0:0.2");
        assertThat(warnings).isEmpty();
        assertThat(text("label,ebn0,bler\nA,1,0.2\n% old,1,0.1\n")).hasSize(2);
        assertThat(warnings).singleElement().asString().contains("line 3", "if they are comments");
    }

    @ParameterizedTest
    @CsvSource({
        "m-amb.mat,ebn0_a or ebn0_b",
        "m-ber.mat,no block error rates",
        "n-three.npy,3 x 3 matrix",
        "n-obj.npy,Python objects",
        "x-formula.xlsx,cell B2",
        "x-uncalc.xlsx,cell B2"
    })
    void aFileThatIsAmbiguousIsRefusedWithItsCause(String name, String message) {
        assertThatThrownBy(() -> file(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "ebn0 = [1 2];~bler = [3 1] * 1e-2;@not one plain list",
                "ebn0 = [1 2];~bler = [0.3 0.1];~bler = [0.2 0.1];@more than once",
                "ebn0 1 2 3~bler 0.3 0.04@has 2 values",
                "1 2 3~0.3 0.04 0.002@start each row with its heading",
                "[[0, 1], [0.3, 0.04]]@which row or column is which",
                "{\"snr\": [1, 2], \"bler\": [0.3, 0.1]}@give --axis",
                "{\"ebn0\": [1, 2,@not valid JSON",
                "# name: ebn0~1 2~# name: bler~0.3 0.04@Octave's own text format",
                "| Eb/N0 | BER | FER | time |~| 1 | 0.1 | 0.5@cut short",
                "# Eb/N0 || FRA | FE | FER || ET/RT~1 || 100 | 30@cut short",
                "\\addplot table {~snr ber~1 0.1~};@seems to be a bit error rate",
                "\\addplot coordinates {(1,0.1) (2,0.01@is not closed",
                "\\begin{axis}[xlabel=SNR,ylabel=FER]\\addplot coordinates {(1,0.1)};@give --axis",
                "%PDF-1.5@is a PDF"
            })
    void textThatIsAmbiguousIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> text(text.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"curve.json", "m-struct.mat", "n-rec.npy", "n-named.npz", "curve.xlsx", "figs/paper.tex"})
    void anyDamageGivesCurvesOrAClearError(String name) {
        Random random = new Random(3);
        byte[] alphabet = "{}[](),\\%=\n 019\"".getBytes(StandardCharsets.US_ASCII);
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = InputFile.read(FOLDER, name).bytes();
            random.ints(1 + trial % 3, 0, bytes.length).forEach(at -> bytes[at] = alphabet[at * 7 % alphabet.length]);
            try {
                assertThat(bytes(bytes))
                        .flatMap(ForeignCurve::points)
                        .allMatch(point -> point.bler() >= 0 && point.bler() <= 1);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("mine");
            }
        }
    }
}
