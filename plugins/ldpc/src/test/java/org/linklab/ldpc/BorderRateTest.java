package org.linklab.ldpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.lanes.Frames;

class BorderRateTest {
    private static String bits(String name) throws IOException {
        try (InputStream file = Objects.requireNonNull(BorderRateTest.class.getResourceAsStream(name))) {
            return new String(file.readAllBytes(), StandardCharsets.US_ASCII).strip();
        }
    }

    /** The vector is a block of MCS 9, computed for this project apart from linklab. */
    @Test
    void theRateInTheWarningGivesTheCodewordOfTheMcs() throws IOException {
        NrSchFactory factory = new NrSchFactory();
        Arguments plain = Arguments.parse(factory, "nr-sch:a=808,g=1200,qm=2");
        factory.create(plain);
        assertThat(plain.warnings()).singleElement().asString().contains("679/1024", "write rate=0.6631 ");

        Arguments mended = Arguments.parse(factory, "nr-sch:a=808,g=1200,qm=2,rate=0.6631");
        String payload = bits("mcs9.in");
        Bits message = new Bits(808);
        Arrays.setAll(message.words(), i -> payload.charAt(i) - '0');
        Bits codeword = new Bits(1200);
        factory.create(mended).newEncoder().encode(message, codeword);
        assertThat(Frames.text(codeword, 0)).isEqualTo(bits("mcs9.expected"));
        assertThat(mended.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2024,2928,2,679/1024",
        "2408,3540,6,666/1024",
        "810,1200,1,679/1024",
        "3848,15360,2,251/1024",
        "800,1200,2,",
        "288,428,2,",
        "3840,5700,2,",
        "848,1200,6,",
        "1000,3990,2,"
    })
    void onlyASizeJustPastAThresholdThatMattersIsInDoubt(int payload, int sent, int qm, String rate) {
        if (rate == null) {
            assertThat(BorderRate.doubt(payload, sent, qm)).isEmpty();
        } else {
            assertThat(BorderRate.doubt(payload, sent, qm)).get().asString().contains(rate);
        }
    }
}
