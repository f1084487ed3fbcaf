package org.linklab.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class NoiseTest {
    private static float[] block(long seed, double x, long number, int count, boolean vector) {
        BlockRandom random = new BlockRandom(BlockRandom.Purpose.CHANNEL);
        random.start(seed, x, number);
        float[] values = new float[count];
        new GaussianNoise().fill(random, values, vector);
        return values;
    }

    @Test
    void theVectorTwinGivesTheSameBits() {
        Prerequisites.vectorPath();
        // Enough blocks for the JIT to compile the kernels on the way.
        for (int number = 0; number < 3000; number++) {
            int count = number < 600 ? number : 2048;
            assertThat(Arrays.mismatch(block(1, 3, number, count, true), block(1, 3, number, count, false)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void eachLaneIsTheXoshiroOfCommonsRng() {
        int[] state = new SplittableRandom(1).ints(4 * BoxMuller.LANES).toArray();
        XoShiRo128PlusPlus lane = new XoShiRo128PlusPlus(state[5], state[21], state[37], state[53]);
        int[] bits = new int[BoxMuller.CHUNK];
        BoxMuller.draw(state, bits);
        for (int i = 5; i < bits.length; i += BoxMuller.LANES) {
            assertThat(bits[i]).isEqualTo(lane.nextInt());
        }
    }

    @Test
    void theSeriesFollowTheLibraryFunctionsOutToTheEndOfTheTail() {
        SplittableRandom random = new SplittableRandom(2);
        double greatest = 0;
        for (int shift = 1; shift <= 32; shift++) {
            int[] bits = random.ints(BoxMuller.CHUNK).toArray();
            for (int i = 0; i < BoxMuller.PAIRS; i++) {
                bits[i] = (int) (Integer.toUnsignedLong(bits[i]) >>> shift);
            }
            float[] values = new float[BoxMuller.CHUNK];
            BoxMuller.radii(bits, values, 0);
            BoxMuller.rotate(bits, values, 0);
            for (int i = 0; i < BoxMuller.PAIRS; i++) {
                int word = bits[BoxMuller.PAIRS + i];
                double r = Math.sqrt(-2 * Math.log(((bits[i] >>> 1) + ((word & 0xFF) + 0.5) / 256) / 0x1p31));
                double t = ((word >> 9) + 0.5) * Math.PI / 0x1p23;
                assertThat((double) values[i]).isCloseTo(((word & 0x100) == 0 ? r : -r) * Math.cos(t), within(1e-5));
                assertThat((double) values[BoxMuller.PAIRS + i]).isCloseTo(r * Math.sin(t), within(1e-5));
                greatest = Math.max(greatest, r);
            }
        }
        assertThat(greatest).isGreaterThan(7.1);
    }

    @Test
    void momentsAndTailsAreThoseOfTheNormalLaw() {
        int count = 1 << 25;
        double[] moments = new double[5];
        long[] beyond = new long[6];
        for (int number = 0; number < count / 8192; number++) {
            for (float z : block(7, 2.5, number, 8192, false)) {
                double power = 1;
                for (int p = 1; p <= 4; p++) {
                    power *= z;
                    moments[p] += power / count;
                }
                beyond[Math.min(5, (int) Math.abs(z))]++;
            }
        }
        double[] means = {0, 0, 1, 0, 3};
        double[] variances = {0, 1, 2, 15, 96};
        for (int p = 1; p <= 4; p++) {
            assertThat(moments[p]).isCloseTo(means[p], within(4 * Math.sqrt(variances[p] / count)));
        }
        // 2 Q(s), from tables of the normal law.
        double[] tails = {1, 0.3173105, 4.550026e-2, 2.699796e-3, 6.334248e-5, 5.733031e-7};
        for (int s = 1; s <= 5; s++) {
            assertThat((double) Arrays.stream(beyond, s, 6).sum())
                    .isCloseTo(count * tails[s], within(4 * Math.sqrt(count * tails[s])));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,2,1,0", "1,2,64,0", "2,2,0,0", "1,2.5,0,0", "1,2,0,1", "1,2,0,16", "1,2,0,256", "1,2,1,256"})
    void blocksSeedsPointsAndNeighboursAreUncorrelated(long seed, double x, int blockOffset, int lag) {
        double sum = 0;
        double sumOfSquares = 0;
        int count = 512 * 1024;
        for (int number = 0; number < 512; number++) {
            float[] first = block(1, 2, number, 1024, false);
            float[] second = block(seed, x, number + blockOffset, 1024 + lag, false);
            for (int i = 0; i < first.length; i++) {
                sum += first[i] * second[i + lag];
                sumOfSquares += (first[i] * first[i] - 1) * (second[i + lag] * second[i + lag] - 1);
            }
        }
        assertThat(sum / Math.sqrt(count)).isCloseTo(0, within(4.0));
        assertThat(sumOfSquares / (2 * Math.sqrt(count))).isCloseTo(0, within(4.0));
    }
}
