package org.linklab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

class ExtendedBchTest {
    /** The generator polynomials of the usual tables of BCH codes. */
    @ParameterizedTest
    @CsvSource({
        "16,7,721,6",
        "32,16,107657,8",
        "64,45,1701317,8",
        "128,64,1206534025570773100045,22",
        "256,239,267543,6"
    })
    void hasTheTabulatedPolynomial(int n, int k, String octal, String distance) {
        assertThat(new ExtendedBchFactory().create("ebch:n=" + n + ",k=" + k).properties())
                .containsEntry("generator polynomial (octal)", octal)
                .containsEntry("designed distance", distance);
    }

    /** The (32,16) code has the weights of RM(2,5): 620 words of weight 8, and none lighter. */
    @ParameterizedTest
    @ValueSource(strings = {"field", "cyclic"})
    void hasTheKnownLightestWords(String positions) {
        BitMatrix generator =
                ((LinearCode) new ExtendedBchFactory().create("ebch:n=32,k=16,positions=" + positions)).generator();
        int[] counts = new int[33];
        long word = 0;
        for (int message = 1; message < 1 << 16; message++) {
            word ^= generator.packedRow(Integer.numberOfTrailingZeros(message))[0];
            counts[Long.bitCount(word)]++;
        }
        assertThat(counts).startsWith(0, 0, 0, 0, 0, 0, 0, 0, 620, 0, 0, 0, 13888);
    }

    @Test
    void anotherDimensionGetsTheValidOnes() {
        assertThatThrownBy(() -> new ExtendedBchFactory().create("ebch:n=32,k=15"))
                .hasMessageContaining("1, 6, 11, 16, 21, 26, 31");
    }
}
