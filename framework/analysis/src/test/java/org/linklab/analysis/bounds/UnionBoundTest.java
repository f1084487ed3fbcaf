package org.linklab.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.linklab.api.Axis;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitMatrix;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

class UnionBoundTest {
    /** For the repetition code the union bound is exact: Q(sqrt 2), e^3 / 2, and 3 p^2 - 2 p^3. */
    @Test
    void theUnionBoundOfARepetitionCodeIsItsErrorRate() {
        Spectrum three = WeightCounter.all(BitMatrix.of("111"), Watch.NONE);
        Spectrum four = WeightCounter.all(BitMatrix.of("1111"), Watch.NONE);
        assertThat(UnionBound.bler(three, new OperatingPoint(Axis.EBN0, 0, 1 / 3.0)))
                .isCloseTo(0.0786496, within(1e-7));
        assertThat(UnionBound.bler(three, new OperatingPoint(Axis.ERASURE, 0.5, 1)))
                .isCloseTo(0.0625, within(1e-12));
        assertThat(UnionBound.bler(three, new OperatingPoint(Axis.CROSSOVER, 0.1, 1)))
                .isCloseTo(0.028, within(1e-12));
        assertThat(UnionBound.bler(four, new OperatingPoint(Axis.CROSSOVER, 0.1, 1)))
                .isCloseTo(0.028, within(1e-12));
    }
}
