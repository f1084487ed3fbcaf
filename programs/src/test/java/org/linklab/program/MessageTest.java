package org.linklab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.kernel.ProgramFailure;

class MessageTest {
    /** Laid out from docs/protocol.md: the text do=hi, and x as the int32 matrix [[1], [-2]]. */
    private static final byte[] BYTES = HexFormat.of()
            .parseHex("4c4c5031" + "50000000"
                    + "646f" + "00".repeat(18) + "74000000" + "01000000" + "02000000" + "6869000000000000"
                    + "78" + "00".repeat(19) + "69000000" + "02000000" + "01000000" + "01000000feffffff");

    private static Message read(byte[] bytes) throws IOException {
        return Message.read(new ByteArrayInputStream(bytes));
    }

    @Test
    void aMessageHasTheDocumentedBytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Message.to("hi").with(Field.of("x", 1, new int[] {1, -2})).write(out);
        assertThat(out.toByteArray()).isEqualTo(BYTES);
        assertThat(read(BYTES).text("do")).isEqualTo("hi");
        assertThat(read(BYTES).field("x").get(1, 0)).isEqualTo(-2);
    }

    @Test
    void aMessageThatIsCutShortIsNeverRead() {
        for (int length = 0; length < BYTES.length; length++) {
            byte[] cut = Arrays.copyOf(BYTES, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(EOFException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, printed", "7, over the limit", "28, no known type", "35, longer than the message"})
    void aDamagedMessageSaysWhatIsWrong(int place, String words) {
        byte[] damaged = BYTES.clone();
        damaged[place] = 'z';
        assertThatThrownBy(() -> read(damaged))
                .isInstanceOf(ProgramFailure.class)
                .hasMessageContaining(words);
    }
}
