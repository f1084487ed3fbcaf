package org.linklab.polar.engine.ml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.LinearCode;
import org.linklab.polar.ListOptions;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;
import org.linklab.polar.engine.RandomCodes;

/** ML, full lists and parallel lists against the correlation with every codeword, computed here. */
@Tag("vector")
class ExhaustiveSearchTest {
    private static double correlation(Bits codewords, int lane, Samples llrs, int frame) {
        double sum = 0;
        for (int i = 0; i < llrs.length(); i++) {
            sum += (1 - 2 * codewords.get(lane, i)) * Math.max(-1e4, Math.min(1e4, llrs.get(frame, i)));
        }
        return sum;
    }

    private static double[] best(PolarStructure code, Samples llrs) {
        double[] best = new double[Signal.FRAMES];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        Bits messages = new Bits(code.messageBits());
        Bits codewords = new Bits(code.sent());
        for (int message = 0; message < 1 << code.messageBits(); message++) {
            for (int i = 0; i < code.messageBits(); i++) {
                messages.set(0, i, (message >> i) & 1);
            }
            code.newEncoder().encode(messages, codewords);
            for (int frame = 0; frame < best.length; frame++) {
                best[frame] = Math.max(best[frame], correlation(codewords, 0, llrs, frame));
            }
        }
        return best;
    }

    private static double[] achieved(PolarStructure code, Decoder decoder, Samples llrs) {
        Decisions decisions = new Decisions(code.messageBits());
        try (decoder) {
            decoder.decode(llrs, Signal.ALL_FRAMES, decisions);
        }
        assertThat(decisions.failures()).isZero();
        Bits codewords = new Bits(code.sent());
        code.newEncoder().encode(decisions.messages(), codewords);
        return IntStream.range(0, Signal.FRAMES)
                .mapToDouble(frame -> correlation(codewords, frame, llrs, frame))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16, 32, 64})
    void eachExactMethodFindsAMostLikelyWord(int length) {
        SplittableRandom random = new SplittableRandom(length);
        for (int trial = 0; trial < 24; trial++) {
            int dataBits = 1 + random.nextInt(Math.min(length, 10));
            PolarStructure structure =
                    RandomCodes.code(random, length, dataBits).structure();
            Code code = PolarCode.of(structure, Map.of());
            Samples llrs = RandomCodes.received(
                    random, structure, List.of(RandomCodes.Noise.values()).get(trial % 4));
            int split = dataBits / 2;
            List<Decoder> decoders = List.of(
                    PolarDecoders.ml(code, PolarDecoders.MlMethod.AUTO),
                    PolarDecoders.ml(code, PolarDecoders.MlMethod.TRANSFORM),
                    PolarDecoders.list(code, new ListOptions(1 << dataBits, false, true)),
                    PolarDecoders.parallelList(
                            code,
                            new ListOptions(1 << (dataBits - split), false, trial % 2 == 0),
                            OptionalInt.of(split),
                            1 + trial % 3));
            double[] best = best(structure, llrs);
            for (int d = 0; d < decoders.size(); d++) {
                assertThat(achieved(structure, decoders.get(d), llrs))
                        .as("trial %d, decoder %d", trial, d)
                        .isEqualTo(best);
            }
        }
    }

    @Test
    void theTreeSearchAndTheTransformBreakTiesAlike() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 20; trial++) {
            PolarStructure structure = RandomCodes.code(random, 32, 14).structure();
            Code code = PolarCode.of(structure, Map.of());
            Samples llrs = RandomCodes.received(random, structure, RandomCodes.Noise.TIES);
            Function<PolarDecoders.MlMethod, List<String>> decode = method -> RandomCodes.verdicts(
                    structure, -1L, out -> PolarDecoders.ml(code, method).decode(llrs, -1L, out));
            assertThat(decode.apply(PolarDecoders.MlMethod.AUTO))
                    .isEqualTo(decode.apply(PolarDecoders.MlMethod.TRANSFORM));
        }
    }

    @Test
    void aCodeKnownOnlyByItsGeneratorIsDecodedExactly() {
        LinearCode hamming = LinearCode.of(BitMatrix.of("1000110", "0100101", "0010011", "0001111"));
        PolarStructure structure = PolarStructure.of(hamming).orElseThrow();
        assertThat(new PolarCode(structure, Map.of()).generator()).isEqualTo(hamming.generator());
        Samples llrs = RandomCodes.received(new SplittableRandom(7), structure, RandomCodes.Noise.GAUSSIAN);
        assertThat(achieved(structure, PolarDecoders.ml(hamming, PolarDecoders.MlMethod.AUTO), llrs))
                .isEqualTo(best(structure, llrs));
        assertThat(achieved(structure, PolarDecoders.list(hamming, new ListOptions(16, false, true)), llrs))
                .isEqualTo(best(structure, llrs));
    }

    @Test
    void requestsThatWouldNeverEndAreRefused() {
        int[] information = RateProfile.nr().best(256, RateMatching.none(512));
        Code code = PolarCode.of(
                new PolarStructure(256, OuterCheck.of(Crc.NONE), Precoder.placing(information), RateMatching.none(512)),
                Map.of());
        assertThatThrownBy(
                        () -> PolarDecoders.parallelList(code, new ListOptions(2, false, true), OptionalInt.of(40), 1))
                .hasMessageContaining("2^40 patterns");
        assertThatThrownBy(() -> PolarDecoders.ml(code, PolarDecoders.MlMethod.TRANSFORM))
                .hasMessageContaining("method=auto");
        float[] soft = new float[512];
        Arrays.fill(soft, 1);
        assertThatThrownBy(() -> new Codec(code, PolarDecoders.ml(code, PolarDecoders.MlMethod.AUTO)).decode(soft))
                .hasMessageContaining("--ml-bound");
    }
}
