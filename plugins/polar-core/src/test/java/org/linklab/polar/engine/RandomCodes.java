package org.linklab.polar.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/** Seeded random codes and received blocks for the property tests. */
public final class RandomCodes {
    public enum Noise {
        GAUSSIAN,
        /** Small whole numbers, so that ties are everywhere. */
        TIES,
        ERASURES,
        ZEROS,
        /** Huge and infinite values of either sign among ordinary ones. */
        EXTREME
    }

    /** A code in both of its forms. */
    public record Sample(PolarStructure structure, Constraints constraints) {}

    private RandomCodes() {}

    /** Any information set, with or without dynamic frozen bits, an offset, a CRC, rate matching and extra bits. */
    public static Sample code(SplittableRandom random, int length, int dataBits) {
        Crc crc = dataBits > 4 && random.nextBoolean() ? Crc.parse("crc3") : Crc.NONE;
        int extras = random.nextInt(6) == 0 ? 3 : 0;
        int[] positions = random.nextBoolean()
                ? RateProfile.nr().best(dataBits, RateMatching.none(length))
                : random.ints(0, length).distinct().limit(dataBits).sorted().toArray();
        double density = new double[] {0, 0.02, 0.5}[random.nextInt(3)];
        int[][] targets = Arrays.stream(positions)
                .mapToObj(position -> IntStream.range(position, length + extras)
                        .filter(i -> i == position || random.nextDouble() < (i < length ? density : 0.5))
                        .toArray())
                .toArray(int[][]::new);
        int[] ones = random.ints(random.nextInt(4) == 0 ? 2 : 0, 0, length).toArray();
        Precoder precoder = (data, u) -> {
            Arrays.stream(ones).forEach(i -> u[i] = ~u[i]);
            for (int j = 0; j < targets.length; j++) {
                for (int target : targets[j]) {
                    u[target] ^= data[j];
                }
            }
        };
        RateMatching matching = random.nextInt(6) == 0
                ? RateMatching.nr(length, length + 3, RateMatching.Mode.REPEAT)
                : RateMatching.none(length);
        int k = dataBits - crc.bits();
        return new Sample(
                new PolarStructure(k, OuterCheck.of(crc), precoder, matching, extras),
                new Constraints(k, OuterCheck.of(crc), precoder, matching, extras));
    }

    /** Gaussian LLRs lie on a grid that fixed point holds exactly, so that floating-point checks see the same frame. */
    public static Samples received(SplittableRandom random, PolarStructure code, Noise noise) {
        Bits messages = new Bits(code.messageBits());
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Bits sent = new Bits(code.sent());
        code.newEncoder().encode(messages, sent);
        Samples llrs = new Samples(SignalKind.LLR, code.sent());
        double sigma = 0.3 + random.nextDouble();
        float[] extremes = {
            Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MAX_VALUE, -1e30f, 0, Float.MIN_VALUE
        };
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            for (int i = 0; i < code.sent(); i++) {
                int sign = 1 - 2 * sent.get(frame, i);
                double y = sign + sigma * random.nextGaussian();
                float value = switch (noise) {
                    case GAUSSIAN -> (float) Math.rint(y * 256) / 64;
                    case TIES -> (float) Math.rint(y);
                    case ERASURES -> random.nextDouble() < sigma - 0.3 ? 0 : sign * Float.POSITIVE_INFINITY;
                    case ZEROS -> 0;
                    case EXTREME -> random.nextInt(8) == 0 ? extremes[random.nextInt(extremes.length)] : (float) y;
                };
                llrs.set(frame, i, value);
            }
        }
        return llrs;
    }

    /** Returns each chosen frame's message and verdict as text. */
    public static List<String> verdicts(PolarStructure code, long frames, Consumer<Decisions> decoding) {
        Decisions decisions = new Decisions(code.messageBits());
        decoding.accept(decisions);
        return IntStream.range(0, Signal.FRAMES)
                .filter(frame -> ((frames >>> frame) & 1) != 0)
                .mapToObj(frame -> IntStream.range(0, code.messageBits())
                                .mapToObj(i ->
                                        Integer.toString(decisions.messages().get(frame, i)))
                                .collect(Collectors.joining())
                        + (decisions.failed(frame) ? " failed" : ""))
                .toList();
    }
}
