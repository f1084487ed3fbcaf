package org.linklab.radio.ofdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Modulator;
import org.linklab.api.Shape;

class GridRuleTest {
    private static Modulator ofdm(String values) {
        return Parts.OFDM.create(Parts.ofdm("ofdm:" + values));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scs=30 | 2 | rb=1,symbols=1,pilot-symbols=0 | 7",
                "scs=30 | 128 | rb=1,symbols=6,pilot-symbols=2 | 70",
                "scs=30 | 1248 | rb=4,symbols=14,pilot-symbols=2+11 | 672",
                "pilots=pdcch | 216 | rb=6,symbols=2,pilot-symbols=0+1 | 144",
                "rb=4,layers=2 | 576 | rb=4,symbols=4,pilot-symbols=1 | 192",
                "symbols=14,pilots=comb2-empty | 1152 | rb=4,symbols=14,pilot-symbols=2+11 | 672"
            })
    void theGridFitsTheCodewordAndOnlyWhatIsSentIsCharged(String values, int bits, String grid, double energy) {
        assertThat(ofdm(values).properties(bits)).containsEntry("grid", grid);
        assertThat(ofdm(values).waveform(bits).energy()).isEqualTo(energy);
    }

    @Test
    void aPaddedCodewordKeepsItsGrid() {
        for (String values : List.of("layers=2", "mapper=(qam:order=64)", "pilots=pucch2,rb=9")) {
            Modulator ofdm = ofdm(values);
            IntStream.range(1, 1500)
                    .mapToObj(ofdm::waveform)
                    .forEach(waveform ->
                            assertThat(ofdm.waveform(waveform.bits())).isEqualTo(waveform));
        }
    }

    @Test
    void isDrawnSymbolBySymbol() {
        assertThat(ofdm("pilots=pdcch,symbols=1").properties(32))
                .containsEntry("symbol 0", "dPdddPdddPdd dPdddPdddP..");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rb=1,symbols=4 | tdl | 128 | holds 84 bits, but the codeword needs 128; write rb=2 or symbols=6",
                "symbols=4,pilot-symbols=2+11 | tdl | 128 | write pilot-symbols=2+3, or symbols=12",
                "layers=2 | tdl:rx=1 | 128 | give it rx=2, or write layers=1",
                "layers=2,pilots=pdcch | tdl | 128 | write pilots=comb2-empty",
                "symbols=1,pilots=comb2-empty | tdl | 128 | write symbols=2 or more",
                "rb=200,symbols=14 | tdl:rx=8 | 128 | take rb=97 at most, or rx=3"
            })
    void whatCannotWorkIsRefusedWithWhatWould(String values, String channel, int bits, String message) {
        assertThatThrownBy(() -> {
                    Shape sent = ofdm(values).waveform(bits).shape();
                    assertThat(ofdm(values).refusal(sent, Parts.received(channel, sent)))
                            .isEmpty();
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rb=8,symbols=14 | 100 | fills 156 of 1248",
                "scs=15 | 900 | error floor",
                "scs=15,pilot-symbols=2 | 900 | ''",
                "scs=15 | 300 | ''"
            })
    void aGridThatSpoilsTheResultGetsAWarning(String values, int doppler, String warning) {
        Arguments arguments = Parts.ofdm("ofdm:" + values);
        Modulator ofdm = Parts.OFDM.create(arguments);
        Shape sent = ofdm.waveform(312).shape();
        assertThat(ofdm.refusal(sent, Parts.received("tdl:doppler=" + doppler, sent)))
                .isEmpty();
        assertThat(arguments.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(text -> text.contains(warning));
    }
}
