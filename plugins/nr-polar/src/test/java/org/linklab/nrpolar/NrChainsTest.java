package org.linklab.nrpolar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.LinearCode;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.testing.Prerequisites;

/** The tables come from a separate model of the standard, whose polar blocks agree with srsRAN. */
class NrChainsTest {
    private static Code uci(int a, int e) {
        return new UciFactory().create("nr-uci:a=" + a + ",e=" + e);
    }

    private static Code dci(int a, int e, String rnti) {
        return new DciFactory().create("nr-dci:a=" + a + ",e=" + e + ",rnti=" + rnti);
    }

    private static String encode(Code code, String message) {
        Bits messages = new Bits(code.messageBits());
        IntStream.range(0, message.length()).forEach(i -> messages.set(37, i, message.charAt(i) - '0'));
        Bits codewords = new Bits(code.length());
        Arrays.fill(codewords.words(), -1);
        code.newEncoder().encode(messages, codewords);
        return IntStream.range(0, code.length())
                .mapToObj(i -> "" + codewords.get(37, i))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/nr-uci-crosschecked.csv", numLinesToSkip = 1, maxCharsPerColumn = 20_000)
    void uplinkMatchesTheReference(
            int a,
            int e,
            String blocks,
            String k,
            String n,
            String mode,
            String checks,
            String message,
            String codeword) {
        Code code = uci(a, e);
        assertThat(encode(code, message)).isEqualTo(codeword);
        assertThat(code.properties())
                .containsAllEntriesOf(Map.of("blocks", blocks, "block K", k, "block N", n, "rate matching", mode))
                .containsEntry("parity-check bits", checks == null ? "none" : checks);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/nr-dci-crosschecked.csv", numLinesToSkip = 1)
    void downlinkMatchesTheReference(
            int a, int e, String rnti, String k, String n, String mode, String message, String codeword) {
        Code code = dci(a, e, rnti);
        assertThat(encode(code, message)).isEqualTo(codeword);
        assertThat(code.properties()).containsAllEntriesOf(Map.of("block K", k, "block N", n, "rate matching", mode));
        assertThat(code.view(LinearCode.class)).isEmpty();
    }

    @Test
    void uplinkMatchesSionna() throws IOException {
        Path file = Prerequisites.outsideFile("sionna-uci-encode.csv");
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows)
                .hasSize(200)
                .allSatisfy(row -> assertThat(encode(uci(Integer.parseInt(row[1]), Integer.parseInt(row[2])), row[3]))
                        .isEqualTo(row[4]));
    }

    @Test
    void theBroadcastBlockIsDownlinkControlWithoutItsConstant() {
        String message = "10110011100011110000101010011101";
        Code control = dci(32, 864, "0");
        BigInteger linearPart = new BigInteger(encode(control, message), 2).xor(new BigInteger(encode(control, ""), 2));
        assertThat(new BigInteger(encode(new BroadcastFactory().create("nr-pbch"), message), 2))
                .isEqualTo(linearPart);
    }

    @Test
    void aParityCheckBitMovesToALightRowAbove207Bits() {
        assertThat(uci(12, 207).properties().get("parity-check bits")).doesNotContain("252");
        assertThat(uci(12, 208).properties().get("parity-check bits")).contains("252");
    }

    private static Decisions decode(Code sender, Code receiver, Bits messages) {
        Bits codewords = new Bits(sender.length());
        sender.newEncoder().encode(messages, codewords);
        Samples llrs = new Samples(SignalKind.LLR, sender.length());
        for (int i = 0; i < llrs.values().length; i++) {
            llrs.values()[i] = 4 - 8 * codewords.get(i % Signal.FRAMES, i / Signal.FRAMES);
        }
        Decisions decisions = new Decisions(sender.messageBits());
        PolarDecoders.list(receiver, new ListOptions(2, false, true)).decode(llrs, Signal.ALL_FRAMES, decisions);
        return decisions;
    }

    private static void assertRoundTrip(Code code, Random random) {
        Bits messages = new Bits(code.messageBits());
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Decisions decisions = decode(code, code, messages);
        assertThat(decisions.failures())
                .as("%s in %s", code.messageBits(), code.length())
                .isZero();
        assertThat(decisions.messages().words()).isEqualTo(messages.words());
    }

    @Test
    void messagesComeBackAcrossTheLegalSizes() {
        Random random = new Random(1);
        int[][] edges = {
            {12, 21},
            {19, 28},
            {20, 31},
            {12, 8192},
            {359, 8192},
            {360, 1087},
            {360, 1088},
            {361, 1089},
            {1012, 1023},
            {1013, 1036},
            {1706, 1728},
            {1705, 16385}
        };
        Arrays.stream(edges).forEach(size -> assertRoundTrip(uci(size[0], size[1]), random));
        for (int trial = 0; trial < Integer.getInteger("linklab.trials", 100); trial++) {
            int a = (int) (12 * Math.pow(1706 / 12.0, random.nextDouble()));
            assertRoundTrip(uci(a, (int) Math.min(8192, (a + 24) * Math.pow(10, random.nextDouble()))), random);
            int payload = 1 + random.nextInt(140);
            int e = (int) ((Math.max(12, payload) + 24) * Math.pow(12, random.nextDouble()));
            assertRoundTrip(dci(payload, e, "" + random.nextInt(1 << 16)), random);
        }
    }

    @Test
    void anotherUsersRntiFailsTheCrc() {
        assertThat(decode(dci(40, 216, "0x4601"), dci(40, 216, "0x1234"), new Bits(40))
                        .failures())
                .isEqualTo(Signal.ALL_FRAMES);
    }

    @Test
    void illegalSizesAreRefused() {
        assertThatThrownBy(() -> uci(2, 100)).hasMessageContaining("from 3 to 1706");
        assertThatThrownBy(() -> uci(100, 110)).hasMessageContaining("111 to 8192");
        assertThatThrownBy(() -> uci(100, 9000)).hasMessageContaining("111 to 8192");
        assertThatThrownBy(() -> dci(140, 108, "0")).hasMessageContaining("164 to 8192");
    }
}
