package org.linklab.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogSumTest {
    @Test
    void itAgreesWithTheLibrarysFunctions() {
        for (double x = 0; x < 50; x += 0.003) {
            assertThat(LogSum.of(1, 1 - x, true)).isCloseTo(Math.log(Math.exp(1) + Math.exp(1 - x)), within(1e-8));
        }
    }

    @Test
    void anImpossibleTermAddsNothing() {
        double never = Double.NEGATIVE_INFINITY;
        assertThat(LogSum.of(never, -3, true)).isEqualTo(-3);
        assertThat(LogSum.of(never, never, true)).isEqualTo(never);
    }
}
