package org.linklab.boss;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** A block of random messages through AWGN. */
record Trial(Bits messages, Samples received) {
    static Trial of(BossCode code, double ebn0, SplittableRandom random) {
        Bits messages = new Bits(code.messageBits());
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Samples received = new Samples(SignalKind.REAL, code.length());
        code.newEncoder().encode(messages, received);
        received.setNoiseVariance(
                new OperatingPoint(Axis.EBN0, ebn0, (double) code.messageBits() / code.length()).noiseVariance());
        for (int i = 0; i < received.values().length; i++) {
            received.values()[i] += (float) (Math.sqrt(received.noiseVariance()) * random.nextGaussian());
        }
        return new Trial(messages, received);
    }

    static float[] codeword(BossCode code, long message) {
        Bits messages = new Bits(code.messageBits());
        BossCode.write(message, messages, 0);
        Samples samples = new Samples(SignalKind.REAL, code.length());
        code.newEncoder().encode(messages, samples);
        float[] codeword = new float[code.length()];
        samples.read(0, codeword);
        return codeword;
    }

    /** Returns each frame's message, or -1 where the decoder gave up. */
    long[] decode(Decoder decoder) {
        Decisions decisions = new Decisions(messages.length());
        decoder.decode(received, Signal.ALL_FRAMES, decisions);
        return IntStream.range(0, Signal.FRAMES)
                .mapToLong(f -> decisions.failed(f) ? -1 : BossCode.read(decisions.messages(), f))
                .toArray();
    }

    long errors(Decoder decoder) {
        long[] decoded = decode(decoder);
        return IntStream.range(0, Signal.FRAMES)
                .filter(f -> decoded[f] != BossCode.read(messages, f))
                .count();
    }
}
