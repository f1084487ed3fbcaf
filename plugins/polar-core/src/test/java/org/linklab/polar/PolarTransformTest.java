package org.linklab.polar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolarTransformTest {
    /** G has a 1 wherever the row's number has all the binary digits of the column's. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048})
    void isTheProductWithGAndLeavesLaterWordsAlone(int length) {
        long[] u = new SplittableRandom(length).longs(length + 3L).toArray();
        long[] expected = u.clone();
        Arrays.setAll(
                expected,
                column -> column >= length
                        ? u[column]
                        : IntStream.range(0, length)
                                .filter(row -> (row & column) == column)
                                .mapToLong(row -> u[row])
                                .reduce(0, (a, b) -> a ^ b));
        PolarTransform.apply(u, length);
        assertThat(u).isEqualTo(expected);
    }
}
