package org.linklab.polar.engine.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.BadInputException;
import org.linklab.api.Decoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.VectorPath;
import org.linklab.polar.ListOptions;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.ExactMetric;
import org.linklab.polar.engine.FixedExact;
import org.linklab.polar.engine.RandomCodes;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class ListDecoderTest {
    /** The other tests check the scalar engines anywhere, so this one tells if the vector engines were left out. */
    @Test
    void theVectorEnginesAreAmongThoseChecked() {
        Prerequisites.vectorPath();
        assertThat(paths()).contains(true);
    }

    private static List<Boolean> paths() {
        return VectorPath.obstacle().isEmpty() ? List.of(false, true) : List.of(false);
    }

    @ParameterizedTest
    @CsvSource({"2,30", "4,40", "8,60", "16,60", "32,40", "64,15", "128,10"})
    void everyEngineAgreesWithThePlainDecoderOnEveryFrame(int length, int trials) {
        SplittableRandom random = new SplittableRandom(length);
        int[] sizes = {1, 2, 3, 4, 6, 8, 13, 16, 17, 32, 70};
        for (int trial = 0; trial < trials; trial++) {
            int dataBits = trial < 5 ? 1 : trial < 10 && length < 128 ? length : 1 + random.nextInt(length);
            RandomCodes.Sample code = RandomCodes.code(random, length, dataBits);
            RandomCodes.Noise noise = List.of(RandomCodes.Noise.values()).get(trial % 5);
            Samples llrs = RandomCodes.received(random, code.structure(), noise);
            int size = sizes[random.nextInt(sizes.length)];
            boolean exact = random.nextInt(5) == 0;
            long frames = length <= 16 ? Signal.ALL_FRAMES : random.longs(3).reduce(-1L, (a, b) -> a & b);
            Decoder plain = new PlainListDecoder(
                    code.constraints(),
                    code.structure().newEncoder(),
                    new ListOptions(size, exact, false),
                    code.constraints()::allows);
            List<String> expected =
                    RandomCodes.verdicts(code.structure(), frames, out -> plain.decode(llrs, frames, out));
            for (boolean shortcuts : List.of(false, true)) {
                ListDecoder fast = new ListDecoder(code.constraints(), new ListOptions(size, exact, shortcuts));
                for (boolean vector : paths()) {
                    assertThat(RandomCodes.verdicts(
                                    code.structure(), frames, out -> fast.decode(llrs, frames, out, vector)))
                            .as(
                                    "trial %d: list %d, %s, exact %s, shortcuts %s, vector %s",
                                    trial, size, noise, exact, shortcuts, vector)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"64,60", "128,60", "256,20", "1024,5"})
    void shortcutsAndVectorsChangeNoDecisionInWholeBlocks(int length, int trials) {
        SplittableRandom random = new SplittableRandom(-length);
        int[] sizes = {1, 2, 5, 8, 9, 16, 32, 64, 130};
        for (int trial = 0; trial < trials; trial++) {
            RandomCodes.Sample code = RandomCodes.code(random, length, 1 + random.nextInt(length * 3 / 4));
            Samples llrs = RandomCodes.received(
                    random,
                    code.structure(),
                    List.of(RandomCodes.Noise.values()).get(trial % 3));
            int size = sizes[random.nextInt(sizes.length)];
            boolean exact = trial % 4 == 0 && size < 100;
            Set<List<String>> results = new HashSet<>();
            for (boolean shortcuts : List.of(false, true)) {
                ListDecoder decoder = new ListDecoder(code.constraints(), new ListOptions(size, exact, shortcuts));
                for (boolean vector : paths()) {
                    // After a block with many ties, the next takes another way.
                    for (int block = 0; block < 2; block++) {
                        results.add(RandomCodes.verdicts(
                                code.structure(), -1L, out -> decoder.decode(llrs, -1L, out, vector)));
                    }
                }
            }
            assertThat(results).as("trial %d, list %d", trial, size).hasSize(1);
        }
    }

    /** The ties fill the bits that an entry of a tournament has for a place and a lane. */
    @ParameterizedTest
    @CsvSource({"GAUSSIAN,1000", "TIES,1000", "GAUSSIAN,16384", "TIES,16384"})
    void theLargestListsDecideAsInScalarCode(RandomCodes.Noise noise, int size) {
        SplittableRandom random = new SplittableRandom(size);
        for (int trial = 0; trial < 3; trial++) {
            RandomCodes.Sample code = RandomCodes.code(random, 32, 24);
            Samples llrs = RandomCodes.received(random, code.structure(), noise);
            ListDecoder decoder = new ListDecoder(code.constraints(), new ListOptions(size, false, false));
            assertThat(paths().stream()
                            .map(vector -> RandomCodes.verdicts(
                                    code.structure(), 0xF, out -> decoder.decode(llrs, 0xF, out, vector)))
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void theScaleOfAFrameDoesNotMatterAndAnOutlierDoesNotDrownTheRest() {
        SplittableRandom random = new SplittableRandom(5);
        RandomCodes.Sample code = RandomCodes.code(random, 64, 30);
        Samples llrs = RandomCodes.received(random, code.structure(), RandomCodes.Noise.GAUSSIAN);
        ListDecoder decoder = new ListDecoder(code.constraints(), new ListOptions(8, false, true));
        BiFunction<Float, Float, List<String>> decode = (scale, first) -> {
            Samples changed = new Samples(SignalKind.LLR, llrs.length());
            for (int i = 0; i < changed.values().length; i++) {
                changed.values()[i] = llrs.values()[i] * (i < Signal.FRAMES ? first : scale);
            }
            return RandomCodes.verdicts(code.structure(), -1L, out -> decoder.decode(changed, -1L, out));
        };
        assertThat(decode.apply(0x1p60f, 0x1p60f)).isEqualTo(decode.apply(1f, 1f));
        assertThat(decode.apply(0x1p-60f, 0x1p-60f)).isEqualTo(decode.apply(1f, 1f));
        assertThat(decode.apply(1f, 1e30f)).isEqualTo(decode.apply(1f, 1e7f)).isNotEqualTo(decode.apply(0f, 1e30f));
    }

    @Test
    void theExactMetricMatchesItsDefinition() {
        SplittableRandom random = new SplittableRandom(6);
        for (int i = 0; i < 2000; i++) {
            double a = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 1));
            double b = random.nextGaussian() * 4;
            double product = Math.tanh(a / 2) * Math.tanh(b / 2);
            assertThat(ExactMetric.checkNode(a, b))
                    .isCloseTo(Math.log1p(product) - Math.log1p(-product), within(1e-12));
            assertThat(ExactMetric.cost(3 * b)).isCloseTo(Math.log1p(Math.exp(-3 * b)), within(1e-12));
        }
    }

    @Test
    void theExactMetricInFixedPointIsWithinTwoStepsOfItsDefinition() {
        SplittableRandom random = new SplittableRandom(7);
        for (int i = 0; i < 5000; i++) {
            int a = (int) (8192 * 5 * random.nextGaussian());
            int b = (int) (8192 * random.nextGaussian());
            double product = Math.tanh(a / 16384.0) * Math.tanh(b / 16384.0);
            assertThat((double) FixedExact.checkNode(a, b, 8192))
                    .isCloseTo(8192 * (Math.log1p(product) - Math.log1p(-product)), within(2.0));
            assertThat((double) FixedExact.doubt(a, 8192))
                    .isCloseTo(8192 * Math.log1p(Math.exp(-Math.abs(a) / 8192.0)), within(2.0));
        }
    }

    @Test
    void aListThatWouldExhaustMemoryIsRefused() {
        Constraints code = RandomCodes.code(new SplittableRandom(1), 1024, 4).constraints();
        assertThatThrownBy(() -> new ListDecoder(code, new ListOptions(16384, false, true)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("list=8192 or less");
    }
}
