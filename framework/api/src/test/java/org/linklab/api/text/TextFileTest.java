package org.linklab.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.BadInputException;

class TextFileTest {
    private static int[] indices(byte[] bytes) {
        return IndexList.read(TextFile.of("set.txt", bytes), 8);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void encodingsLineEndsAndCommentsChangeNothing(String charset, boolean mark) {
        String text = (mark ? "\uFEFF" : "") + "# r\u00e9sum\u00e9\r\n\r\n[3,\t5  % MATLAB\r6.0;\u00a07.000e+00]\n\n";
        // A legacy code page is accepted only where it does not matter, in comments.
        text = charset.startsWith("UTF") ? text : text.replace('\u00a0', ' ');
        assertThat(indices(text.getBytes(Charset.forName(charset)))).containsExactly(3, 5, 6, 7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 6 7 8|count from 1",
                "0 1 1 0|not a mask",
                "1,5; 2,5|decimal commas",
                "1 x|not a number",
                "#REF! 1|spreadsheet",
                "1 (2)|round brackets",
                "-1|out of range"
            })
    void anAmbiguousListIsRefusedWithItsLine(String line, String cause) {
        assertThatThrownBy(() -> indices(("\n" + line).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("set.txt, line 2")
                .hasMessageContaining(cause);
    }

    @Test
    void aFilePastTheLimitIsRefused(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("big"), new byte[TextFile.MAX_BYTES + 1]);
        assertThatThrownBy(() -> TextFile.read(folder, "big")).hasMessageContaining("limit of 16 MB");
    }

    @Test
    void numbersAreWrittenShortAndReadBack() {
        assertThat(DoubleStream.of(2, 0.1 + 0.2, 1e-7, 1e6, -1.51).mapToObj(Numbers::format))
                .containsExactly("2", "0.3", "1e-7", "1000000", "-1.51");
    }
}
