package org.linklab.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class OpenStagesTest {
    private static Stage stage(StageFactory factory, String spec, int length) {
        return factory.create(Arguments.parse(factory, spec), length);
    }

    @Test
    void allKeepTheContracts() {
        Stream.of(
                        Checks.stage(new PunctureFactory(), "puncture:pattern=1201"),
                        Checks.stage(new ScramblerFactory(), "scrambler:init=5"),
                        Checks.stage(new ProbeFactory(), "probe"),
                        Checks.stage(new InterleaverFactory(), "interleaver"),
                        Checks.stage(new QuantiserFactory(), "quantiser"))
                .flatMap(List::stream)
                .forEach(Check::run);
    }

    /** From a separate program that follows TS 38.211, 5.2.1. */
    @ParameterizedTest
    @CsvSource({
        "0, 00000010000110100001001001111010, 00111111000111101001011000011111",
        "1, 00000010100000110000001101110100, 11000111000000000110111100011111"
    })
    void theScramblerAddsTheGoldSequence(int init, String first, String from10000) {
        Bits bits = new Bits(10_032);
        stage(new ScramblerFactory(), "scrambler:init=" + init, bits.length()).send(bits);
        String sequence = IntStream.range(0, bits.length())
                .mapToObj(i -> "" + bits.get(0, i))
                .collect(Collectors.joining());
        assertThat(sequence).startsWith(first).endsWith(from10000);
    }

    @Test
    void aPatternLeavesOutAndRepeats() {
        Resizes stage = stage(new PunctureFactory(), "puncture:pattern=102", 4)
                .ability(Resizes.class)
                .orElseThrow();
        Samples sent = new Samples(SignalKind.LLR, stage.sentLength());
        sent.write(0, new float[] {1, 2, 4, 8});
        Samples llrs = new Samples(SignalKind.LLR, 4);
        stage.receive(sent, llrs);
        float[] frame = new float[4];
        llrs.read(0, frame);
        assertThat(frame).containsExactly(1, 0, 6, 8);
    }
}
