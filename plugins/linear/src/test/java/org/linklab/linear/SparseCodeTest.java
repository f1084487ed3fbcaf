package org.linklab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.Spec;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.TextFile;

class SparseCodeTest {
    private static Code load(String text) {
        LinearFactory factory = new LinearFactory();
        return factory.create(Arguments.of(
                factory, Spec.parse("linear:parity=h.txt"), name -> new TextFile(name, text.replace('/', '\n'))));
    }

    /** With an even column weight, the rows are dependent. */
    private static SparseMatrix random(int rows, int columns, int weight) {
        Random random = new Random(rows);
        int[][] byColumn = new int[columns][];
        Arrays.setAll(
                byColumn,
                column -> random.ints(0, rows).distinct().limit(weight).toArray());
        return SparseMatrix.of(rows, byColumn).transposed();
    }

    private static void assertEncodesSolutions(Code code) {
        ParityChecks view = code.view(ParityChecks.class).orElseThrow();
        Bits messages = new Bits(code.messageBits());
        Bits word = new Bits(code.length());
        Encoder encoder = code.newEncoder();
        Random random = new Random(1);
        for (int block = 0; block < 2; block++) {
            Arrays.setAll(messages.words(), i -> random.nextLong());
            encoder.encode(messages, word);
            assertThat(Arrays.stream(view.messageColumns().orElseThrow())
                            .mapToLong(column -> word.words()[column])
                            .toArray())
                    .isEqualTo(messages.words());
            assertThat(IntStream.range(0, view.checkMatrix().rows())
                            .filter(row -> Arrays.stream(view.checkMatrix().row(row))
                                            .mapToLong(column -> word.words()[column])
                                            .reduce(0, (a, b) -> a ^ b)
                                    != 0))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"200,400,3", "300,400,4", "150,200,20", "40,30,2"})
    void theDimensionIsThatOfDenseElimination(int rows, int columns, int weight) {
        SparseMatrix checks = random(rows, columns, weight);
        Code code = new SparseCode("h", checks, IntStream.range(0, columns).toArray());
        assertThat(code.messageBits()).isEqualTo(checks.dense().dual().rows());
        assertEncodesSolutions(code);
    }

    @Test
    void aLongAlistIsEncodedAndGetsBeliefPropagation() {
        SparseMatrix checks = random(4500, 9000, 3);
        List<SparseMatrix> both = List.of(checks.transposed(), checks);
        StringBuilder text = new StringBuilder("9000 4500\n3 99\n");
        both.forEach(matrix -> text.append(Arrays.toString(IntStream.range(0, matrix.rows())
                        .map(row -> matrix.row(row).length)
                        .toArray()))
                .append('\n'));
        both.forEach(matrix -> IntStream.range(0, matrix.rows())
                .forEach(row -> text.append(Arrays.toString(Arrays.stream(matrix.row(row))
                                .map(one -> one + 1)
                                .toArray()))
                        .append('\n')));
        Code code = load(text.toString());
        assertThat(code.defaultDecoder()).isEqualTo("bp");
        assertThat(code.view(ParityChecks.class).orElseThrow().checkMatrix()).isEqualTo(checks);
        assertEncodesSolutions(code);
    }

    @Test
    void aQuasiCyclicFileShiftsToTheRightAndPunctures() {
        Code code = load("3 1 3//1 -1 5//1 1 0");
        ParityChecks view = code.view(ParityChecks.class).orElseThrow();
        assertThat(view.checkMatrix().dense()).isEqualTo(BitMatrix.of("010000001", "001000100", "100000010"));
        assertThat(view.sentColumns()).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(code.messageBits()).isEqualTo(6);
        assertEncodesSolutions(load("4 2 5/0 1 2 3/0 2 4 1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 3 3/1/1/1|columns first",
                "3 1 3/1 -1|cut short",
                "3 1 3/1 -2 0|a shift",
                "3 1 3/1 -1 0/1 0 1|never reach",
                "3 1 3/1 -1 0/1 2 1|a puncturing flag",
                "3 1 30000/1 1 1|from 1 to 21845"
            })
    void badQuasiCyclicFilesAreRefused(String text, String message) {
        assertThatThrownBy(() -> load(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
