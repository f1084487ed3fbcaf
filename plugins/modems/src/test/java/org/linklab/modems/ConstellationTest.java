package org.linklab.modems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

class ConstellationTest {
    private static Modulator modulator(String spec) {
        ModulatorFactory factory = spec.startsWith("qam")
                ? new QamFactory()
                : spec.startsWith("qpsk") ? new QpskFactory() : new EightPskFactory();
        return factory.create(Arguments.parse(factory, spec));
    }

    private static float[] point(Modulator modulator, int label) {
        Bits bits = new Bits(modulator.bitsPerSymbol());
        for (int b = 0; b < bits.length(); b++) {
            bits.set(0, b, label >> b & 1);
        }
        Samples symbol = new Samples(SignalKind.COMPLEX, 1);
        modulator.modulate(bits, symbol);
        return new float[] {symbol.get(0, 0), symbol.get(0, 1)};
    }

    /** The formulas of 3GPP TS 38.211, 5.1.3 to 5.1.6. */
    @Test
    void pointsAreThoseOfTheStandard() {
        for (int label = 0; label < 256; label++) {
            for (int axis = 0; axis < 2; axis++) {
                int bits = label >> axis;
                int[] s = IntStream.of(0, 2, 4, 6)
                        .map(b -> 1 - 2 * (bits >> b & 1))
                        .toArray();
                assertThat(point(modulator("qpsk"), label)[axis] * Math.sqrt(2)).isCloseTo(s[0], within(1e-5));
                assertThat(point(modulator("qam:order=16"), label)[axis] * Math.sqrt(10))
                        .isCloseTo(s[0] * (2 - s[1]), within(1e-5));
                assertThat(point(modulator("qam:order=64"), label)[axis] * Math.sqrt(42))
                        .isCloseTo(s[0] * (4 - s[1] * (2 - s[2])), within(1e-5));
                assertThat(point(modulator("qam:order=256"), label)[axis] * Math.sqrt(170))
                        .isCloseTo(s[0] * (8 - s[1] * (4 - s[2] * (2 - s[3]))), within(1e-5));
            }
        }
    }

    @Test
    void neighboursOnTheCircleDifferInOneBit() {
        Modulator psk = modulator("8psk");
        int[] around = IntStream.range(0, 8)
                .boxed()
                .sorted(Comparator.comparingDouble(label -> Math.atan2(point(psk, label)[1], point(psk, label)[0])))
                .mapToInt(Integer::intValue)
                .toArray();
        assertThat(IntStream.range(0, 8).map(i -> Integer.bitCount(around[i] ^ around[(i + 1) % 8])))
                .containsOnly(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qpsk",
                "8psk",
                "8psk:demapper=max-log",
                "qam:order=16",
                "qam:order=64,demapper=max-log",
                "qam:order=256"
            })
    void llrsFollowTheirDefinitionOverTheWholeConstellation(String spec) {
        Modulator modulator = modulator(spec);
        int bits = modulator.bitsPerSymbol();
        Random random = new Random(1);
        Samples received = new Samples(SignalKind.COMPLEX, 2);
        received.setNoiseVariance(0.08);
        IntStream.range(0, 256).forEach(i -> received.values()[i] = (float) random.nextGaussian());
        IntStream.range(0, 128).forEach(i -> received.gains()[i] = 2 * random.nextFloat());
        Samples llrs = new Samples(SignalKind.LLR, 2 * bits);
        modulator.demodulate(received, llrs);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double[][] sums = new double[bits][2];
            for (int label = 0; label < 1 << bits; label++) {
                float[] x = point(modulator, label);
                double gain = received.gain(frame, 1);
                double distance =
                        Math.hypot(received.get(frame, 2) - gain * x[0], received.get(frame, 3) - gain * x[1]);
                double likelihood = Math.exp(-distance * distance / 0.16);
                for (int b = 0; b < bits; b++) {
                    double sum = sums[b][label >> b & 1];
                    sums[b][label >> b & 1] = spec.endsWith("max-log") ? Math.max(sum, likelihood) : sum + likelihood;
                }
            }
            for (int b = 0; b < bits; b++) {
                assertThat((double) llrs.get(frame, bits + b))
                        .isCloseTo(Math.log(sums[b][0] / sums[b][1]), within(1e-3));
            }
        }
    }
}
