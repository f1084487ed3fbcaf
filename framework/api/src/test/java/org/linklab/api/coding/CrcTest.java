package org.linklab.api.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.testing.Prerequisites;

class CrcTest {
    private static String checkBits(String crc, String message) {
        Crc check = Crc.parse(crc);
        long[] words = new long[check.bits()];
        check.compute(message.chars().mapToLong(c -> c - '0').toArray(), 0, message.length(), words, 0);
        return Arrays.stream(words).mapToObj(Long::toString).collect(Collectors.joining());
    }

    /** The usual check values, for the bytes of "123456789", of CRC-16/XMODEM, CRC-24/LTE-A and CRC-24/LTE-B. */
    @ParameterizedTest
    @CsvSource({"crc16,31c3", "crc24a,cde703", "CRC24B,23ef52", "0x11021,31c3"})
    void givesTheCatalogueCheckValues(String crc, String expected) {
        String message = "123456789"
                .chars()
                .mapToObj(c -> Integer.toBinaryString(256 + c).substring(1))
                .collect(Collectors.joining());
        assertThat(Long.toHexString(Long.parseLong(checkBits(crc, message), 2))).isEqualTo(expected);
    }

    @Test
    void givesSionnasParityForEvery5gPolynomial() throws IOException {
        Path file = Prerequisites.outsideFile("sionna-crc.csv");
        assertThat(Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)))
                .hasSize(6)
                .allSatisfy(row -> assertThat(checkBits(row[0], row[1])).isEqualTo(row[2]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CRC-16/CCITT",
                "x^16+x^12+x^5+1",
                "1 + D**5 + D^{12} + D16",
                "0x1021/16",
                "koopman:0x8810",
                "0x11021"
            })
    void everyNotationGivesTheSameCheckWithNoWarning(String text) {
        List<String> warnings = new ArrayList<>();
        assertThat(Crc.parse(text, warnings::add).polynomial()).isEqualTo(0x11021);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0x1021,12,16 bits",
        "0x07,2,8 bits",
        "0x04C11DB7,26,32 bits",
        "0x621,10,11 bits",
        "0xA001,15,0x18005",
        "0x3D65,13,0x3d65/16",
        "0xBAAD,15,koopman:0xbaad"
    })
    void hexInAnotherNotationKeepsItsReadingAndWarns(String text, int bits, String hint) {
        List<String> warnings = new ArrayList<>();
        assertThat(Crc.parse(text, warnings::add).bits()).isEqualTo(bits);
        assertThat(warnings).singleElement().asString().contains(hint);
    }

    @Test
    void aPolynomialWithNoConstantTermIsRefused() {
        assertThatThrownBy(() -> Crc.parse("0x60")).hasMessageContaining("constant term");
    }
}
