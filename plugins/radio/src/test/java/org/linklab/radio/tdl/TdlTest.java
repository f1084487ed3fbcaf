package org.linklab.radio.tdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.GaussianDriven;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.radio.Complex;
import org.linklab.radio.GridBasis;
import org.linklab.radio.Numerology;
import org.linklab.radio.Rows;

class TdlTest {
    private static final TdlFactory TDL = new TdlFactory();
    private static final Numerology GRID = new Numerology(14, 108, 15e3);

    /** Returns the mean of H(other) H(0)*, with the places counted over antennas, layers and elements. */
    private static Complex measured(String spec, Shape sent, int other) {
        Arguments arguments = Arguments.parse(TDL, spec);
        Samples received = new Samples(TDL.output(arguments, sent));
        GaussianDriven channel = TDL.create(arguments, new OperatingPoint(Axis.ESN0, 0, 1))
                .ability(GaussianDriven.class)
                .orElseThrow();
        float[] h = received.side(Numerology.RESPONSE);
        float[] state = new float[channel.stateRows(received) * Signal.FRAMES];
        Random random = new Random(3);
        Complex sum = Complex.ZERO;
        for (int block = 0; block < 100; block++) {
            IntStream.range(0, state.length).forEach(i -> state[i] = (float) random.nextGaussian());
            channel.transmit(new Samples(sent), received, new float[received.values().length], state);
            for (int re = 0, im = Signal.FRAMES; re < Signal.FRAMES; re++, im++) {
                sum = sum.plus(new Complex(h[other * Rows.ELEMENT + re], h[other * Rows.ELEMENT + im])
                        .times(new Complex(h[re], -h[im])));
            }
        }
        return sum.times(0.01 / Signal.FRAMES);
    }

