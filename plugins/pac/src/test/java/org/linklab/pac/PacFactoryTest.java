package org.linklab.pac;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;

class PacFactoryTest {
    @ParameterizedTest
    @CsvSource({"133,1011011,0", "0b1011011,1011011,0", "[1 0 1 1 0 1 1],1011011,0", "101,1000001,1", "0o101,1000001,0"
    })
    void tapsAreOctalUnlessTheyAreMarkedAsBits(String text, String taps, int warnings) {
        PacFactory factory = new PacFactory();
        Arguments arguments = Arguments.parse(factory, "pac:n=16,k=8,taps=" + text);
        assertThat(factory.create(arguments).properties()).containsEntry("taps", taps);
        assertThat(arguments.warnings()).hasSize(warnings);
    }
}
