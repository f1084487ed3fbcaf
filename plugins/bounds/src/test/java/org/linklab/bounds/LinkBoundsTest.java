package org.linklab.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.SignalKind;
import org.linklab.api.analysis.Bound;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class LinkBoundsTest {
    private static final BoundFactory CONVERSE = new Published.Converse();
    private static final BoundFactory NORMAL = new Published.NormalApprox();
    private static final int[] GRAY =
            IntStream.range(0, 16).map(i -> i ^ (i >> 1)).toArray();

    private static LinkModel link(int n, int k, List<Double> alphabet) {
        int uses = n / Integer.numberOfTrailingZeros(alphabet.size() / 2);
        return new LinkModel(
                k, n, uses, uses, SignalKind.BITS, SignalKind.COMPLEX, alphabet, ChannelLaw.GAUSSIAN, true, true);
    }

    /** Returns 8-PSK or square QAM, with Gray labels. */
    private static List<Double> alphabet(int points) {
        double[] xy = new double[2 * points];
        int side = (int) Math.sqrt(points);
        for (int i = 0; i < points; i++) {
            int label = points == 8 ? GRAY[i] : GRAY[i / side] * side + GRAY[i % side];
            double norm = Math.sqrt(2 * (points - 1) / 3.0);
            int row = i / side;
            xy[2 * label] = points == 8 ? Math.cos(i * Math.PI / 4) : (2 * row + 1 - side) / norm;
            xy[2 * label + 1] = points == 8 ? Math.sin(i * Math.PI / 4) : (2 * (i % side) + 1 - side) / norm;
        }
        return Arrays.stream(xy).boxed().toList();
    }

    /** The reference table has 1.18195e-5 for (128,64) at Eb/N0 = 3 dB. */
    @ParameterizedTest
    @CsvSource({"2,EBN0,3", "2,ESN0,-0.0103", "4,EBN0,3", "4,ESN0,3"})
    void convertsTheAxis(int points, Axis axis, double x) {
        Bound bound = CONVERSE.fit(points == 2 ? LinkModel.plain(128, 64, axis) : link(128, 64, alphabet(4)), axis)
                .orElseThrow();
        assertThat(bound.bler(x).orElseThrow()).isCloseTo(1.18195e-5, withinPercentage(0.1));
        assertThat(bound.reach(axis, 1.18195e-5).orElseThrow()).isCloseTo(x, within(2e-3));
    }

    @Test
    void doesNotSpeakOfOtherChannelsOrAlphabets() {
        assertThat(CONVERSE.fit(link(128, 64, alphabet(16)), Axis.EBN0)).isEmpty();
        assertThat(CONVERSE.fit(link(128, 64, List.of(1.0, 0.0, 0.0, 1.0, -1.0, 0.0, 0.0, -1.0)), Axis.EBN0))
                .as("QPSK without Gray labels")
                .isEmpty();
        assertThat(new Published.Dt().fit(LinkModel.plain(128, 64, Axis.EBN0), Axis.EBN0))
                .isEmpty();
        assertThat(NORMAL.fit(
                        new LinkModel(
                                64,
                                128,
                                128,
                                128,
                                SignalKind.BITS,
                                SignalKind.REAL,
                                List.of(1.0, -1.0),
                                ChannelLaw.UNKNOWN,
                                true,
                                true),
                        Axis.EBN0))
                .isEmpty();
    }

    /** Eight complex symbols are 16 real uses, and carry twice the energy of a real use each. */
    @Test
    void aComplexCodeHasTwoRealUsesInASymbol() {
        LinkModel complex = new LinkModel(
                5, 8, 8, 8, SignalKind.COMPLEX, SignalKind.COMPLEX, List.of(), ChannelLaw.GAUSSIAN, true, true);
        Bound onEsN0 = new Published.Sphere().fit(complex, Axis.ESN0).orElseThrow();
        assertThat(onEsN0.length()).isEqualTo(16);
        assertThat(onEsN0.bler(3 - 2.0412).orElseThrow())
                .isCloseTo(Formula.SPHERE_PACKING.bler(16, 5, 3).orElseThrow(), withinPercentage(0.01));
    }

    /** The Es/N0 at which each capacity is that share of the label's bits, from a separate Gauss-Hermite quadrature. */
    @ParameterizedTest
    @CsvSource({
        "4,0.33333,-2.256,-2.256",
        "4,0.83333,4.581,4.581",
        "8,0.33333,0.122,0.481",
        "8,0.5,3.028,3.241",
        "8,0.75,7.187,7.217",
        "8,0.83333,8.732,8.739",
        "16,0.33333,1.951,2.363",
        "16,0.5,5.118,5.280",
        "16,0.75,9.304,9.309",
        "16,0.83333,10.756,10.757",
        "64,0.33333,5.032,5.817",
        "64,0.5,9.006,9.439",
        "64,0.75,14.365,14.389",
        "64,0.83333,16.142,16.144",
        "256,0.33333,7.703,8.672",
        "256,0.5,12.527,13.248",
        "256,0.75,19.168,19.248",
        "256,0.83333,21.334,21.344"
    })
    void capacitiesAreThoseOfTheTable(int points, double rate, double coded, double bitwise) {
        for (boolean bicm : List.of(false, true)) {
            double variance = 0.5 / Math.pow(10, (bicm ? bitwise : coded) / 10);
            assertThat(Constellation.moments(alphabet(points), 2, variance, bicm)
                                    .mean()
                            / Math.log(2))
                    .isCloseTo(rate * Integer.numberOfTrailingZeros(points), within(5e-4));
        }
    }

    /** Turned by an angle, its axes cannot be taken apart, so this also holds the rule for two dimensions to that for one. */
    @Test
    void theMomentsOfAConstellationDoNotChangeWhenItIsTurned() {
        List<Double> square = alphabet(16);
        List<Double> turned = IntStream.range(0, 32)
                .mapToObj(i -> 0.8 * square.get(i) + (i % 2 == 0 ? -0.6 : 0.6) * square.get(i ^ 1))
                .toList();
        for (double variance : List.of(0.3, 0.03, 0.01)) {
            Constellation.Moments exact = Constellation.moments(square, 2, variance, false);
            assertThat(Constellation.moments(turned, 2, variance, false).mean()).isCloseTo(exact.mean(), within(1e-4));
            assertThat(Constellation.moments(turned, 2, variance, false).variance())
                    .isCloseTo(exact.variance(), withinPercentage(1));
        }
    }

    /** The table's normal approximation of (128,64) reaches 1e-4 at 2.92 dB. */
    @Test
    void twoPointsGiveTheBinaryCurve() {
        assertThat(new ConstellationBound(128, 128, 64, 128, List.of(1.0, -1.0), 1, Axis.EBN0, false)
                        .reach(Axis.EBN0, 1e-4)
                        .orElseThrow())
                .isCloseTo(2.92, within(0.011));
    }

    /** At p = 0.11, C is 0.50008 and V is 0.89070 bits squared. So (1000, 400) gives Q(3.5205). */
    @Test
    void theBscHasItsCapacityAndDispersion() {
        assertThat(NORMAL.fit(LinkModel.plain(1000, 400, Axis.CROSSOVER), Axis.CROSSOVER)
                        .orElseThrow()
                        .bler(0.11)
                        .orElseThrow())
                .isCloseTo(2.154e-4, withinPercentage(0.5));
    }

    @Test
    void theContractHolds() {
        Stream.of(CONVERSE, NORMAL, new Published.Dt(), new Published.Sphere())
                .flatMap(bound -> Checks.bound(bound).stream())
                .forEach(Check::run);
    }
}