    /** The values are those of the formula in docs/radio.md, from a separate program. The Doppler shift is 300 Hz. */
    @ParameterizedTest
    @CsvSource({
        "tdl-a, 100, 12, 0, 0.988728, -0.0989928",
        "tdl-a, 100, 96, 0, 0.656686, -0.423673",
        "tdl-b, 100, 12, 0, 0.989938, -0.085861",
        "tdl-b, 100, 96, 0, 0.668301, -0.351707",
        "tdl-c, 300, 12, 0, 0.929684, -0.211735",
        "tdl-c, 300, 96, 0, 0.199055, -0.574584",
        "tdl-d, 100, 12, 0, 0.994075, -0.0171587",
        "tdl-d, 100, 96, 0, 0.948063, -0.0452767",
        "tdl-e, 100, 12, 0, 0.994692, -0.0181511",
        "tdl-e, 100, 96, 0, 0.942076, -0.0451657",
        "tdla30, 30, 12, 0, 0.999007, -0.0289208",
        "tdla30, 30, 96, 0, 0.942156, -0.213421",
        "tdlb100, 100, 12, 0, 0.99004, -0.084216",
        "tdlb100, 100, 96, 0, 0.685233, -0.348437",
        "tdlc300, 300, 12, 0, 0.936383, -0.204296",
        "tdlc300, 300, 96, 0, 0.186355, -0.564404",
        "tdl-a, 100, 0, 4, 0.928793, 0",
        "tdl-a, 100, 0, 13, 0.368849, 0",
        "tdl-d, 100, 0, 4, 0.929666, 0.326833",
        "tdl-d, 100, 0, 13, 0.342115, 0.835345"
    })
    void thePatternsHaveTheCorrelationOfTheModel(
            String model, double spread, int subcarriers, int symbols, double real, double imaginary) {
        GridBasis basis =
                new GridBasis(Profile.named(model, Arguments.parse(TDL, "tdl")).at(spread, 300), GRID);
        Complex sum = IntStream.range(0, basis.size())
                .mapToObj(i -> basis.at(i, symbols, 3 + subcarriers)
                        .times(basis.at(i, 0, 3).conjugate()))
                .reduce(Complex.ZERO, Complex::plus);
        assertThat(new double[] {sum.real(), sum.imaginary()})
                .containsExactly(new double[] {real, imaginary}, within(2e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tdl:rx=1 | 1 | 108 | 96 | 0.199055 | -0.574584",
                "tdl:rx=1,model=tdl-d,doppler=300 | 1 | 12 | 156 | 0.342115 | 0.835345",
                "tdl:rx=1 | 1 | 12 | 0 | 1 | 0",
                "tdl:rx=2 | 1 | 12 | 168 | 0 | 0",
                "tdl:rx=2,model=tdl-d | 1 | 12 | 168 | 0.8878 | 0",
                "tdl:rx=3,rx-correlation=0.2 | 1 | 12 | 168 | 0.6687 | 0",
                "tdl:rx=3,rx-correlation=1 | 1 | 12 | 336 | 1 | 0",
                "tdl:rx-correlation=medium,tx-correlation=medium | 2 | 12 | 168 | 0.3 | 0",
                "tdl:rx-correlation=medium,tx-correlation=medium | 2 | 12 | 336 | 0.9 | 0",
                "tdl:rx-correlation=medium,tx-correlation=medium | 2 | 12 | 504 | 0.27 | 0"
            })
    void theGainsThatAreDrawnHaveItToo(
            String spec, int layers, int subcarriers, int other, double real, double imaginary) {
        Complex mean =
                measured(spec, new Numerology(14, subcarriers, 15e3).shape().withStreams(layers), other);
        assertThat(new double[] {mean.real(), mean.imaginary()})
                .containsExactly(new double[] {real, imaginary}, within(0.04));
    }

    /** Doppler leaks 6.58e-4 at 300 Hz and 15 kHz, which is a tenth of the noise at 21.8 dB. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "doppler=300 | 21 | ''",
                "doppler=300 | 22 | Doppler shift, which passes a tenth of the noise above an Es/N0 of 21.8 dB",
                "spread=3000 | 15 | cyclic prefix",
                "model=tdla30,spread=30 | 0 | no effect"
            })
    void warnsWhereTheModelFails(String values, double snr, String warning) {
        Arguments arguments = Arguments.parse(TDL, "tdl:" + values);
        TDL.reviewPoint(arguments, GRID.shape(), new OperatingPoint(Axis.ESN0, snr, 1));
        assertThat(arguments.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spread=0,doppler=0 | true",
                "spread=0 | false",
                "doppler=0 | false",
                "spread=0,doppler=0,model=tdl-d | false",
                "spread=0,doppler=0,rx-correlation=0.1 | false",
                "spread=0,doppler=0,normalise=on | false"
            })
    void onlyFlatStillIndependentFadingHasOutageBounds(String values, boolean bounded) {
        assertThat(TDL.law(Arguments.parse(TDL, "tdl:" + values), GRID.shape()).isBlockFading())
                .isEqualTo(bounded);
    }

    @Test
    void normalisingGivesEveryFrameThePowerOne() {
        Arguments arguments = Arguments.parse(TDL, "tdl:normalise=on");
        Samples received = new Samples(TDL.output(arguments, GRID.shape()));
        GaussianDriven channel = TDL.create(arguments, new OperatingPoint(Axis.ESN0, 0, 1))
                .ability(GaussianDriven.class)
                .orElseThrow();
        float[] state = new float[channel.stateRows(received) * Signal.FRAMES];
        IntStream.range(0, state.length).forEach(i -> state[i] = i % 7 - 2);
        channel.transmit(new Samples(GRID.shape()), received, new float[received.values().length], state);
        float[] h = received.side(Numerology.RESPONSE);
        assertThat(IntStream.range(0, h.length / Signal.FRAMES)
                        .mapToDouble(row -> Math.pow(h[row * Signal.FRAMES + 5], 2))
                        .sum())
                .isCloseTo(2.0 * GRID.elements(), withinPercentage(0.01));
    }
}
