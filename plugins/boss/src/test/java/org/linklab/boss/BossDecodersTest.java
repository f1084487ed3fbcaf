package org.linklab.boss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Decoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.coding.Crc;
import org.linklab.testing.Prerequisites;

class BossDecodersTest {
    private static BossCode code(String spec) {
        return (BossCode) (spec.startsWith("ca-") ? new CaBossFactory() : new BossFactory()).create(spec);
    }

    @Tag("vector")
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 64, 128})
    void theVectorTransformEqualsThePlainOne(int n) {
        Prerequisites.vectorPath();
        BossCode code = new BossCode(n, 1, Layer.parse("1x1", n), Crc.NONE, n == 64, 1);
        float[] received = Trial.of(code, 0, new SplittableRandom(n)).received().values();
        Correlator plain = new Correlator(n);
        Correlator fast = new VectorCorrelator(n);
        plain.correlate(received, code.dictionary.rows(1), code.dictionary.signs(1));
        fast.correlate(received, code.dictionary.rows(1), code.dictionary.signs(1));
        assertThat(new float[][] {fast.z, fast.least, fast.most})
                .isDeepEqualTo(new float[][] {plain.z, plain.least, plain.most});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ca-boss:n=16,k=6",
                "ca-boss:n=32,k=6,crc=crc6",
                "boss:n=2,layers=1x1",
                "boss:n=16,blocks=2,layers=1x1/-1+1x2.5,crc=crc3",
                "boss:n=8,layers=2x1/-1+1x2.5,crc=crc3",
                "boss:n=8,layers=3x1+1x-1/-2"
            })
    void mlAndAnEndlessListFindTheNearestCodeword(String spec) {
        BossCode code = code(spec);
        List<float[]> codewords = LongStream.range(0, 1L << code.messageBits())
                .mapToObj(message -> Trial.codeword(code, message))
                .toList();
        Trial trial = Trial.of(code, 0, new SplittableRandom(1));
        long[] ml = trial.decode(code.newMlDecoder());
        long[] list = trial.decode(new ListDecoder(code, 1024));
        for (int f = 0; f < Signal.FRAMES; f++) {
            int frame = f;
            ToDoubleFunction<float[]> distance = word -> IntStream.range(0, word.length)
                    .mapToDouble(i -> Math.pow(word[i] - trial.received().get(frame, i), 2))
                    .sum();
            double nearest = codewords.stream().mapToDouble(distance).min().orElseThrow();
            assertThat(distance.applyAsDouble(codewords.get((int) ml[f]))).isCloseTo(nearest, within(1e-4));
            assertThat(distance.applyAsDouble(codewords.get((int) list[f]))).isCloseTo(nearest, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void theListDecoderEqualsItsPlainDescription(int size) {
        BossCode code = code("ca-boss:n=64,k=11");
        Trial trial = Trial.of(code, -1, new SplittableRandom(size));
        assertThat(trial.decode(new ListDecoder(code, size)))
                .isEqualTo(IntStream.range(0, Signal.FRAMES)
                        .mapToLong(f -> plainList(code, trial.received(), f, size))
                        .toArray());
    }

    private record Pair(long word, double score) {}

    /** Matrix products and sorting, with nothing skipped. */
    private static long plainList(BossCode code, Samples y, int frame, int size) {
        int n = code.length();
        Comparator<Pair> bestFirst = Comparator.comparingDouble(pair -> -pair.score());
        List<Pair> survivors = new ArrayList<>();
        for (int g = 0; g < code.dictionary.blocks(); g++) {
            long block = g;
            float[] signs = code.dictionary.signs(g);
            double[] z = IntStream.range(0, n)
                    .mapToDouble(m -> IntStream.range(0, n)
                            .mapToDouble(i -> signs[i] * (1 - 2 * (Integer.bitCount(i & m) % 2)) * y.get(frame, i))
                            .sum())
                    .toArray();
            IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -z[i]))
                    .limit(size)
                    .flatMap(i -> IntStream.range(0, n / 2)
                            .mapToObj(r -> new Pair((block * n + i) * (n / 2) + r, z[i] - z[r < i ? r : r + 1]))
                            .sorted(bestFirst)
                            .limit(size))
                    .sorted(bestFirst)
                    .limit(size)
                    .filter(pair -> code.passes(pair.word()))
                    .forEach(survivors::add);
        }
        return survivors.stream().min(bestFirst).map(pair -> pair.word() >> 3).orElse(-1L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"boss:n=64,blocks=4,layers=2x3/-3+3x1/-1", "boss:n=256,layers=4x1+4x-1", "boss:n=2"})
    void generalCodesComeBackOnAGoodChannel(String spec) {
        BossCode code = code(spec);
        Trial trial = Trial.of(code, 30, new SplittableRandom(2));
        assertThat(trial.errors(new MapDecoder(code))).isZero();
        assertThat(trial.errors(new ListDecoder(code, 4))).isZero();
    }

    @Test
    void mapIsRefusedWhereOnlyTheCrcTellsWordsApart() {
        BossCode crowded = new BossCode(16, 4, Layer.parse("1x1+1x-1", 16), Crc.parse("crc3"), false, 1);
        assertThat(new BossMapFactory().refusal(crowded).orElseThrow()).contains("only the CRC");
        assertThat(new BossMapFactory().refusal(code("ca-boss-64-16"))).isEmpty();
    }

    @Test
    void layersThatCannotBeDecodedInOrderAreRefused() {
        assertThat(new BossMapFactory().refusal(code("boss:n=64,layers=1x3+1x1")))
                .isEmpty();
        assertThat(new BossListFactory()
                        .refusal(code("boss:n=64,layers=1x1+1x3"))
                        .orElseThrow())
                .contains("larger amplitudes first");
    }

    /** The integrals for orthogonal and biorthogonal signalling, and their extension to G blocks, at 0 dB. */
    @ParameterizedTest
    @CsvSource({"64,1,1,0.15208", "256,1,1,0.13707", "128,1,1/-1,0.13692", "64,8,1,0.1618", "128,16,1,0.1399"})
    void singleLayerCodesFollowTheirFormulas(int n, int blocks, String alphabet, double bler) {
        BossCode code = code("boss:n=" + n + ",blocks=" + blocks + ",layers=1x" + alphabet);
        assertThat(bler(code, new MapDecoder(code), 0, 150)).isCloseTo(bler, within(4 * Math.sqrt(bler / 9600)));
    }

    /** From a separate program, with 2000 errors or more. */
    @ParameterizedTest
    @CsvSource({"64,0,0.0709", "128,1,0.0833", "128,4,0.0494", "256,0,0.0472", "256,2,0.0650"})
    void presetsMatchTheReferenceAtOneDecibel(int n, int list, double bler) {
        BossCode code = code("ca-boss-" + n + "-16");
        Decoder decoder = list == 0 ? code.newMlDecoder() : new ListDecoder(code, list);
        assertThat(bler(code, decoder, 1, 200))
                .isCloseTo(bler, within(4 * Math.sqrt(bler / 12_800 + bler * bler / 2000)));
    }

    private static double bler(BossCode code, Decoder decoder, double ebn0, int blocks) {
        SplittableRandom random = new SplittableRandom(9);
        return IntStream.range(0, blocks)
                        .mapToLong(i -> Trial.of(code, ebn0, random).errors(decoder))
                        .sum()
                / (64.0 * blocks);
    }
}
