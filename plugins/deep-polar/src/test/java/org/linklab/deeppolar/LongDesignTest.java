package org.linklab.deeppolar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;

class LongDesignTest {
    private static Code code(String values) {
        DeepPolarFactory factory = new DeepPolarFactory();
        return factory.create(Arguments.parse(factory, "deep-polar:" + values));
    }

    /** Returns the frames that are lost when the zero word is sent. */
    private static int lost(Code code, Decoder decoder, double ebN0, int blocks) {
        Random random = new Random(4);
        double snr = Math.pow(10, ebN0 / 10) * code.messageBits() / code.length();
        Samples llrs = new Samples(SignalKind.LLR, code.length());
        int lost = 0;
        for (int block = 0; block < blocks; block++) {
            IntStream.range(0, llrs.values().length)
                    .forEach(i -> llrs.values()[i] = (float) (4 * snr + Math.sqrt(8 * snr) * random.nextGaussian()));
            Decisions decisions = new Decisions(code.messageBits());
            decoder.decode(llrs, Signal.ALL_FRAMES, decisions);
            lost += Long.bitCount(
                    Arrays.stream(decisions.messages().words()).reduce(decisions.failures(), (a, b) -> a | b));
        }
        return lost;
    }

    @ParameterizedTest
    @CsvSource({
        "'n=16,k=15', 0, 4096",
        "'e=80,k=64', 0, 4096",
        "'e=300,k=40', 6, 4096",
        "'e=640,k=512', 11, 4096",
        "'n=4096,k=2048', 16, 4096",
        "'n=8192,k=64', 6, 2048",
        "'n=1024,k=512,crc=none', 0, 4096"
    })
    void choosesACrcAndADecoder(String size, int checkBits, int list) {
        Code code = code(size + ",design=long");
        assertThat(code.checkBits()).isEqualTo(checkBits);
        assertThat(code.defaultDecoder()).isEqualTo("adaptive-scl:list=" + list);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n=128,k=64,design=long",
                "n=128,k=64,design=long,crc=none",
                "e=100,k=50,design=long,crc=crc16",
                "n=256,k=64,design=tuned"
            })
    void theAdaptiveListLosesAsFewFramesAsTheFullOneAtAFractionOfItsWork(String values) {
        Code code = code(values);
        Decoder adaptive = PolarDecoders.adaptiveList(code, 128);
        int full = lost(code, PolarDecoders.list(code, new ListOptions(128, false, true)), 1.5, 50);
        assertThat(full).isGreaterThan(10);
        assertThat(lost(code, adaptive, 1.5, 50)).isLessThanOrEqualTo(full * 11 / 10);
        assertThat(lost(code, adaptive, 5, 1)).isZero();
        Counter lists = adaptive.ability(NamedCounters.class)
                .orElseThrow()
                .namedCounters()
                .get(1);
        assertThat(IntStream.range(0, Signal.FRAMES)
                        .mapToLong(lists::get)
                        .average()
                        .orElseThrow())
                .isBetween(1.0, 4.0);
    }

    @Test
    void aListPastTheLimitIsRefused() {
        assertThatThrownBy(() -> PolarDecoders.adaptiveList(code("n=2048,k=1024,design=long"), 16384))
                .hasMessageContaining("use list=8192 or less");
    }
}
