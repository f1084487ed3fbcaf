package org.linklab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomSourceTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.003, 0.3, 0.5, 0.9, 1})
    void biasedBitsHaveTheirProbability(double probability) {
        SplittableRandom generator = new SplittableRandom(1);
        RandomSource source = new RandomSource() {
            @Override
            public long nextLong() {
                return generator.nextLong();
            }

            @Override
            public void fillGaussian(float[] values) {
                throw new UnsupportedOperationException();
            }
        };
        int words = 20_000;
        double rate = IntStream.range(0, words)
                        .map(i -> Long.bitCount(source.nextBits(probability)))
                        .sum()
                / (64.0 * words);
        assertThat(rate)
                .isCloseTo(probability, within(4 * Math.sqrt(probability * (1 - probability) / (64.0 * words))));
    }
}
