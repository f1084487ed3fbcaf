package org.linklab.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundTest {
    /** The table was computed by a separate program: Laplace inversion, exact fractions, and 40,000 samples for RCU. */
    @ParameterizedTest
    @CsvFileSource(resources = "/bounds.csv", numLinesToSkip = 1)
    void matchesTheReferenceTable(String name, String channel, int n, int k, String axis, double x, double bler) {
        double percent = switch (name) {
            case "normal_approx" -> 0.01;
            case "meta_converse_opt" -> 1;
            case "rcu" -> 4;
            case "dt", "bec_converse" -> 1e-4;
            default -> 0.1;
        };
        assertThat(formula(name).bler(n, k, x).orElseThrow()).isCloseTo(bler, withinPercentage(percent));
    }

    /** From the same separate program, to two decimals. */
    @ParameterizedTest
    @CsvSource({
        "meta_converse,128,64,1e-4,2.68",
        "meta_converse,256,16,1e-5,3.51",
        "meta_converse,128,16,1e-2,1.44",
        "normal_approx,128,64,1e-4,2.92",
        "normal_approx,64,16,1e-5,4.77",
        "rcu,128,29,1e-3,2.35"
    })
    void findsWhereItReachesATarget(String name, int n, int k, double target, double ebn0) {
        assertThat(formula(name).reach(n, k, target).orElseThrow()).isCloseTo(ebn0, within(0.011));
    }

    @Test
    void erasureBoundsAreInvertedToo() {
        double erasure = Formula.DT.reach(32, 11, 1e-3).orElseThrow();
        assertThat(Formula.DT.bler(32, 11, erasure).orElseThrow()).isCloseTo(1e-3, withinPercentage(0.01));
        assertThat(Formula.DT.reach(32, 11, 1e-9))
                .as("below its floor of 2^-22")
                .isEmpty();
    }

    /** The capacity of the BI-AWGN channel is 1/2 at Eb/N0 = 0.187 dB, and that of the real channel at 0 dB. */
    @Test
    void longCodesApproachCapacity() {
        double converse = Formula.META_CONVERSE.reach(65536, 32768, 1e-3).orElseThrow();
        assertThat(converse).isBetween(0.187, 0.35);
        assertThat(Formula.NORMAL_APPROX.reach(65536, 32768, 1e-3).orElseThrow())
                .isCloseTo(converse, within(0.01));
        assertThat(Formula.SPHERE_PACKING.reach(65536, 32768, 1e-3).orElseThrow())
                .isBetween(0.0, 0.15);
        assertThat(Formula.BEC_CONVERSE.reach(65536, 32768, 1e-3).orElseThrow()).isBetween(0.49, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"16,8", "32,4", "512,16", "2048,1024"})
    void curvesFallAndTheConverseStaysBelowAchievability(int n, int k) {
        double before = 1;
        int compared = 0;
        for (double x = -1; x <= 8; x += 3) {
            OptionalDouble converse = Formula.META_CONVERSE.bler(n, k, x);
            OptionalDouble rcu = Formula.RCU.bler(n, k, x);
            if (converse.isPresent()) {
                assertThat(converse.getAsDouble()).as("at %s dB", x).isLessThanOrEqualTo(before);
                before = converse.getAsDouble();
                if (rcu.isPresent()) {
                    assertThat(rcu.getAsDouble()).as("at %s dB", x).isGreaterThan(0.98 * before);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({"8,4,2", "8,4,6", "8,7,5", "16,5,4", "16,15,6", "32,4,3", "32,26,5", "8,8,7", "8,2,3"})
    void theConverseOfShortCodesAgreesWithAFinerConvolution(int n, int k, double ebn0) {
        double snr = 2.0 * k / n * Math.pow(10, ebn0 / 10);
        assertThat(Formula.META_CONVERSE.bler(n, k, ebn0).orElseThrow())
                .isCloseTo(converseByConvolution(n, k, snr), withinPercentage(2));
    }

    /** Puts ln(1 + exp(-L)) on a lattice, convolves it n times, and runs the Neyman-Pearson test on the result. */
    private static double converseByConvolution(int n, int k, double snr) {
        double step = 0.01;
        double[] one = new double[(int) (((n - k) * Math.log(2) + 12) / step)];
        for (double z = -10; z < 10; z += 0.001) {
            double cell = Math.log1p(Math.exp(-2 * snr - 2 * Math.sqrt(snr) * z)) / step;
            double weight = 0.001 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            if (cell + 1 < one.length) {
                one[(int) cell] += weight * (1 - cell % 1);
                one[(int) cell + 1] += weight * (cell % 1);
            }
        }
        for (int copies = 1; copies < n; copies *= 2) {
            double[] two = new double[one.length];
            for (int i = 0; i < one.length; i++) {
                for (int j = 0; i + j < one.length; j++) {
                    two[i + j] += one[i] * one[j];
                }
            }
            one = two;
        }
        double left = 1;
        double missed = 1;
        for (int j = 0; left > 0; j++) {
            double ratio = Math.exp(j * step - (n - k) * Math.log(2));
            missed -= Math.min(one[j], left / ratio);
            left -= one[j] * ratio;
        }
        return missed;
    }

    /** One bit sent once meets the converse: Q(sqrt(2 Eb/N0)) is 0.0786496 at 0 dB. */
    @Test
    void theConverseIsExactForOneUncodedBit() {
        assertThat(Formula.META_CONVERSE.bler(1, 1, 0).orElseThrow()).isCloseTo(0.0786496, withinPercentage(0.1));
    }

    /** Two antipodal words fill the sphere, so the bound is Q(sqrt(2 Eb/N0)): 0.0786496 at 0 dB. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 100})
    void spherePackingIsExactForOneBit(int n) {
        assertThat(Formula.SPHERE_PACKING.bler(n, 1, 0).orElseThrow()).isCloseTo(0.0786496, withinPercentage(0.01));
    }

    @Test
    void pointsOutOfRangeAreEmptyAndSizesAreRefused() {
        assertThat(Formula.META_CONVERSE_ON2.bler(128, 64, -3)).isEmpty();
        assertThat(Formula.META_CONVERSE.bler(128, 64, 60)).isEmpty();
        assertThatThrownBy(() -> Formula.RCU.bler(10_000, 64, 1)).hasMessageContaining("to 4096");
        assertThatThrownBy(() -> Formula.DT.bler(10, 11, 0.5)).hasMessageContaining("k is 11");
    }

    private static Formula formula(String name) {
        return Formula.valueOf(name.replace("_1959", "").toUpperCase(Locale.ROOT));
    }
}
