package org.linklab.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Signal;
import org.linklab.lanes.Frames;

class AlgebraicTest {
    private static Code code(String spec) {
        return spec.startsWith("bch") ? new BchFactory().create(spec) : new GolayFactory().create(spec);
    }

    /** The weight enumerators are those of MacWilliams and Sloane. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "golay:n=24|{0=1, 8=759, 12=2576, 16=759, 24=1}",
                "golay:n=23|{0=1, 7=253, 8=506, 11=1288, 12=1288, 15=506, 16=253, 23=1}",
                "bch:n=15,k=7|{0=1, 5=18, 6=30, 7=15, 8=15, 9=30, 10=18, 15=1}"
            })
    void weightsAreTheKnownOnes(String spec, String weights) {
        Map<Integer, Long> counts = Frames.codebook(code(spec)).stream()
                .collect(Collectors.groupingBy(BitSet::cardinality, TreeMap::new, Collectors.counting()));
        assertThat(counts).hasToString(weights);
    }

    @Test
    void everyFieldHasAPrimitivePolynomial() {
        for (int degree = 2; degree <= GaloisField.MAX_DEGREE; degree++) {
            GaloisField field = new GaloisField(degree);
            assertThat(IntStream.range(0, field.order)
                            .map(field::power)
                            .distinct()
                            .count())
                    .isEqualTo(field.order);
        }
    }

    @ParameterizedTest
    @CsvSource({"127,64,10", "255,223,4", "100,72,4", "8191,8061,10", "31,1,15", "3,1,1"})
    void tErrorsAreCorrectedAndOneMoreIsNot(int n, int k, int t) {
        Code code = code("bch:n=" + n + ",k=" + k);
        for (int count : new int[] {t, t + 1}) {
            Frames frames = Frames.of(code, 1, (random, position) -> 1);
            Random random = new Random(n);
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                for (int position : random.ints(0, n).distinct().limit(count).toArray()) {
                    frames.llrs().set(frame, position, -frames.llrs().get(frame, position));
                }
            }
            assertThat(frames.errors(new AlgebraicFactory().create(code, "algebraic")))
                    .isEqualTo(count == t ? 0 : Signal.ALL_FRAMES);
        }
    }

    /** Chase-2 finds the best of the codewords that differ in at most t positions outside the weakest ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bch:n=15,k=7|2|0",
                "bch:n=25,k=10|3|0",
                "golay:n=24|3|0",
                "bch:n=25,k=10|3|3",
                "golay:n=23|3|2",
                "golay:n=24|3|4"
            })
    void decisionsAreThoseOfBruteForce(String spec, int t, int bits) {
        Code code = code(spec);
        List<BitSet> words = Frames.codebook(code);
        Frames frames = Frames.of(code, 2, Frames.awgn(-3));
        Decisions decisions = frames.decode(new ChaseFactory().create(code, "chase:bits=" + bits));
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double[] llrs = frames.llrs(frame);
            double weak =
                    bits == 0 ? 0 : Arrays.stream(llrs).map(Math::abs).sorted().toArray()[bits - 1];
            Function<BitSet, double[]> differing = word -> IntStream.range(0, llrs.length)
                    .filter(i -> word.get(i) != (llrs[i] < 0))
                    .mapToDouble(i -> Math.abs(llrs[i]))
                    .toArray();
            Optional<BitSet> best = words.stream()
                    .filter(word -> Arrays.stream(differing.apply(word))
                                    .filter(size -> size > weak)
                                    .count()
                            <= t)
                    .min(Comparator.comparingDouble(
                            word -> Arrays.stream(differing.apply(word)).sum()));
            assertThat(decisions.failed(frame)).isEqualTo(best.isEmpty());
            for (int i = 0; best.isPresent() && i < code.messageBits(); i++) {
                assertThat(decisions.messages().get(frame, i) == 1)
                        .isEqualTo(best.get().get(i));
            }
        }
        assertThat(Frames.of(code, 3, Frames.rightSigns())
                        .errors(new ChaseFactory().create(code, "chase:bits=" + bits)))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"n=127,k=65|k=64 or k=71", "n=15,k=15|take k=11", "n=128,k=65|ebch", "n=20,k=2|take k=5"})
    void impossibleSizesNameTheNearest(String arguments, String message) {
        assertThatThrownBy(() -> code("bch:" + arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
