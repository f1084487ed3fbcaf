package org.linklab.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;

class StagesTest {
    private static Stage stage(StageFactory factory, String spec, int length) {
        return factory.create(Arguments.parse(factory, spec), length);
    }

    /** Returns the order in which positions are sent, after checking that receiving undoes it. */
    private static long[] order(String spec, int length) {
        Stage stage = stage(new InterleaverFactory(), spec, length);
        Bits bits = new Bits(length);
        Arrays.setAll(bits.words(), i -> i);
        stage.send(bits);
        Samples llrs = new Samples(SignalKind.LLR, length);
        IntStream.range(0, length).forEach(i -> llrs.set(63, i, (float) bits.words()[i]));
        stage.receive(llrs);
        IntStream.range(0, length).forEach(i -> assertThat(llrs.get(63, i)).isEqualTo((float) i));
        return bits.words();
    }

    /** The triangle is that of 3GPP TS 38.212, 5.4.1.3. */
    @Test
    void interleaversSendInTheirOrders() {
        assertThat(order("interleaver:rows=2", 7)).containsExactly(0, 4, 1, 5, 2, 6, 3);
        assertThat(order("interleaver:kind=triangle", 8)).containsExactly(0, 4, 7, 1, 5, 2, 6, 3);
        assertThat(order("interleaver:order=2+0+1", 3)).containsExactly(2, 0, 1);
        assertThat(order("interleaver:order=3+1+2", 3)).containsExactly(2, 0, 1);
        assertThat(order("interleaver:order=1+3+2+0+1", 3)).containsExactly(2, 0, 1);
        assertThat(order("interleaver", 100))
                .isEqualTo(order("interleaver:seed=1", 100))
                .isNotEqualTo(order("interleaver:seed=2", 100));
    }

    @Test
    void parametersOfAnotherKindAreNotIgnored() {
        assertThatThrownBy(() -> order("interleaver:kind=random,rows=4", 8))
                .hasMessageContaining("rows with kind=block");
        assertThatThrownBy(() -> order("interleaver:order=0+1", 8)).hasMessageContaining("a frame has 8 bits");
    }

    @ParameterizedTest
    @CsvSource({"3,1.2,1", "3,-1.6,-2", "3,Infinity,3", "3,-40,-3", "3,0.4,0", "1,0.01,3", "1,-9,-3", "1,0,0"})
    void theQuantiserRoundsAndClips(int bits, float llr, float expected) {
        Samples llrs = new Samples(SignalKind.LLR, 1);
        llrs.set(5, 0, llr);
        stage(new QuantiserFactory(), "quantiser:clip=3,bits=" + bits, 1).receive(llrs);
        assertThat(llrs.get(5, 0)).isEqualTo(expected);
    }
}
