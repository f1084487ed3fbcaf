package org.linklab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Spec;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Exports;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.TextFile;
import org.linklab.testing.Prerequisites;

class CodeFilesTest {
    private static final BitMatrix SMALL = BitMatrix.of("1101", "0110");
    private static final String ALIST = "4 2\n2 3\n1 2 1 1\n3 2\n1 0\n1 2\n2 0\n1 0\n1 2 4\n2 3 0\n";
    /** u3, u5 and u7 are free, and u6 = u3 + u5. */
    private static final String CONSTRAINTS = "3 3 5 6\n1 0\n1 4\n1 2\n1 1\n";

    private static final List<String> MATRICES = List.of(
            "1 1 0 1 \n0 1 1 0",
            "\ufeff# G\r\n1;1;0;1\r\n\r\n0;1;1;0\r\n",
            "1101\n0110\n",
            "1,1,0,1\n0,1,1,0\n,,,\n",
            "1.000000e+00\t1.0\t0.0\t1\n0 1 1 0\n",
            "G = [1 1 0 1; 0 1 1 0];",
            "G = [1, 1, 0, 1;\n 0, 1, 1, 0]",
            "array([[1, 1,\n 0, 1],\n [0, 1, 1, 0]], dtype=uint8)",
            "[[1 1 0 1]\n [0 1 1 0]]",
            "[4, 2, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 1\n  0 1]\n[0 1\n  1 0]\n",
            "gap> Display(G);\n 1 1 . 1\n . 1 1 .\n",
            "[ [ Z(2)^0, Z(2)^0, 0*Z(2),\n Z(2)^0 ], [ 0*Z(2), Z(2)^0, Z(2)^0, 0*Z(2) ] ]",
            "[1 1|0 1]\n[---+---]\n[0 1|1 0]\n",
            "G =\n\n 2\u00d74 logical array\n\n Columns 1 through 3\n\n 1 1 0\n 0 1 1\n\n Column 4\n\n 1\n 0\n",
            "G = [1 1 ...\n 0 1; 0 1 1 0];",
            "%%MatrixMarket matrix coordinate pattern general\n2 4 5\n1 1\n1 2\n1 4\n2 2\n2 3\n",
            "%%MatrixMarket matrix array real general\n2 4\n1\n0\n1\n1\n0\n1\n1\n0\n",
            ALIST,
            "# sizes\n" + ALIST.replace(" 0", ""));

    private static Code load(String key, String name, String text) {
        LinearFactory factory = new LinearFactory();
        return factory.create(Arguments.of(
                factory,
                Spec.parse("linear:" + key + "=" + name),
                file -> TextFile.of(file, text.getBytes(StandardCharsets.UTF_8))));
    }

    private static BitMatrix generator(String key, String text) {
        return ((LinearCode) load(key, "code.txt", text)).generator();
    }

    @Test
    void everyWayOfWritingAMatrixGivesTheSameOne() {
        MATRICES.forEach(
                text -> assertThat(generator("generator", text)).as(text).isEqualTo(SMALL));
    }

    private static Arguments saved(String values) {
        return Arguments.from(
                new LinearFactory(),
                Spec.parse("linear:" + values),
                name -> InputFile.read(Path.of("src/test/resources"), name));
    }

    /** The files were written by Octave and NumPy. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "v6.mat",
                "sparse-v7.mat",
                "several.mat",
                "several.mat,variable=T,transposed=on",
                "bool.npy",
                "by-column.npy"
            })
    void readsBinaryFiles(String file) {
        assertThat(((LinearCode) new LinearFactory().create(saved("generator=" + file))).generator())
                .isEqualTo(SMALL);
    }

    @Test
    void aCompressedMatrixWithAWrongChecksumIsRefused() {
        byte[] bytes =
                InputFile.read(Path.of("src/test/resources"), "sparse-v7.mat").bytes();
        bytes[bytes.length - 1] ^= 1;
        assertThatThrownBy(() -> SavedMatrix.read(bytes, Optional.empty(), false, warning -> {}))
                .hasMessageContaining("damaged");
    }

    @Test
    void aTallMatrixKeepsItsReadingAndWarns() {
        Arguments arguments = saved("generator=several.mat,variable=T");
        assertThat(new LinearFactory().create(arguments).length()).isEqualTo(2);
        assertThat(arguments.warnings()).singleElement().asString().contains("transposed=on");
    }

    @Test
    void parityChecksStayAsTheyWereGiven() {
        Code code = load("parity", "h.txt", "1101\n0110\n1011\n");
        ParityChecks checks = code.view(ParityChecks.class).orElseThrow();
        assertThat(checks.checkMatrix().dense()).isEqualTo(BitMatrix.of("1101", "0110", "1011"));
        assertThat(((LinearCode) code).generator()).isEqualTo(BitMatrix.of("1110", "1001"));
        assertThat(checks.messageColumns().orElseThrow()).containsExactly(2, 3);
    }

    @Test
    void dependentRowsAreDropped() {
        String deficient = "1101\n0000\n0110\n1011\n";
        assertThat(generator("generator", deficient)).isEqualTo(SMALL);
        assertThat(generator("parity", deficient).reduced()).isEqualTo(BitMatrix.of("1001", "0111"));
    }

    /** Rows 3 + 6, 5 + 6 and 7 of the transform of length 8. */
    @ParameterizedTest
    @ValueSource(strings = {"3 3 4 8 0 0\n", "3 3 4 8\n", "8 3 4 3 0 0\nArikan A arikan\n"})
    void readsEachHeaderOfASubcode(String header) {
        assertThat(generator("subcode", header + CONSTRAINTS))
                .isEqualTo(BitMatrix.of("01011010", "01100110", "11111111"));
    }

