package org.linklab.ldpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;

class AllocationTest {
    private static final NrSchFactory FACTORY = new NrSchFactory();

    private static Arguments arguments(String values) {
        return Arguments.parse(FACTORY, "nr-sch:" + values);
    }

    /** The sizes are those of srsRAN Project. The last two cases are exact halves, which round up. */
    @ParameterizedTest
    @CsvSource({
        "3, 0, 1, 1, 2, 6, 0, 1, 24",
        "3, 0, 1, 8, 14, 24, 0, 1, 64",
        "1, 0, 1, 1, 14, 12, 0, 1, 32",
        "1, 0, 1, 4, 4, 12, 0, 1, 32",
        "1, 2, 1, 4, 14, 24, 0, 1, 224",
        "1, 4, 1, 4, 4, 12, 0, 1, 80",
        "1, 7, 1, 4, 7, 24, 0, 1, 240",
        "1, 9, 1, 8, 2, 6, 0, 1, 184",
        "1, 10, 1, 4, 14, 24, 0, 1, 768",
        "1, 13, 1, 6, 14, 36, 0, 1, 1544",
        "1, 16, 2, 4, 14, 24, 0, 1, 2976",
        "3, 5, 1, 16, 7, 12, 6, 1, 208",
        "3, 14, 1, 8, 4, 6, 0, 1, 408",
        "1, 5, 1, 12, 12, 36, 0, 0.5, 480",
        "1, 5, 1, 12, 12, 36, 0, 0.25, 240",
        "1, 4, 1, 10, 14, 6, 0, 1, 984",
        "1, 17, 1, 5, 14, 48, 18, 1, 1320",
        "2, 20, 1, 4, 14, 24, 0, 1, 3104",
        "2, 26, 1, 3, 13, 12, 12, 1, 2856",
        "1, 2, 1, 25, 14, 24, 0, 1, 1352",
        "1, 16, 1, 25, 14, 24, 0, 1, 9224",
        "1, 20, 1, 25, 14, 24, 0, 1, 12040",
        "1, 2, 1, 106, 14, 24, 0, 1, 5768",
        "1, 2, 2, 273, 14, 24, 0, 1, 29736",
        "1, 4, 1, 52, 12, 12, 0, 1, 4096",
        "1, 9, 1, 19, 14, 12, 0, 1, 3904",
        "2, 27, 4, 273, 14, 12, 0, 1, 1277992",
        "3, 28, 2, 51, 14, 24, 6, 1, 63528",
        "1, 12, 1, 32, 9, 12, 0, 1, 5248",
        "2, 6, 1, 64, 5, 12, 0, 1, 5248"
    })
    void givesTheTransportBlockSize(
            int table, int mcs, int layers, int blocks, int symbols, int dmrs, int overhead, double scaling, int size) {
        assertThat(new Allocation(Mcs.of(table, mcs), blocks, symbols, dmrs, overhead, layers, scaling).payload())
                .isEqualTo(size);
    }

    /** Each file has a message, and the codeword that a separate program made of it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"lbrm.txt | a=4032,g=8064,qm=2,rv=2,lbrm=6000", "layers.txt | a=8456,g=16920,qm=2,layers=4"})
    void encodesWithALimitedBufferAndWithLayers(String file, String values) throws IOException {
        List<String> lines;
        try (InputStream in = getClass().getResourceAsStream(file)) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        Code code = FACTORY.create(arguments(values));
        Bits message = new Bits(code.messageBits());
        Arrays.setAll(message.words(), i -> lines.get(0).charAt(i) - '0');
        Bits codeword = new Bits(code.length());
        code.newEncoder().encode(message, codeword);
        assertThat(Arrays.stream(codeword.words()).mapToObj(Long::toString).collect(Collectors.joining()))
                .isEqualTo(lines.get(1));
    }

    @Test
    void aSchemeSetsTheSizesAndTheModulatorAndItsRecordCanBeReadAgain() {
        Arguments arguments = arguments("mcs=17,rb=2,dmrs=36");
        Code code = FACTORY.create(arguments);
        assertThat(code.length()).isEqualTo(2 * 132 * 6);
        assertThat(code.defaultModulator()).isEqualTo("qam:order=64");
        assertThat(code.modulatorDefaults())
                .containsEntry("pilots", "comb2-empty")
                .containsEntry("pilot-symbols", "2+7+11");
        assertThat(Arguments.parse(FACTORY, arguments.resolved().toString()).resolved())
                .isEqualTo(arguments.resolved());
        assertThat(arguments("a=40,g=120").resolved()).hasToString("nr-sch:a=40,g=120,rv=0,qm=1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mcs=29,rb=1 | the last with one is mcs=28",
                "mcs=3 | it needs rb=",
                "a=40,g=120,rb=2 | add mcs=",
                "mcs=3,rb=1,qm=4 | mcs sets qm=2",
                "mcs=28,rb=200 | take rb=68 or fewer",
                "a=40,g=122,qm=2,layers=2 | the next is g=124",
                "a=400,g=1200,lbrm=100 | at least a=400"
            })
    void refusesWhatDoesNotFitTogether(String values, String message) {
        assertThatThrownBy(() -> FACTORY.create(arguments(values)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
