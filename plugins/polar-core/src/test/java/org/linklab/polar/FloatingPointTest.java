package org.linklab.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.Crc;

/** Holds the decoders to textbook min-sum and brute force in doubles, which share no code with the engine. */
@Tag("vector")
class FloatingPointTest {
    @SuppressWarnings("ArrayRecordComponent")
    private record Sent(int[] info, RateMatching matching, Code code, Bits messages, Bits words, Samples llrs) {}

    /** Sends random messages; {@code channel} gives the LLR of a 0. */
    private static Sent send(int n, int k, int e, SplittableRandom random, DoubleSupplier channel) {
        RateMatching matching = e == n
                ? RateMatching.none(n)
                : RateMatching.nr(n, e, RateMatching.Mode.of(n, e, k)).inNaturalOrder();
        int[] info = RateProfile.designedFor(new OperatingPoint(Axis.EBN0, 2, (double) k / e))
                .best(k, matching);
        Code code = PolarCode.of(
                new PolarStructure(k, OuterCheck.of(Crc.NONE), Precoder.placing(info), matching), Map.of());
        Bits messages = new Bits(k);
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Bits words = new Bits(e);
        code.newEncoder().encode(messages, words);
        Samples llrs = new Samples(SignalKind.LLR, e);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            for (int i = 0; i < e; i++) {
                llrs.set(frame, i, (float) ((1 - 2 * words.get(frame, i)) * channel.getAsDouble()));
            }
        }
        return new Sent(info, matching, code, messages, words, llrs);
    }

    private static Bits decode(Decoder decoder, Sent sent) {
        Decisions decisions = new Decisions(sent.info.length);
        decoder.decode(sent.llrs, Signal.ALL_FRAMES, decisions);
        return decisions.messages();
    }

    private static long wrongFrames(Bits decided, Sent sent) {
        return IntStream.range(0, decided.length())
                .mapToLong(i -> decided.words()[i] ^ sent.messages.words()[i])
                .reduce(0, (a, b) -> a | b);
    }

    /** Min-sum SC: writes the inputs from {@code first} on, and returns their codeword. */
    private static int[] sc(double[] y, int first, BitSet free, int[] u) {
        int half = y.length / 2;
        if (half == 0) {
            u[first] = free.get(first) && y[0] < 0 ? 1 : 0;
            return new int[] {u[first]};
        }
        double[] child = new double[half];
        Arrays.setAll(
                child,
                i -> Math.signum(y[i]) * Math.signum(y[half + i]) * Math.min(Math.abs(y[i]), Math.abs(y[half + i])));
        int[] left = sc(child, first, free, u);
        Arrays.setAll(child, i -> y[half + i] + (1 - 2 * left[i]) * y[i]);
        int[] right = sc(child, first + half, free, u);
        return IntStream.range(0, y.length)
                .map(i -> i < half ? left[i] ^ right[i] : right[i - half])
                .toArray();
    }

    private static long wrongInFloatingPoint(Sent sent) {
        BitSet free = new BitSet();
        Arrays.stream(sent.info).forEach(free::set);
        long wrong = 0;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double[] y = new double[sent.matching.length()];
            Arrays.setAll(y, i -> sent.matching.shortened(i) ? 1e100 : 0);
            for (int j = 0; j < sent.llrs.length(); j++) {
                y[sent.matching.source(j)] += sent.llrs.get(frame, j);
            }
            int[] u = new int[y.length];
            sc(y, 0, free, u);
            for (int j = 0; j < sent.info.length; j++) {
                wrong |= (long) (u[sent.info[j]] ^ sent.messages.get(frame, j)) << frame;
            }
        }
        return wrong;
    }

    /** The mean LLR is log-uniform over some decades from the least, as under fading or in a large constellation. */
    @ParameterizedTest
    @CsvSource({
        "128,64,128,3,0,20",
        "128,119,120,2,6,20",
        "1024,999,1000,4,5,4",
        "1024,300,700,0.02,5,4",
        "1024,700,1500,0.05,4,4",
        "4096,2900,4000,0.1,7,2",
        "32768,21800,32000,0.3,3,1"
    })
    void scFailsOnTheFramesOnWhichFloatingPointFails(int n, int k, int e, double least, int decades, int blocks) {
        SplittableRandom random = new SplittableRandom(n + k);
        int errors = 0;
        int differences = 0;
        for (int block = 0; block < blocks; block++) {
            Sent sent = send(n, k, e, random, () -> {
                double mean = least * Math.pow(10, decades * random.nextDouble());
                return mean + Math.sqrt(2 * mean) * random.nextGaussian();
            });
            long expected = wrongInFloatingPoint(sent);
            long found =
                    wrongFrames(decode(PolarDecoders.list(sent.code, new ListOptions(1, false, false)), sent), sent);
            errors += Long.bitCount(expected);
            differences += Long.bitCount(expected ^ found);
        }
        assertThat(errors).as("errors, without which the comparison is empty").isPositive();
        assertThat(differences).isLessThanOrEqualTo(errors / 20);
    }

    @ParameterizedTest
    @CsvSource({"8,8,8,30", "128,64,100,12", "128,30,100,12", "1024,999,1000,7", "64,40,90,60", "256,250,256,2"})
    void aFrameWhoseSignsAreRightIsDecodedRightly(int n, int k, int e, int decades) {
        SplittableRandom random = new SplittableRandom(e);
        Sent sent = send(n, k, e, random, () -> Math.pow(10, decades * (random.nextDouble() - 0.6)));
        for (Decoder decoder : List.of(
                PolarDecoders.list(sent.code, new ListOptions(1, false, false)),
                PolarDecoders.list(sent.code, new ListOptions(8, false, true)),
                PolarDecoders.list(sent.code, new ListOptions(4, false, false)),
                PolarDecoders.list(sent.code, new ListOptions(4, true, false)),
                PolarDecoders.parallelList(sent.code, new ListOptions(2, false, false), OptionalInt.of(2), 1),
                PolarDecoders.fano(sent.code, 2, 20_000),
                PolarDecoders.ml(sent.code, PolarDecoders.MlMethod.AUTO))) {
            assertThat(wrongFrames(decode(decoder, sent), sent))
                    .as("%s", decoder)
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"8,4,8", "16,9,12", "16,11,12", "64,10,50", "128,8,128", "1024,7,1000"})
    void mlFindsTheLikeliestWordOverSevenDecadesAndAtNearTies(int n, int k, int e) {
        SplittableRandom random = new SplittableRandom(k);
        List<DoubleSupplier> magnitudes = List.of(
                () -> Math.pow(10, 7 * random.nextDouble() - 3),
                () -> 1 + random.nextInt(4) * 0x1p-23,
                () -> random.nextInt(4) == 0 ? 1e-7 * random.nextDouble() : 1,
                () -> random.nextInt(e) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble());
        for (DoubleSupplier magnitude : magnitudes) {
            Sent sent = send(n, k, e, random, () -> {
                double size = magnitude.getAsDouble();
                return size < 1e9 && random.nextInt(5) < 2 ? -size : size;
            });
            double[] least = new double[Signal.FRAMES];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Bits same = new Bits(k);
            for (int message = 0; message < 1 << k; message++) {
                int bits = message;
                Arrays.setAll(same.words(), i -> -(long) ((bits >> i) & 1));
                double[] discrepancies = discrepancies(sent, same);
                Arrays.setAll(least, frame -> Math.min(least[frame], discrepancies[frame]));
            }
            for (PolarDecoders.MlMethod method : PolarDecoders.MlMethod.values()) {
                assertThat(discrepancies(sent, decode(PolarDecoders.ml(sent.code, method), sent)))
                        .containsExactly(least, within(1e-10));
            }
        }
    }

    private static double[] discrepancies(Sent sent, Bits messages) {
        Bits words = new Bits(sent.llrs.length());
        sent.code.newEncoder().encode(messages, words);
        double[] sums = new double[Signal.FRAMES];
        for (int i = 0; i < words.length(); i++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                sums[frame] += Math.max(0, (2 * words.get(frame, i) - 1) * sent.llrs.get(frame, i));
            }
        }
        return sums;
    }
}
