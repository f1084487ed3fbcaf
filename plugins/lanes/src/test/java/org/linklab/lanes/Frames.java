package org.linklab.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.BitMatrix;
import org.linklab.testing.Prerequisites;

/** A seeded block of random messages and their LLRs, for the tests of decoders. */
public record Frames(Code code, Bits messages, Bits codewords, Samples llrs) {
    /** Gives the LLR of a bit, as if a 0 had been sent. */
    public interface Link {
        /** Returns the next LLR. */
        double llr(Random random, int position);
    }

    /** Sends a block. */
    public static Frames of(Code code, long seed, Link link) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Bits messages = new Bits(code.messageBits());
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Bits codewords = new Bits(code.length());
        code.newEncoder().encode(messages, codewords);
        Samples llrs = new Samples(SignalKind.LLR, code.length());
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            for (int i = 0; i < code.length(); i++) {
                llrs.set(frame, i, (float) link.llr(random, i) * (1 - 2 * codewords.get(frame, i)));
            }
        }
        return new Frames(code, messages, codewords, llrs);
    }

    /** BPSK on AWGN, at an Es/N0 in dB. */
    public static Link awgn(double esN0) {
        return (random, position) -> gaussian(random, Math.pow(10, esN0 / 10));
    }

    /** The same, but every third bit is 60 dB stronger. */
    public static Link uneven(double esN0) {
        return (random, position) -> gaussian(random, Math.pow(10, esN0 / 10 + (position % 3 == 0 ? 6 : 0)));
    }

    /** The erasure channel. */
    public static Link erasing(double chance) {
        return (random, position) -> random.nextDouble() < chance ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Every sign is right, and the sizes run from the least float to infinity. */
    public static Link rightSigns() {
        return (random, position) -> Math.pow(10, -44 + 84 * random.nextDouble());
    }

    private static double gaussian(Random random, double snr) {
        return 4 * snr + Math.sqrt(8 * snr) * random.nextGaussian();
    }

    /** Decodes all frames at once, which takes the vector code. */
    public Decisions decode(Decoder decoder) {
        Decisions decisions = new Decisions(code.messageBits());
        decoder.decode(llrs, Signal.ALL_FRAMES, decisions);
        return decisions;
    }

    /** Returns the frames that failed or are wrong. */
    public long errors(Decoder decoder) {
        Decisions decisions = decode(decoder);
        long errors = decisions.failures();
        for (int i = 0; i < messages.length(); i++) {
            errors |= messages.words()[i] ^ decisions.messages().words()[i];
        }
        return errors;
    }

    /** Returns the LLRs of a frame. */
    public double[] llrs(int frame) {
        return IntStream.range(0, code.length())
                .mapToDouble(i -> llrs.get(frame, i))
                .toArray();
    }

    /** Returns a frame of a block as text. */
    public static String text(Bits bits, int frame) {
        return IntStream.range(0, bits.length())
                .mapToObj(i -> Integer.toString(bits.get(frame, i)))
                .collect(Collectors.joining());
    }

    /** Returns every codeword of a small code, at the index whose bit i is message bit i. */
    public static List<BitSet> codebook(Code code) {
        BitMatrix generator = BitMatrix.generatorOf(code);
        List<BitSet> words = new ArrayList<>(List.of(new BitSet()));
        for (int message = 1; message < 1 << code.messageBits(); message++) {
            BitSet word = generator.row(Integer.numberOfTrailingZeros(message));
            word.xor(words.get(message & (message - 1)));
            words.add(word);
        }
        return words;
    }

    /** Asserts that whole and partial blocks give what each frame gives alone, which takes the plain code. */
    public void assertTwinsAgree(Decoder decoder) {
        Prerequisites.vectorPath();
        Optional<SoftOutput> soft = decoder.ability(SoftOutput.class);
        List<String> alone = IntStream.range(0, Signal.FRAMES)
                .mapToObj(frame -> outcomes(decoder, soft, 1L << frame).get(0))
                .toList();
        for (long frames : new long[] {Signal.ALL_FRAMES, 0x8421_0000_F0F3_0101L}) {
            assertThat(outcomes(decoder, soft, frames))
                    .isEqualTo(members(frames).mapToObj(alone::get).toList());
        }
    }

    private static IntStream members(long frames) {
        return BitSet.valueOf(new long[] {frames}).stream();
    }

    private List<String> outcomes(Decoder decoder, Optional<SoftOutput> soft, long frames) {
        Decisions decisions = new Decisions(code.messageBits());
        decoder.decode(llrs, frames, decisions);
        List<Counter> counters =
                decoder.ability(NamedCounters.class).orElseThrow().namedCounters();
        return members(frames)
                .mapToObj(frame -> {
                    float[] out = new float[code.messageBits()];
                    soft.ifPresent(output -> output.messageLlrs(frame, out));
                    return text(decisions.messages(), frame)
                            + decisions.failed(frame)
                            + Arrays.toString(out)
                            + counters.stream()
                                    .map(counter -> counter.get(frame))
                                    .toList();
                })
                .toList();
    }
}
