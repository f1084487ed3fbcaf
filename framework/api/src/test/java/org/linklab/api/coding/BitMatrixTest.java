package org.linklab.api.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BitMatrixTest {
    private static final BitMatrix HAMMING = BitMatrix.of("1000110", "0100101", "0010011", "0001111");

    @Test
    void theDualOfASystematicGeneratorIsItsTextbookParityCheckMatrix() {
        assertThat(HAMMING.dual()).isEqualTo(BitMatrix.of("1101100", "1011010", "0111001"));
        assertThat(HAMMING.dual().dual().reduced()).isEqualTo(HAMMING);
    }

    @Test
    void encodingUnitMessagesGivesTheGeneratorBack() {
        assertThat(BitMatrix.generatorOf(LinearCode.of(HAMMING))).isEqualTo(HAMMING);
    }

    @Test
    void dependentRowsAreNoGenerator() {
        assertThatThrownBy(() -> LinearCode.of(BitMatrix.of("110", "011", "101")))
                .hasMessageContaining("3 rows but rank 2");
    }
}
