package org.linklab.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Harq;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.deeppolar.DeepPolarFactory;
import org.linklab.pac.PacFactory;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polarcodes.CaPolarFactory;

class ExtensionTest {
    private static final ExtensionFactory EXTENSION = new ExtensionFactory();

    private static Code code(String spec) {
        CodeFactory factory = spec.startsWith("d")
                ? new DeepPolarFactory()
                : spec.startsWith("pac") ? new PacFactory() : new CaPolarFactory();
        return factory.create(Arguments.parse(factory, spec));
    }

    private static Harq extended(Code code, String bits) {
        return EXTENSION.create(code, Arguments.parse(EXTENSION, "extension:bits=" + bits));
    }

    private static Bits messages(Code code, Random random) {
        Bits messages = new Bits(code.messageBits());
        Arrays.setAll(messages.words(), i -> random.nextLong());
        return messages;
    }

    private static long[] encoded(Code code, Bits messages) {
        Bits word = new Bits(code.length());
        code.newEncoder().encode(messages, word);
        return word.words();
    }

    private static long[] firstRounds(Harq harq, int rounds, Bits messages) {
        long[] whole = encoded(harq.code(), messages);
        return IntStream.range(0, rounds)
                .flatMap(round -> Arrays.stream(harq.positions(round)))
                .mapToLong(position -> whole[position])
                .toArray();
    }

    /** Returns the frames that are lost after some rounds, at an Es/N0 in dB. */
    private static int lost(Harq harq, int rounds, double esN0, int blocks) {
        Random random = new Random(1);
        double snr = Math.pow(10, esN0 / 10);
        int lost = 0;
        try (Decoder decoder = harq.decoder(each -> PolarDecoders.list(each, new ListOptions(8, false, true)))) {
            for (int block = 0; block < blocks; block++) {
                Bits messages = messages(harq.code(), random);
                long[] word = encoded(harq.code(), messages);
                Samples llrs = new Samples(SignalKind.LLR, word.length);
                IntStream.range(0, rounds)
                        .flatMap(round -> Arrays.stream(harq.positions(round)))
                        .forEach(i -> IntStream.range(0, Signal.FRAMES)
                                .forEach(frame ->
                                        llrs.set(frame, i, (float) ((1 - 2 * (word[i] >>> frame & 1)) * 4 * snr
                                                + Math.sqrt(8 * snr) * random.nextGaussian()))));
                Decisions decisions = new Decisions(messages.length());
                decoder.decode(llrs, Signal.ALL_FRAMES, decisions);
                lost += Long.bitCount(IntStream.range(0, messages.length())
                        .mapToLong(
                                i -> messages.words()[i] ^ decisions.messages().words()[i])
                        .reduce(decisions.failures(), (a, b) -> a | b));
            }
        }
        return lost;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dp-128-96",
                "pac:e=50,k=30",
                "pac:e=50,k=10",
                "ca-polar:e=100,k=60,crc=crc11",
                "ca-polar:e=70,k=12,crc=crc6",
                "ca-polar:n=32,k=1,crc=crc6",
                "dp-ext-152-100"
            })
    void noRoundChangesWhatWasSentAndEachCanBeDecoded(String spec) {
        Code code = code(spec);
        Harq harq = extended(code, "1+17+40+64+3+200+30");
        Bits messages = messages(code, new Random(2));
        assertThat(firstRounds(harq, 1, messages)).isEqualTo(encoded(code, messages));
        Harq shorter = extended(code, "1+17+40");
        assertThat(firstRounds(harq, 4, messages)).isEqualTo(firstRounds(shorter, 4, messages));
        assertThat(IntStream.range(1, 8).map(round -> harq.positions(round).length))
                .containsExactly(1, 17, 40, 64, 3, 200, 30);
        IntStream.rangeClosed(1, 8)
                .forEach(rounds -> assertThat(lost(harq, rounds, 7, 1))
                        .as("after %d rounds", rounds)
                        .isZero());
    }

    /** Chase combining doubles the SNR of the first round. The margin is in dB. */
    @ParameterizedTest
    @CsvSource({"dp-128-64-list8, -4.3, 0.6", "dp-128-96-list8, -2.3, 1.3", "'ca-polar:e=100,k=60,crc=crc11', -3, 0.9"})
    void aSecondRoundBeatsChaseCombining(String spec, double esN0, double margin) {
        Code code = code(spec);
        Harq harq = extended(code, Integer.toString(code.length()));
        assertThat(lost(harq, 2, esN0, 150)).isPositive().isLessThan(lost(harq, 1, esN0 + 3.01 + margin, 150));
    }

    @ParameterizedTest
    @CsvSource({"0, bits", "1+1+1+1+1+1+1+1, 1 to 7 lengths", "8000+8000, the limit is 8192"})
    void refusesRoundsPastItsLimits(String bits, String message) {
        assertThatThrownBy(() -> extended(code("dp-32-11"), bits))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