    @Test
    void aShortenedAndPuncturedSubcodeSurvivesItsOwnExport() {
        Code code = load("subcode", "a.mpec", "3 2 0 6 1 1\n7\n0\n1 7\n" + CONSTRAINTS);
        assertThat(((LinearCode) code).generator()).isEqualTo(BitMatrix.of("101101", "110011"));
        assertThat(generator("subcode", ((Exports) code).export("mpec"))).isEqualTo(((LinearCode) code).generator());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "generator|1 0 1/1 0|line 2: this row has 2 entries",
                "generator|2 4/1 0 1 1/0 1 1 0|line 1: '2' is not 0 or 1",
                "generator|10 10 1/0 1 1|'10' is not 0 or 1",
                "generator|[[1 0 ... 0 1]/ .../ [0 1 ... 1 1]]|'...' is not 0 or 1",
                "generator|Columns 1 through 2/1 0/0 1/Column 3/1|lacks entries",
                "generator|[4, 2, 2] Linear Code over GF(2)/[1 1 0 1]|asks for 2 rows",
                "generator|0 0/0 0|no ones",
                "parity|1 0/0 1|is it a generator",
                "parity|4 2/2 3/1 2 1 1/3 2/1/1 2/2/1/1 2 3/2 3|row 1 does not have",
                "parity|4 2/2 3/1 2 1 1/3 2/1/1 2|cut short",
                "parity|90000 2/2 3|from 1 to 65536",
                "generator|9000 2/2 3|from 1 to 8192",
                "subcode|2 2 0 4/1 0/1 0|frozen twice",
                "subcode|2 2 0 4/1 0/2 2 1|must increase",
                "subcode|2 2 0 3 1 0/3/1 0/1 1|do not keep it at zero",
                "subcode|2 2 0 3 1 1/3 2|does not add up"
            })
    void aFaultIsNamedWithItsPlace(String key, String text, String message) {
        assertThatThrownBy(() -> generator(key, text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyDamageGivesACodeOfFullRankOrAClearError() {
        Random random = new Random(4);
        String alphabet = "01234789 \n,;[]-#A.";
        int accepted = 0;
        for (int trial = 0; trial < 6000; trial++) {
            String key = List.of("generator", "parity", "subcode").get(trial % 3);
            StringBuilder text = new StringBuilder(
                    key.equals("subcode")
                            ? "3 2 0 6 1 1\n7\n0\n1 7\n" + CONSTRAINTS
                            : MATRICES.get(trial % MATRICES.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            try {
                BitMatrix generator = generator(key, text.toString());
                assertThat(generator.reduced().rows()).isPositive().isEqualTo(generator.rows());
                accepted++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("code.txt");
            }
        }
        assertThat(accepted).isBetween(100, 5000);
    }

    private static Code sample(String key, String name) {
        Path folder = Prerequisites.outsideFile("codes/" + name).getParent();
        return load(key, name, TextFile.read(folder, name).text());
    }

    @ParameterizedTest
    @CsvSource({
        "CCSDS_N128_K64.alist,128,64",
        "LDPC_N49_K24.alist,49,24",
        "DEBUG_6_3.alist,6,3",
        "BCH_N31_K16.txt,31,16",
        "POLAR_N64_K32.txt,64,32",
        "POLAR_N128_K64.txt,128,64"
    })
    void realFilesHaveTheDimensionsInTheirNames(String name, int n, int k) {
        Code code = sample("parity", name);
        assertThat(List.of(code.length(), code.messageBits())).containsExactly(n, k);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain_polar", "subcode"})
    void aLargerKernelIsRefusedByName(String kind) {
        sample("parity", "DEBUG_6_3.alist");
        assertThatThrownBy(() -> sample("subcode", "1024_512_Trofimiuk32_342_" + kind + ".mpec"))
                .hasMessageContaining("(1024,512) code uses the kernel Trofimiuk32_342");
    }
}
