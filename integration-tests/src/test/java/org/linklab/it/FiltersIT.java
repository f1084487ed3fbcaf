package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.api.coding.BitMatrix;

/** encode, decode and describe, from the packaged program. */
class FiltersIT {
    @TempDir
    Path folder;

    @Test
    void aDialogueIsAnsweredLineByLine() throws IOException {
        try (Linklab.Running encode = Linklab.brief(folder).start("encode", "--code", "rm:m=2,r=0")) {
            encode.send("1\r\n");
            encode.until("the first answer", () -> encode.out().equals("1111\n"));
            encode.send("0\n# a comment\n");
            encode.until("the second answer", () -> encode.out().equals("1111\n0000\n"));
            assertThat(encode.await().succeeded().err()).isEmpty();
        }
    }

    @Test
    void softOutputEndsEachLineWithThePosterior() {
        // For a repetition code, the posterior is 1 / (1 + exp(-|the sum of the LLRs|)).
        Linklab linklab = Linklab.brief(folder).input("1 -0.5 0.25 0.25\n-1 -1 -0.5 -0.5\n");
        List<String[]> lines = linklab.run("decode --code rm:m=2,r=0 --decoder so-scl --status --soft".split(" "))
                .succeeded()
                .out()
                .lines()
                .map(line -> line.split(" "))
                .toList();
        assertThat(lines.get(0)).startsWith("0", "ok");
        assertThat(Double.parseDouble(lines.get(0)[2])).isCloseTo(1 / (1 + Math.exp(-1)), within(1e-3));
        assertThat(lines.get(1)).startsWith("1", "ok");
        assertThat(Double.parseDouble(lines.get(1)[2])).isCloseTo(1 / (1 + Math.exp(-3)), within(1e-3));
        assertThat(linklab.run("decode --code rm:m=2,r=0 --decoder sc --soft".split(" "))
                        .refused())
                .contains("--soft");
    }

    @Test
    void aMillionLinesPassThroughASmallHeap() {
        String messages = IntStream.range(0, 1_000_000)
                .mapToObj(i -> Integer.toBinaryString(16 + i % 13).substring(1) + "\n")
                .collect(Collectors.joining());
        Linklab small = Linklab.brief(folder).env("LINKLAB_OPTS", "-Xmx24m");
        String codewords = small.input(messages)
                .run("encode", "--code", "polar:n=8,k=4")
                .succeeded()
                .out();
        String llrs = codewords.replace("0", "2 ").replace("1", "-3 ");
        String decoded = small.input(llrs)
                .run("decode", "--code", "polar:n=8,k=4", "--decoder", "sc")
                .succeeded()
                .out();
        assertThat(decoded.equals(messages)).isTrue();
    }

    @Test
    void framesBeforeAFaultAreAnsweredAndTheLineIsNamed() {
        Linklab.Result result =
                Linklab.brief(folder).input("inf -Inf\n\n1 NaN\n").run("decode", "--code", "uncoded:n=2");
        assertThat(result.refused()).contains("line 3", "NaN");
        assertThat(result.out()).isEqualTo("01\n");
    }

    /** RM(1,3) is its own dual, and its generator is the four heaviest rows of the Kronecker power. */
    @Test
    void exportsAreTheMatricesOfTheCode() {
        Linklab linklab = Linklab.brief(folder);
        String generator = linklab.run("describe", "--code", "rm:m=3,r=1", "--export", "generator")
                .succeeded()
                .out();
        assertThat(generator.replace(" ", "")).isEqualTo("11110000\n11001100\n10101010\n11111111\n");
        String parity = linklab.run("describe", "--code", "rm:m=3,r=1", "--export", "parity")
                .succeeded()
                .out();
        assertThat(BitMatrix.of(parity.replace(" ", "").split("\n")).reduced())
                .isEqualTo(BitMatrix.of(generator.replace(" ", "").split("\n")).reduced());
    }

    @Test
    void describeNamesTheDecodersAndPlotsTheBitChannels() {
        assertThat(Linklab.brief(folder)
                        .run("describe", "--code", "dp-32-11", "--plot", "b.svg")
                        .succeeded()
                        .out())
                .containsPattern("decoders .*scl-bpc")
                .containsPattern("rate +0.34375");
        assertThat(folder.resolve("b.svg")).content().contains("<svg");
    }
}
