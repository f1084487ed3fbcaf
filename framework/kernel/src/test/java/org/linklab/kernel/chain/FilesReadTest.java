package org.linklab.kernel.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.linklab.api.text.InputFile;

class FilesReadTest {
    private final FilesRead files = new FilesRead(name -> new InputFile(name, name.getBytes(StandardCharsets.UTF_8)));

    @Test
    void lineEndsCountOnlyWhereAPluginSawTheBytes() {
        files.open("1\n");
        files.open("1\r\n");
        assertThat(files.hashes().get("1\r\n")).isEqualTo(files.hashes().get("1\n"));
        files.bytes("1\r\n");
        assertThat(files.hashes().get("1\r\n")).isNotEqualTo(files.hashes().get("1\n"));
    }
}
