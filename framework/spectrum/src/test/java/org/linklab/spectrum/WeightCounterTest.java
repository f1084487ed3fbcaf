package org.linklab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;

class WeightCounterTest {
    private static BitMatrix randomCode(int n, int k, Random random) {
        List<BitSet> rows = new ArrayList<>();
        double density = 0.1 + 0.4 * random.nextDouble();
        while (BitMatrix.of(n, rows).reduced().rows() < k) {
            BitSet row = new BitSet();
            IntStream.range(0, n).filter(c -> random.nextDouble() < density).forEach(row::set);
            rows.add(row);
        }
        return BitMatrix.of(n, rows).reduced();
    }

    private static BitMatrix reedMuller(int r, int m) {
        List<BitSet> rows = new ArrayList<>();
        IntStream.range(0, 1 << m).filter(i -> Integer.bitCount(i) >= m - r).forEach(i -> {
            BitSet row = new BitSet();
            IntStream.range(0, 1 << m).filter(c -> (c & i) == c).forEach(row::set);
            rows.add(row);
        });
        return BitMatrix.of(1 << m, rows);
    }

    private static Spectrum bruteForce(BitMatrix generator) {
        long[] counts = new long[generator.columns() + 1];
        for (int message = 0; message < 1 << generator.rows(); message++) {
            BitSet word = new BitSet();
            for (int r = 0; r < generator.rows(); r++) {
                if ((message >> r & 1) != 0) {
                    word.xor(generator.row(r));
                }
            }
            counts[word.cardinality()]++;
        }
        return Spectrum.of(generator.columns(), counts, generator.columns(), generator.columns());
    }

    @Test
    void everyMethodEqualsBruteForceOnRandomCodesOfAnyLength() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int n = 1 + random.nextInt(trial % 3 == 0 ? 150 : 20);
            BitMatrix code = randomCode(n, 1 + random.nextInt(Math.min(n, 12)), random);
            Spectrum truth = bruteForce(code);
            int weight = random.nextInt(n + 1);
            assertThat(WeightCounter.all(code, Watch.NONE)).isEqualTo(truth);
            assertThat(WeightCounter.upTo(code, weight, Watch.NONE)).isEqualTo(truth.upTo(weight));
            assertThat(new TreeWalk(code, new Effort(Watch.NONE), null).count(weight, () -> true))
                    .isEqualTo(truth.upTo(weight));
            assertThat(new InformationSets(code, new Effort(Watch.NONE)).count(weight))
                    .isEqualTo(truth.upTo(weight));
        }
    }

    @Test
    void deepeningFindsWhatListingFinds() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            BitMatrix code = randomCode(45 + random.nextInt(15), 22, random);
            Spectrum all = WeightCounter.all(code, Watch.NONE);
            assertThat(WeightCounter.minimumDistance(code, Watch.NONE))
                    .isEqualTo(all.upTo(all.minimumDistance().orElseThrow()));
            Spectrum some = WeightCounter.asFarAsAllowed(code, Watch.stepLimit(1));
            assertThat(some).isEqualTo(all.upTo(some.maxWeight()));
        }
    }

    /** MacWilliams and Sloane's formula: 2^r times the product over i below m - r of (2^(m-i) - 1) / (2^(m-r-i) - 1). */
    @ParameterizedTest
    @CsvSource({"3,7,16,94488", "2,7,32,10668", "4,7,8,188976", "2,8,64,43180", "1,10,512,2046"})
    void countsTheLightestWordsOfReedMullerCodes(int r, int m, int distance, long words) {
        Spectrum spectrum = WeightCounter.minimumDistance(reedMuller(r, m), Watch.NONE);
        assertThat(spectrum.exact()).isTrue();
        assertThat(spectrum.minimumDistance()).hasValue(distance);
        assertThat(spectrum.count(distance)).isEqualTo(words);
    }

    /** Shuffling hides the structure that the walk lives on. */
    @Test
    void theOrderOfPositionsDoesNotMatter() {
        BitMatrix code = randomCode(50, 44, new Random(3));
        List<Integer> order = new ArrayList<>(IntStream.range(0, 128).boxed().toList());
        Collections.shuffle(order, new Random(4));
        List<BitSet> rows = new ArrayList<>();
        for (int r = 0; r < code.rows(); r++) {
            BitSet row = new BitSet();
            code.row(r).stream().forEach(c -> row.set(order.get(c)));
            code.row(r).stream().forEach(c -> row.set(order.get(50 + c)));
            rows.add(row);
        }
        Spectrum doubled = WeightCounter.upTo(BitMatrix.of(128, rows), 11, Watch.NONE);
        Spectrum plain = WeightCounter.all(code, Watch.NONE);
        assertThat(doubled.exact()).isTrue();
        IntStream.rangeClosed(0, 5)
                .forEach(w -> assertThat(doubled.count(2 * w)).isEqualTo(plain.count(w)));
    }

    @Test
    void aStoppedCountIsMarkedAndIsALowerBound() {
        Spectrum spectrum = WeightCounter.upTo(reedMuller(3, 7), 16, Watch.stepLimit(1));
        assertThat(spectrum.exact()).isFalse();
        assertThat(spectrum.count(16).intValue()).isBetween(1, 94487);
        assertThat(WeightCounter.minimumDistance(reedMuller(3, 7), Watch.timeLimit(Duration.ZERO))
                        .exactThrough())
                .isEqualTo(15);
        assertThat(WeightCounter.all(reedMuller(4, 7), Watch.stepLimit(1)).counts())
                .as("half of a dual spectrum says nothing")
                .containsOnlyKeys(0);
    }

    @Test
    void anInterruptStopsIt() {
        Thread.currentThread().interrupt();
        Spectrum spectrum = WeightCounter.upTo(reedMuller(3, 7), 28, Watch.NONE);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(spectrum.exact()).isFalse();
    }

    @Test
    void impossibleRequestsAreRefusedWithWhatWouldWork() {
        assertThatThrownBy(() -> WeightCounter.all(reedMuller(3, 7), Watch.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--max-weight");
        assertThatThrownBy(() -> WeightCounter.upTo(reedMuller(3, 7), 60, Watch.NONE))
                .hasMessageContaining("at most 3");
    }
}
