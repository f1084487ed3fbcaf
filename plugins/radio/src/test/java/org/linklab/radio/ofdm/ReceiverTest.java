package org.linklab.radio.ofdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Waveform;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.api.radio.PilotGrid;
import org.linklab.radio.Complex;
import org.linklab.radio.estimators.LinearFactory;
import org.linklab.radio.estimators.LmmseFactory;
import org.linklab.radio.estimators.NearestFactory;
import org.linklab.radio.estimators.PerfectFactory;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class ReceiverTest {
    private static double[] numbers(String line) {
        return Arrays.stream(line.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void givesTheEstimatesAndLlrsOfSionna(int number) throws IOException {
        List<String> lines;
        try (InputStream in = getClass().getResourceAsStream("received-grids.txt")) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(2 + 7L * number)
                    .toList();
        }
        Arguments arguments = Parts.ofdm(lines.get(0));
        Ofdm ofdm = (Ofdm) Parts.OFDM.create(arguments);
        double[] wanted = numbers(lines.get(6));
        Waveform waveform = ofdm.waveform(wanted.length);
        Samples received = new Samples(Parts.received(lines.get(1), waveform.shape()));
        received.setNoiseVariance(Math.pow(10, -Double.parseDouble(lines.get(2)) / 10) / 2);
        double[] y = numbers(lines.get(3));
        Grid grid = ofdm.grid(wanted.length);
        Set<Integer> pilots = IntStream.range(0, grid.layers())
                .flatMap(layer -> Arrays.stream(grid.pilots(layer)))
                .boxed()
                .collect(Collectors.toSet());
        for (int i = 0; i < y.length / 2; i++) {
            Complex value = new Complex(y[2 * i], y[2 * i + 1])
                    .times(Complex.turned(pilots.contains(i % grid.size().elements()) ? 0.125 : 0));
            received.set(7, 2 * i, (float) value.real());
            received.set(7, 2 * i + 1, (float) value.imaginary());
        }

        Samples llrs = new Samples(SignalKind.LLR, wanted.length);
        ofdm.demodulate(received, llrs);
        IntStream.range(0, wanted.length)
                .forEach(i -> assertThat((double) llrs.get(7, i))
                        .isCloseTo(wanted[i], within(1e-4 * (1 + Math.abs(wanted[i])))));

        Estimation estimation = ofdm.estimation(grid, received.shape(), 2 * received.noiseVariance());
        estimation.run(received.values(), new float[0]);
        double[] gains = numbers(lines.get(4));
        assertThat(IntStream.range(0, gains.length)
                        .mapToDouble(i -> estimation.gains[i * Signal.FRAMES + 7])
                        .toArray())
                .containsExactly(gains, within(1e-5));
        assertThat(estimation.errorVariance).containsExactly(numbers(lines.get(5)), within(1e-5));
    }

    /** With Q pilots on a flat, still channel, the error is s / (s + Q) for the noise variance s. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1, 1e-4, 1e-8})
    void lmmseAveragesAllPilotsOfAFlatChannel(double noise) {
        PilotGrid grid = new PilotGrid(3, 12, List.of(0, 2), List.of(1, 5, 9), noise, Map.of("spacing_khz", 15.0));
        assertThat(new LmmseFactory()
                        .create(Arguments.parse(new LmmseFactory(), "lmmse"), grid)
                        .errorVariance(20))
                .isCloseTo(noise / (noise + 6), withinPercentage(1e-3));
    }

    @Test
    void everyEstimatorKeepsTheRulesOfItsKindAndALazyOneDoesNot() {
        for (EstimatorFactory factory :
                List.of(new PerfectFactory(), new NearestFactory(), new LinearFactory(), new LmmseFactory())) {
            assertThat(Checks.ofItsKind(factory, Arguments.parse(factory, factory.name())))
                    .hasSize(4)
                    .allSatisfy(Check::run);
        }
        EstimatorFactory lazy = new EstimatorFactory() {
            @Override
            public String name() {
                return "lazy";
            }

            @Override
            public String summary() {
                return "Writes nothing";
            }

            @Override
            public ChannelEstimator create(Arguments arguments, PilotGrid grid) {
                return new ChannelEstimator() {
                    @Override
                    public void estimate(Samples pilots, Samples gains) {}

                    @Override
                    public double errorVariance(int element) {
                        return -1;
                    }
                };
            }
        };
        Map<String, Runnable> rules = lazy.rules(Arguments.parse(lazy, "lazy"));
        assertThatThrownBy(rules.get("flat channel")::run).hasMessageContaining("far from");
        assertThatThrownBy(rules.get("error variance")::run).hasMessageContaining("negative");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ofdm",
                "ofdm:mapper=(qam:order=16),layers=2",
                "ofdm:mapper=(bpsk),pilots=pucch2,bundle=3,estimator=(perfect)"
            })
    void keepsTheContractsInNoiseAndInFading(String spec) {
        assertThat(Checks.modulator(Parts.OFDM, Parts.ofdm(spec)))
                .hasSizeGreaterThan(8)
                .allSatisfy(Check::run);
        assertThat(Checks.link(Parts.OFDM, Parts.ofdm(spec), Parts.TDL, Arguments.parse(Parts.TDL, "tdl")))
                .hasSizeGreaterThan(14)
                .allSatisfy(Check::run);
    }
}
