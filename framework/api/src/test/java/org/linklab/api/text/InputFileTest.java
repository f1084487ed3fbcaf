package org.linklab.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class InputFileTest {
    private static InputFile latin(String text) {
        return new InputFile("f", text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void aWindowsCodePageIsReadAndNamed() {
        InputFile file = latin("title: Gr\u00f6\u00dfe \u0080\r\n");
        assertThat(file.text().text()).isEqualTo("title: Gr\u00f6\u00dfe \u20ac\n");
        assertThat(file.encodingWarning().orElseThrow()).contains("Windows-1252");
        assertThat(file.textIdentity())
                .isNotEqualTo(latin("title: Gr\u00fc\u00dfe \u0080\r\n").textIdentity());
    }

    /** Stored runs hold the hash of the text with a replacement character for each such byte. */
    @Test
    void aCodePageInACommentChangesNoIdentity() {
        InputFile file = latin("# Gr\u00f6sse\r\n1 0\r\n");
        assertThat(file.textIdentity()).isEqualTo("# Gr\ufffdsse\n1 0\n");
        assertThat(file.encodingWarning()).isEmpty();
    }
}
