package org.linklab.radio.tdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;
import org.linklab.radio.Multipath;

class ProfileTest {
    private final List<String> warnings = new ArrayList<>();

    private Multipath read(String text) {
        return Profile.read(new TextFile("taps.csv", text.replace('~', '\n')), warnings::add)
                .at(300, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0~150 -10",
                "# mine~0,0,~150,-10,~,,~",
                "Power (dB);Delay (us)~0;0~-10,0;0,15",
                "delay_s\tpower_linear~0\t5~1.5e-7\t0.5",
                "tap,\"normalized delay\",power_db,fading~1,0,0,Rayleigh~2,0.5,-10,Rayleigh",
                "delay [ns] power [dB]~0 0~150 \u221210"
            })
    void everyWayToWriteAProfileGivesTheSameOne(String text) {
        assertThat(read(text).paths().stream()
                        .flatMapToDouble(path -> DoubleStream.of(path.delay(), path.power()))
                        .toArray())
                .containsExactly(new double[] {0, 1 / 1.1, 150, 0.1 / 1.1}, within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 0 0~2 30 -3 | need headings",
                "0 0~-5 -3 | line 2",
                "0 0~30 -3 los | delay 0",
                "delay,level~0,0 | the headings must",
                "# nothing | has no tap",
                "0;-1,5~1.200;-12 | thousands",
                "delay_ns,power_db~\"1,200\",-12 | thousands"
            })
    void aFaultyOneIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"0 1~30 0.5, power_linear", "0 0~3e-8 -3, delay_s"})
    void likelyMistakesOfUnitsGetAWarning(String text, String advice) {
        assertThat(read(text).paths()).hasSize(2);
        assertThat(warnings).singleElement().asString().contains(advice);
    }
}
