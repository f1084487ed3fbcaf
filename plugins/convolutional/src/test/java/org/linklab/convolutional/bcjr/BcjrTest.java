package org.linklab.convolutional.bcjr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.Decoder;
import org.linklab.api.SoftOutput;
import org.linklab.convolutional.ConvFactory;

class BcjrTest {
    /** Sums the probabilities of all 64 codewords, as the encoder gives them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "generators=7+5,termination=zero",
                "generators=7+5",
                "generators=15+17,termination=none",
                "generators=7+5,feedback=7,termination=zero",
                "generators=7+5,termination=zero,puncture=11+10"
            })
    void equalsBruteForce(String parameters) {
        Code code = new ConvFactory().create("conv:k=6," + parameters);
        for (boolean exact : List.of(true, false)) {
            Decoder decoder = new BcjrFactory().create(code, "bcjr:rule=" + (exact ? "log-map" : "max-log"));
            Codec codec = new Codec(code, decoder);
            Random random = new Random(1);
            float[] given = new float[code.length()];
            IntStream.range(0, given.length).forEach(i -> given[i] = (float) (2 * random.nextGaussian()));
            double[][] sums = new double[6 + given.length][2];
            for (int number = 0; number < 64; number++) {
                byte[] bits = new byte[sums.length];
                for (int i = 0; i < 6; i++) {
                    bits[i] = (byte) (number >> i & 1);
                }
                System.arraycopy(codec.encode(Arrays.copyOf(bits, 6)), 0, bits, 6, given.length);
                double weight = Math.exp(-IntStream.range(0, given.length)
                        .mapToDouble(i -> bits[6 + i] * given[i])
                        .sum());
                IntStream.range(0, bits.length)
                        .forEach(i -> sums[i][bits[i]] =
                                exact ? sums[i][bits[i]] + weight : Math.max(sums[i][bits[i]], weight));
            }
            codec.decode(given);
            float[] message = new float[6];
            float[] word = new float[given.length];
            decoder.ability(SoftOutput.class).orElseThrow().messageLlrs(0, message);
            decoder.ability(SoftOutput.class).orElseThrow().codeLlrs(0, word);
            for (int i = 0; i < sums.length; i++) {
                assertThat((double) (i < 6 ? message[i] : word[i - 6]))
                        .isCloseTo(Math.log(sums[i][0] / sums[i][1]), within(1e-5));
            }
        }
    }
}
