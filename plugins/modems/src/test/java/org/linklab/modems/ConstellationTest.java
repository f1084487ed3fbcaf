package org.linklab.modems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Spec;
import org.linklab.api.text.TextFile;

class ConstellationTest {
    private static Modulator modulator(String spec) {
        if (spec.equals("constellation")) {
            return fromFile("0 0\n1 0.5\n-2 1\n0.3 -1");
        }
        ModulatorFactory factory = spec.startsWith("qam")
                ? new QamFactory()
                : spec.startsWith("qpsk") ? new QpskFactory() : new EightPskFactory();
        return factory.create(Arguments.parse(factory, spec));
    }

    private static Modulator fromFile(String text) {
        ModulatorFactory factory = new ConstellationFactory();
        return factory.create(
                Arguments.of(factory, Spec.parse("constellation:points=p.txt"), name -> new TextFile(name, text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 3\n3 -3\n-3 3\n-3 -3",
                "I,Q\n1,1\n1,-1\n-1,1\n-1,-1",
                "bits;I;Q\n11;-1;-1\n00;1;1\n01;1;-1\n10;-1;1",
                "2 -1 1\n0 1 1\n3 -1 -1\n1 1 -1",
                "array([ 1.+1.j,  1.-1.j,\n -1.+1.j, -1.-1.j])",
                "ans =\n 0.7 + 0.7i\n 0.7 - 0.7i\n -0.7 + 0.7i\n -0.7 - 0.7i",
                "(1e+00+1e+00j)\n(1e+00-1e+00j)\n(-1e+00+1e+00j)\n(-1e+00-1e+00j)",
                "0,1+1i\n1,1-1i\n10,-1+1i\n11,-1-1i",
                "label,radius,angle_deg\n00,2,45\n01,2,-45\n10,2,135\n11,2,225",
                "Phase (rad)\tAmplitude\n0.78539816 1\n-0.78539816 1\n2.35619449 1\n-2.35619449 1",
                "# r theta/pi\n1 0.25\n1 -0.25\n1 0.75\n1 1.25",
                "phase\n45\n315\n135\n225",
                "Q,I\n1,1\n-1,1\n1,-1\n-1,-1",
                "Re(x) Im(x) bits\n-1 -1 11\n1 1 00\n1 -1 01\n-1 1 10",
                ",index,bits,I,Q\n0,1,11,-1,-1\n1,2,00,1,1\n2,3,01,1,-1\n3,4,10,-1,1",
                "Gray QPSK\n1 1\n1 -1\n-1 1\n-1 -1",
                "[[1, 1], [1, -1], [-1, 1], [-1, -1]]",
                "points = [(1, 1), (1, -1),\n (-1, 1), (-1, -1)]",
                "c = [1 1; 1 -1; -1 1; -1 -1];",
                "c = [1+j, 1-j, -1+j, -1-j] / sqrt(2);",
                "1 + j1\n1 - 1*i\n-1 + i*1\n-1 - 1im",
                "[np.complex128(1+1j), np.complex128(1-1j), complex(-1, 1), (-1-1j)]",
                "{3: -1-1j, 0: 1+1j, 1: 1-1j, 2: -1+1j}",
                "{'11': (-1-1j),\n '00': (1+1j),\n '01': (1-1j),\n '10': (-1+1j)}",
                "Columns 1 through 3\n1 + 1i  1 - 1i  -1 + 1i\nColumn 4\n-1 - 1i"
            })
    void everyWayOfWritingQpskGivesQpsk(String text) {
        for (int label = 0; label < 4; label++) {
            assertThat(point(fromFile(text), label)).containsExactly(point(modulator("qpsk"), label), within(1e-6f));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"5\n-5", "[2, -2]", "1 -1\n0 1", "1.000e+00 -1.0\n0.0 1.0"})
    void oneColumnIsARealConstellation(String text) {
        Modulator modulator = fromFile(text);
        assertThat(modulator.kind()).isEqualTo(SignalKind.REAL);
        Samples received = new Samples(SignalKind.REAL, 1);
        received.set(0, 0, 0.25f);
        received.setNoiseVariance(0.1);
        Samples llrs = new Samples(SignalKind.LLR, 1);
        modulator.demodulate(received, llrs);
        assertThat(llrs.get(0, 0)).isCloseTo(5, within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 1/2 2/3 3|has 3 points",
                "1 1/2|line 2",
                "4 4/4 4|are the same",
                "0 1 1/0 2 2|each once",
                "1 1/2 x|not a number",
                "radius,angle/1,0/1,3.14|has no unit",
                "ring,angle_deg/1,0/2,180|do not say what every column is",
                "radius angle of each point/1 0/1 180|cannot be matched",
                "label,I,Q/0,1,/1,-1,|cannot be matched",
                "level,probability/-1,0.3/1,0.7|equally likely",
                "index,level/1,-1/2,1|labels run from 0",
                "1,1+1j/2,1-1j|labels run from 0",
                "I = [1 -1]/Q = [1 1]|second variable"
            })
    void badPointsAreRefused(String text, String message) {
        assertThatThrownBy(() -> fromFile(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[(1+0j), 1j, -1j, (-1+0j)]",
                "[1 1i -1i -1]",
                "1\nj\n-j\n-1",
                "[1, 1j,\n -1j, -1]",
                "[ 1. +0.j  0. +1.j -0. -1.j -1. +0.j]"
            })
    void aComplexNumberMayLackEitherPart(String text) {
        for (int label = 0; label < 4; label++) {
            assertThat(point(fromFile(text), label))
                    .containsExactly(point(fromFile("1 0\n0 1\n0 -1\n-1 0"), label), within(0f));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a,b|1", "I,Q|0", "My points|0", "# ours, new|0"})
    void onlyUnknownHeadingsGetAWarning(String heading, int warnings) {
        ModulatorFactory factory = new ConstellationFactory();
        Arguments arguments = Arguments.of(
                factory, Spec.parse("constellation:points=p"), name -> new TextFile(name, heading + "\n1,1\n-1,-1"));
        factory.create(arguments);
        assertThat(arguments.warnings()).hasSize(warnings);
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

    /** The formulas of 3GPP TS 38.211, 5.1.3 to 5.1.7. */
    @Test
    void pointsAreThoseOfTheStandard() {
        for (int label = 0; label < 1024; label++) {
            for (int axis = 0; axis < 2; axis++) {
                int bits = label >> axis;
                int[] s = IntStream.of(0, 2, 4, 6, 8)
                        .map(b -> 1 - 2 * (bits >> b & 1))
                        .toArray();
                assertThat(point(modulator("qpsk"), label)[axis] * Math.sqrt(2)).isCloseTo(s[0], within(1e-5));
                assertThat(point(modulator("qam:order=16"), label)[axis] * Math.sqrt(10))
                        .isCloseTo(s[0] * (2 - s[1]), within(1e-5));
                assertThat(point(modulator("qam:order=64"), label)[axis] * Math.sqrt(42))
                        .isCloseTo(s[0] * (4 - s[1] * (2 - s[2])), within(1e-5));
                assertThat(point(modulator("qam:order=256"), label)[axis] * Math.sqrt(170))
                        .isCloseTo(s[0] * (8 - s[1] * (4 - s[2] * (2 - s[3]))), within(1e-5));
                assertThat(point(modulator("qam:order=1024"), label)[axis] * Math.sqrt(682))
                        .isCloseTo(s[0] * (16 - s[1] * (8 - s[2] * (4 - s[3] * (2 - s[4])))), within(1e-5));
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
                "qam:order=256",
                "qam:order=1024",
                "constellation"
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
