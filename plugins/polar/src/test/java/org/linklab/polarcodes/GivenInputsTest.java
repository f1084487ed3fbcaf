package org.linklab.polarcodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Spec;
import org.linklab.api.text.TextFile;

/** The (8,4) code has the information set 3, 5, 6, 7 on every channel. */
class GivenInputsTest {
    private static final PolarFactory FACTORY = new PolarFactory();

    private static Arguments arguments(String values, String file) {
        return Arguments.of(
                FACTORY, Spec.parse("polar:n=8,k=4," + values), name -> new TextFile(name, file.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "info=f|0 0 0 1 0 1 1 1",
                "info=f|00010111",
                "info=f|[False False False True/ False True True True]",
                "info=f|A = [3, 5, 6, 7];",
                "info=0x17|''",
                "frozen=0xE8|''",
                "frozen=0+1+2+4|''",
                "profile=pw|''",
                "profile=f|8 7 6 4 5 3 2 1",
                "profile=f,profile-as=worst-first|0 1 2 4 3 5 6 7",
                "profile=f|rank;index/0;0/1;1/2;2/3;4/4;3/5;5/6;6/7;7",
                "profile=f|0.996 0.879 0.809 0.316 0.684 0.191 0.121 0.004",
                "profile=f|0,0.004/1,0.121/2,0.191/3,0.684/4,0.316/5,0.809/6,0.879/7,0.996",
                "profile=f,profile-as=high-is-good|1 2 2 4 2 4 4 8"
            })
    void everyConventionGivesTheSameSetWithNoWarning(String values, String file) {
        Arguments arguments = arguments(values, file);
        assertThat(FACTORY.create(arguments).properties()).containsEntry("information", "3 5 6 7");
        assertThat(arguments.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile=f|0 1 2 4 3 5 6 7|0 1 2 4|profile-as=worst-first",
                "profile=f|1 2 3 5 4 6 7 8|3 5 6 7|profile-as=worst-first",
                "info=f|0 1 2 4|0 1 2 4|give it as frozen=",
                "frozen=f|3 5 6 7|0 1 2 4|give it as info=",
                "info=f|4 6 7 8|3 5 6 7|counted from 1",
                "frozen=f|1 2 3 5|0 4 6 7|subtract 1"
            })
    void aDoubtfulReadingWarns(String values, String file, String information, String hint) {
        Arguments arguments = arguments(values, file);
        assertThat(FACTORY.create(arguments).properties()).containsEntry("information", information);
        assertThat(arguments.warnings()).anyMatch(warning -> warning.contains(hint));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile=f|7 6 5 3 4 2 2 0|listed twice",
                "profile=f|0.9 0.5 0.4 0.1|has 4 values",
                "info=f|0 0 1 0 1 1 1|mask of 7 bits",
                "info=0x117|''|more bits than the 8",
                "info=0x17,frozen=0xE8|''|keep one"
            })
    void damageIsRefused(String values, String file, String reason) {
        assertThatThrownBy(() -> FACTORY.create(arguments(values, file))).hasMessageContaining(reason);
    }

    /** By hand: input 7 weighs 1 + 1.19 + 1.41, and input 12 weighs 1.41 + 1.68. */
    @Test
    void polarisationWeightPutsSevenAboveTwelve() {
        assertThat(FACTORY.create("polar:n=16,k=5,profile=pw").properties())
                .containsEntry("information", "7 11 13 14 15");
    }
}
