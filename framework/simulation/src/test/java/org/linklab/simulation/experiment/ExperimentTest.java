package org.linklab.simulation.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;

class ExperimentTest {
    private static final String CLEAN = """
            title: A test
            ebn0: -1:1:2
            frames: 1000000
            chains:
              - label: One
                code: "pac:n=8,k=4,taps=0133"
                decoder: scl
            """;

    private static Experiment parse(String text, Settings flags) {
        return Experiment.parse(TextFile.of("e.yaml", text.getBytes(StandardCharsets.UTF_8)), Path.of(""), flags);
    }

    private static String meaning(String text) {
        return ExperimentWriter.write(parse(text, new Settings()));
    }

    static Stream<String> spellings() {
        return Stream.of(
                "\uFEFF" + CLEAN.replace("\n", "\r\n\r\n"),
                "# comment\n---\n" + CLEAN.replace("scl", "scl  # the decoder"),
                CLEAN.replace("  - ", "\t-\t").replace("    ", "\t\t").replace(": ", ":\t"),
                CLEAN.replace("ebn0", "EbN0").replace("chains", "Chains").replace("code:", "CODE:"),
                CLEAN.replace("1000000", "1e6").replace("-1:1:2", "\u22121 dB:1 dB:2 dB"),
                CLEAN.replace("1000000", "1_000_000").replace("-1:1:2", "[-1, 0, 1, 2]"),
                CLEAN.replace("-1:1:2", "[-1 0 1 2]"),
                CLEAN.replace("-1:1:2", "-1; 0; 1; 2"),
                CLEAN.replace("-1:1:2", "2:-1:-1"),
                CLEAN.replace("-1:1:2", "np.array([-1., 0., 1., 2.])"),
                CLEAN.replace("-1:1:2", "\n  - -1\n  - 0:1:2"),
                CLEAN.replace("\"pac", "\u201Cpac").replace("0133\"", "0133\u201D"),
                "{\"title\":\"A test\",\n\t\"ebn0\":[-1,0,1,2],\"frames\":1e6,\"chains\":[{\"label\":\"One\",\"code\":\"pac:n=8,k=4,taps=0133\",\"decoder\":\"scl\"}]}",
                meaning(CLEAN));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void filesAsPeopleWriteThemMeanTheSame(String text) {
        assertThat(meaning(text)).isEqualTo(meaning(CLEAN));
    }

    @Test
    void whatYamlWouldTakeForNumbersStaysText() {
        Plan plan = parse("code: x\nlabel: 0133\nebn0: 1:1:5", new Settings())
                .plans()
                .get(0);
        assertThat(plan.label()).isEqualTo("0133");
        assertThat(plan.sweep().points()).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
        assertThat(Ranges.parse(Axis.ERASURE, "0:0.1:0.3")).containsExactly(0.0, 0.1, 0.2, 0.3);
    }

    @Test
    void flagsOverrideAChainWhichOverridesTheTop() {
        String text = "errors: 1\nframes: 1\nseed: 1\nesn0: 1\nchains:\n- {code: x, errors: 2, frames: 2}";
        Plan plan = parse(text, new Settings().flag(Key.ERRORS, "3").flag(Key.EBN0, "4"))
                .plans()
                .get(0);
        assertThat(plan.stop()).isEqualTo(new StopRule(3, 2, 0));
        assertThat(plan.sweep()).isEqualTo(new Sweep(Axis.EBN0, List.of(4.0), Sweep.Goal.ALL, 0));
    }

    @Test
    void byDefaultAPointHasAFrameLimit() {
        assertThat(parse("code: x\nebn0: 30\nerrors: 0", new Settings())
                        .plans()
                        .get(0)
                        .stop()
                        .frames())
                .isEqualTo(10_000_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "frames: 1000000|frame: 5|line 3: unknown key 'frame'; did you mean 'frames'",
                "frames: 1000000|EBN0: 3|line 3 (ebn0): this repeats or contradicts e.yaml, line 2",
                "frames: 1000000|esn0: 3|contradicts",
                "frames: 1000000|snr: 3|ambiguous",
                "frames: 1000000|frames:|no value",
                "frames: 1000000|frames: 1,000,000|thousands mark",
                "frames: 1000000|time: soon|not a time",
                "decoder: scl|decodr: scl|line 7: unknown key 'decodr'; did you mean 'decoder'",
                "decoder: scl|title: x|top level",
                "-1:1:2|1:0,5:3|decimal comma",
                "-1:1:2|[1,5; 2,5]|decimal comma",
                "-1:1:2|.nan|not a number",
                "-1:1:2|1:3|start:step:stop",
                "-1:1:2|1:3:0.5|start:step:stop",
                "-1:1:2|0:1e-9:1|limited to 1000 points",
                "chains:|chains: [|not valid YAML"
            })
    void aFaultIsNamedWithItsLine(String from, String to, String message) {
        assertThatThrownBy(() -> meaning(CLEAN.replace(from, to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("e.yaml, line")
                .hasMessageContaining(message);
    }

    @Test
    void inputPastALimitIsRefused() {
        StringBuilder aliases = new StringBuilder("title: &a0 [x, x]\n");
        for (int i = 1; i < 600; i++) {
            aliases.append("k")
                    .append(i)
                    .append(": &a")
                    .append(i)
                    .append(" [*a")
                    .append(i - 1)
                    .append(", *a")
                    .append(i - 1)
                    .append("]\n");
        }
        String codes = IntStream.range(0, 100).mapToObj(i -> "c" + i).toList().toString();
        assertThatThrownBy(() -> meaning(aliases.toString())).hasMessageContaining("1000 aliases");
        assertThatThrownBy(() -> meaning("code: " + "[".repeat(100_000))).hasMessageContaining("20 levels");
        assertThatThrownBy(() -> meaning("#".repeat(2 << 20))).hasMessageContaining("1 MB");
        assertThatThrownBy(() -> meaning("ebn0: 1\ncode: " + codes + "\ndecoder: " + codes))
                .hasMessageContaining("1000 chains");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>", "=1+1", "50% & $x_1$", "null", "a: b # c", "[1]", "two\nlines", "it's \"so\""})
    void aLabelSurvivesBeingWrittenAndRead(String label) {
        Experiment experiment = parse(CLEAN, new Settings().flag(Key.LABEL, label));
        assertThat(Experiment.parse(ExperimentWriter.write(experiment))
                        .plans()
                        .get(0)
                        .label())
                .isEqualTo(label);
    }

    @Test
    void anyDamageGivesAnExperimentOrAClearError() {
        SplittableRandom random = new SplittableRandom(1);
        String[] pieces = {
            "", ":", "-", "[", "]", "{", "&a ", "*a", "!!x ", "\"", "\n", "\t", "1e999", ",", "? ", "|", "\\U", "%",
            "\u0007", "<<: "
        };
        int accepted = 0;
        for (int i = 0; i < 6000; i++) {
            StringBuilder text = new StringBuilder(CLEAN);
            for (int edit = 0; edit <= i % 3; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
            }
            try {
                accepted += parse(text.toString(), new Settings()).plans().size();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(text.toString()).contains("e.yaml");
            }
        }
        assertThat(accepted).isBetween(100, 5000);
    }
}
