package org.linklab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Spec;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.InputFile;

/** The binary files were written by NumPy and SciPy. */
class SparseFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources");

    /** The file h.txt has the given text, in which a slash ends a line. */
    private static Arguments parity(String values, String text) {
        return Arguments.from(
                new LinearFactory(),
                Spec.parse("linear:parity=" + values),
                name -> name.equals("h.txt")
                        ? new InputFile(name, text.replace('/', '\n').getBytes(StandardCharsets.UTF_8))
                        : InputFile.read(FOLDER, name));
    }

    private static SparseMatrix checks(Arguments arguments) {
        return new LinearFactory()
                .create(arguments)
                .view(ParityChecks.class)
                .orElseThrow()
                .checkMatrix();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dashes.qc",
                "sparse.npz",
                "csc.npz",
                "coo.npz",
                "named.npz",
                "struct.mat",
                "base.txt,lifting=24",
                "named.npz,variable=base,lifting=24",
                "struct.mat,variable=code.B,lifting=24",
                "scaled.qc,lifting=24",
                "unscaled.qc,rescale=96",
                "row-lists.txt,indices-from=1"
            })
    void everyWayOfSavingTheChecksGivesTheSameOnes(String values) {
        Arguments arguments = parity(values, "");
        assertThat(checks(arguments)).isEqualTo(checks(parity("scaled.qc", "")));
        assertThat(arguments.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 -1 2/1 1 -",
                "0;-1;2/1;1;\u2013",
                "B = [0 -1 2; 1 1 -1];",
                "B = [0 -1 .../ 2/ 1 1 -1]",
                "[[0, -1, 2], [1, 1, -1]]",
                "array([[0, -1,/ 2],/ [1, 1, -1]], dtype=int16)",
                "{{0,-1,2},/{1,1,-1}};",
                "0 & -- & 2 \\\\/1 & 1 & --",
                "0.0e+00 -1.0e+00 2.0e+00/1.0 1.0 -1.0",
                "3 2 7/0 -1 2/1 1 -1"
            })
    void aBaseMatrixIsReadAsPeopleWriteIt(String text) {
        assertThat(checks(parity("h.txt,lifting=3", text))).isEqualTo(SparseMatrix.of(9, new int[][] {
            {0, 8}, {1, 6}, {2, 7}, {1, 4}, {2, 5}, {0, 3}
        }));
    }

    @Test
    void shiftsBeyondTheBlockKeepTheirReadingAndWarn() {
        Arguments bare = parity("unscaled.qc", "");
        Arguments confirmed = parity("unscaled.qc,rescale=off", "");
        assertThat(checks(bare)).isEqualTo(checks(confirmed));
        assertThat(checks(bare).row(0)).startsWith(91 % 24, 48 + 37 % 24);
        assertThat(bare.warnings()).singleElement().asString().contains("modulo Z = 24", "rescale=96");
        assertThat(confirmed.warnings()).isEmpty();
    }

    @Test
    void aProtographIsNotTakenForShiftsInSilence() {
        Arguments arguments = parity("h.txt,lifting=8", "1 1 0 1/0 1 1 1");
        checks(arguments);
        assertThat(arguments.warnings()).singleElement().asString().contains("write -1");
    }

    @Test
    void aLongMatrixIsKeptSparseInEveryFormat() {
        SparseMatrix checks = checks(parity("long.mat", ""));
        assertThat(checks.row(3))
                .isEqualTo(IntStream.range(0, 820).map(i -> 10 * i + 3).toArray());
        assertThat(checks(parity("h.txt", "%%MatrixMarket matrix coordinate pattern general/1 9000 2/1 1/1 9000"))
                        .row(0))
                .containsExactly(0, 8999);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "row-lists.txt||add indices-from=1",
                "base.txt||add lifting=Z",
                "h.txt|0 2/1 2 3/0 3|indices-from=0",
                "h.txt|1 2 4/2 3 5/1 3 6|indices-from=1",
                "named.npz,variable=base||lifting=Z",
                "h.txt,indices-from=1|0 2/1 2 3|before the first position",
                "h.txt,indices-from=0|0 2 2/1 3|given twice",
                "h.txt,lifting=4|0 1 2 3/1 2 3|row 2 has 3 entries",
                "h.txt,lifting=4|0,,2,3/1,2,,3|has empty cells",
                "h.txt,lifting=4|0,1,2,/,1,2,3|has empty cells",
                "h.txt,lifting=30000|0 1 2 3|lifting=16384 or less",
                "unscaled.qc,rescale=48||not written for Z = 48",
                "sparse.npz,rescale=96||is for shifts",
                "sparse.npz,variable=H||has no name",
                "struct.mat,variable=X||one of code.H, code.B"
            })
    void theAdviceFitsTheFile(String values, String text, String message) {
        assertThatThrownBy(() -> checks(parity(values, String.valueOf(text))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparse.npz", "named.npz", "struct.mat"})
    void aFileThatIsCutAnywhereIsRefused(String name) {
        byte[] whole = InputFile.read(FOLDER, name).bytes();
        for (int length = 8; length < whole.length - 22; length += 7) {
            InputFile cut = new InputFile(name, Arrays.copyOf(whole, length));
            assertThatThrownBy(() ->
                            checks(Arguments.from(new LinearFactory(), Spec.parse("linear:parity=h"), any -> cut)))
                    .isInstanceOf(BadInputException.class);
        }
    }
}
