package org.linklab.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;

class FrameParserTest {
    private static List<String> frames(FrameValues kind, byte[] bytes) throws IOException {
        List<String> frames = new ArrayList<>();
        FrameParser parser = new FrameParser(kind, 3, frame -> frames.add(Arrays.toString(frame)));
        LineSource lines = new LineSource(new ByteArrayInputStream(bytes), () -> {});
        for (String line = lines.read(); line != null; line = lines.read()) {
            parser.line(line);
        }
        parser.end();
        return frames;
    }

    private static List<String> frames(FrameValues kind, String text) throws IOException {
        return frames(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "101\n011\n",
                "\uFEFF101\r\n\r\n011",
                "101\r011\r",
                "sep=;\n1;0;1\n0;1;1\n",
                "# messages\n1 0 1 % first\n0\t1\t1\n",
                "1,0,1\n0;1;1;\n",
                "\"1\",\"0\",\"1\"\n\"011\"\n",
                "[1 0 1; 0 1 1]",
                "[1,0,1;0,1,1];",
                "[1 0 1;\n 0 1 1]",
                "[[1. 0. 1.]\n [0. 1. 1.]]",
                "array([[1, 0,\n 1],\n [0, 1, 1]],\n dtype=uint8)",
                "[ True False  True]\n0.000000000000000000e+00 1.000000000000000000e+00 1e0"
            })
    void messagesReadTheSameInEveryForm(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(frames(FrameValues.BITS, text.getBytes(charset)))
                    .containsExactly("[1.0, 0.0, 1.0]", "[0.0, 1.0, 1.0]");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-1.5 1000 inf", "\u22121.5; 1_000; +Inf", "[-15E-1, 1e3, np.inf]", "-1.50,+1000.,Infinity"})
    void llrsReadTheSameInEveryForm(String text) throws IOException {
        assertThat(frames(FrameValues.LLRS, text)).containsExactly("[-1.5, 1000.0, Infinity]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LLRS | 1 nan 2 | NaN",
                "LLRS | 1,5; 2,5; 3,5 | decimal commas",
                "LLRS | 1,5,2,5,3,5 | not a comma",
                "LLRS | 1 2 | takes 3 LLRs in a frame, but here are 2",
                "LLRS | [1 2 | here are 2",
                "LLRS | [1 ... 2] | not a number",
                "LLRS | 1f 2 3 | not a number",
                "LLRS | 1,(2.25),3 | may be a negative one",
                "LLRS | '#DIV/0!,2,3' | a cell holds",
                "SAMPLES | 1 inf 2 | infinite",
                "BITS | 1 -1 1 | not made of bits",
                "BITS | 102 | not made of bits",
                "BITS | 101011 | here are 6"
            })
    void whatIsWrongOrAmbiguousIsRefusedWithItsCause(FrameValues kind, String text, String cause) {
        assertThatThrownBy(() -> frames(kind, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> frames(FrameValues.BITS, "0".repeat(LineSource.MAX_CHARACTERS + 1)))
                .hasMessageContaining("longer than the limit");
    }

    @Provide
    Arbitrary<String> nearlyFrames() {
        return Arbitraries.of(
                        "0", "1", "1 0 1", " ", ",", ";", "\n", "\r", "[", "]", "(", ".", "e", "-", "inf", "#", "_",
                        "9999", "\0")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1", tries = 3000)
    void anyTextGivesFramesOrAClearError(@ForAll FrameValues kind, @ForAll("nearlyFrames") String text)
            throws IOException {
        try {
            assertThat(frames(kind, text)).noneMatch(frame -> frame.contains("NaN"));
        } catch (BadInputException e) {
            assertThat(e).hasMessageMatching(".{20,}");
        }
    }
}
