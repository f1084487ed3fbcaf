package org.linklab.nrpolar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.coding.BitMatrix;

class SmallBlockTest {
    /** Up to 6 bits it lies in a first-order Reed-Muller code. A separate program gave the other figures. */
    @ParameterizedTest
    @CsvSource({"3,16,3", "6,16,11", "7,12,11", "10,12,11", "11,10,17"})
    void distancesAndShortestLengthsAreTheKnownOnes(int bits, int distance, int shortest) {
        BitMatrix generator = BitMatrix.generatorOf(new SmallBlockFactory().create("nr-small:k=" + bits));
        assertThat(IntStream.range(1, 1 << bits)
                        .map(message -> Long.bitCount(IntStream.range(0, bits)
                                .mapToLong(row -> generator.packedRow(row)[0] * (message >> row & 1))
                                .reduce(0, (a, b) -> a ^ b)))
                        .min())
                .hasValue(distance);
        assertThatThrownBy(() -> new UciFactory().create("nr-uci:e=2,a=" + bits))
                .hasMessageContaining("e=" + shortest + " is the least");
        assertThat(BitMatrix.generatorOf(new UciFactory().create("nr-uci:e=64,a=" + bits))
                        .packedRow(bits - 1))
                .containsExactly(generator.packedRow(bits - 1)[0] * 0x1_0000_0001L);
    }
}
