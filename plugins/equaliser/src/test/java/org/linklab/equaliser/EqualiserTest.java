package org.linklab.equaliser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;
import org.linklab.channels.isi.IsiFactory;
import org.linklab.modems.BpskFactory;
import org.linklab.modems.EightPskFactory;
import org.linklab.modems.QpskFactory;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class EqualiserTest {
    private static final EqualiserFactory FACTORY = new EqualiserFactory();

    private static Arguments around(String mapper) {
        return Arguments.parse(
                FACTORY,
                "equaliser:mapper=(" + mapper + ")",
                new BpskFactory(),
                new QpskFactory(),
                new EightPskFactory());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bpsk", "8psk"})
    void keepsTheContractsOnAChannelWithMemory(String mapper) {
        IsiFactory isi = new IsiFactory();
        assertThat(Checks.link(FACTORY, around(mapper), isi, Arguments.parse(isi, "isi:taps=[2,1]")))
                .hasSizeGreaterThan(8)
                .allSatisfy(Check::run);
    }

    /** Sums over all 32 sequences of five signs. */
    @Test
    void equalsBruteForce() {
        float[] taps = {0.4f, 0.8f, -0.3f};
        Random random = new Random(2);
        Samples received = new Samples(Shape.of(SignalKind.REAL, 7).withSide("taps", 3));
        Samples priors = new Samples(SignalKind.LLR, 5);
        IntStream.range(0, 7).forEach(i -> received.set(0, i, (float) random.nextGaussian()));
        IntStream.range(0, 5).forEach(i -> priors.set(0, i, (float) random.nextGaussian()));
        IntStream.range(0, 3).forEach(i -> received.side("taps")[i * Signal.FRAMES] = taps[i]);
        received.setNoiseVariance(0.6);
        double[][] sums = new double[5][2];
        for (int word = 0; word < 32; word++) {
            double exponent = 0;
            for (int t = 0; t < 7; t++) {
                double error = received.get(0, t);
                for (int i = Math.max(0, t - 2); i <= Math.min(4, t); i++) {
                    error -= taps[t - i] * (1 - 2 * (word >> i & 1));
                }
                exponent -= error * error / 1.2 + (t < 5 ? (word >> t & 1) * priors.get(0, t) : 0);
            }
            for (int i = 0; i < 5; i++) {
                sums[i][word >> i & 1] += Math.exp(exponent);
            }
        }
        Samples llrs = new Samples(SignalKind.LLR, 5);
        FACTORY.create(around("bpsk")).ability(TakesPriors.class).orElseThrow().demodulate(received, priors, 1, llrs);
        IntStream.range(0, 5)
                .forEach(i -> assertThat((double) llrs.get(0, i))
                        .isCloseTo(Math.log(sums[i][0] / sums[i][1]) - priors.get(0, i), within(1e-5)));
    }
}
