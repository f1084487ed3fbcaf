package org.linklab.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.deeppolar.DeepPolarFactory;
import org.linklab.pac.PacFactory;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polarcodes.CaPolarFactory;
import org.linklab.polarcodes.PolarFactory;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class FixedSclTest {
    private static final FixedSclFactory FIXED = new FixedSclFactory();

    private static Code code(String spec) {
        CodeFactory factory = spec.startsWith("d")
                ? new DeepPolarFactory()
                : spec.startsWith("pac")
                        ? new PacFactory()
                        : spec.startsWith("ca") ? new CaPolarFactory() : new PolarFactory();
        return factory.create(Arguments.parse(factory, spec));
    }

    /** Decodes a block of whole-number LLRs, among which are many zeros and ties, and returns the messages and the failures. */
    private static List<Long> decided(Code code, Decoder decoder, double scale) {
        Random random = new Random(1);
        Bits messages = new Bits(code.messageBits());
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Bits word = new Bits(code.length());
        code.newEncoder().encode(messages, word);
        Samples llrs = new Samples(SignalKind.LLR, code.length());
        IntStream.range(0, llrs.values().length)
                .forEach(i -> llrs.values()[i] =
                        (float) Math.rint(scale * (1 - 2 * word.get(i % 64, i / 64) + random.nextGaussian())));
        Decisions decisions = new Decisions(code.messageBits());
        decoder.decode(llrs, Signal.ALL_FRAMES, decisions);
        return LongStream.concat(Arrays.stream(decisions.messages().words()), LongStream.of(decisions.failures()))
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pac:n=64,k=32",
                "ca-polar:n=64,k=30,crc=crc6",
                "dp-32-11",
                "ca-polar:e=50,k=10,crc=crc6",
                "polar:e=70,k=33",
                "polar:n=2,k=2",
                "polar:n=16,k=15"
            })
    void withWideWordsItIsTheListDecoderAndItsTwinsAgreeAtAnyWidth(String spec) {
        Code code = code(spec);
        for (int list : new int[] {1, 3, 8}) {
            assertThat(decided(
                            code,
                            FIXED.create(
                                    code,
                                    "fixed-scl:llr-bits=12,fraction-bits=0,internal-bits=22,metric-bits=30,list="
                                            + list),
                            2))
                    .isEqualTo(decided(code, PolarDecoders.list(code, new ListOptions(list, false, true)), 2));
            for (String nodes : List.of("none", "rate1", "parity")) {
                for (String widths : List.of(
                        "llr-bits=3,internal-bits=4,metric-bits=3",
                        "llr-bits=4,internal-bits=4,metric-bits=5" + (list > 1 ? ",normalise=off" : ""))) {
                    String decoder = "fixed-scl:fraction-bits=0,list=" + list + ",nodes=" + nodes + "," + widths;
                    assertThat(decided(code, FIXED.create(code, decoder), 3))
                            .as(decoder)
                            .isEqualTo(decided(code, FIXED.create(code, decoder + ",plain=on"), 3));
                }
            }
        }
    }

    /** Without ties and saturation, the special nodes keep the paths that their leaves would. */
    @ParameterizedTest
    @ValueSource(strings = {"rate1", "parity"})
    void specialNodesChangeNoDecision(String nodes) {
        Code code = code("pac-128-64");
        assertThat(decided(
                        code,
                        FIXED.create(
                                code,
                                "fixed-scl:llr-bits=15,fraction-bits=0,internal-bits=24,metric-bits=30,nodes=" + nodes),
                        2500))
                .isEqualTo(decided(code, PolarDecoders.list(code, new ListOptions(8, false, true)), 2500));
    }

    private static long counted(String spec, String values, String name) {
        Code code = code(spec);
        Decoder decoder = FIXED.create(code, "fixed-scl:" + values);
        decoder.decode(new Samples(SignalKind.LLR, code.length()), 1, new Decisions(code.messageBits()));
        return decoder.ability(NamedCounters.class).orElseThrow().namedCounters().stream()
                .filter(counter -> counter.name().equals(name))
                .findFirst()
                .orElseThrow()
                .get(0);
    }

    /** From a separate program. The first row has the figures of Zhu and others. */
    @ParameterizedTest
    @CsvSource({
        "pac-128-64, 318, 58, 143, 108, 151, 124, 152, 132",
        "'polar:n=128,k=64', 318, 52, 109, 99, 123, 116, 133, 126",
        "'polar:n=1024,k=512', 2558, 218, 552, 406, 642, 491, 723, 574"
    })
    void takesTheKnownTimeSteps(ArgumentsAccessor row) {
        assertThat(Stream.of(
                                "list=8",
                                "list=1,nodes=parity",
                                "list=4,nodes=rate1",
                                "list=4,nodes=parity",
                                "list=8,nodes=rate1",
                                "list=8,nodes=parity",
                                "list=16,nodes=rate1",
                                "list=16,nodes=parity")
                        .map(values -> counted(row.getString(0), values, "steps")))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 8).mapToObj(row::getLong).toList());
    }

    /** The cycles are those of Balatsoukas-Stimming, Bastani Parizi and Burg. SC has (N/2) log2 N each of f and g. */
    @Test
    void countsCyclesAndOperations() {
        assertThat(counted("polar:n=2048,k=1024", "list=1,elements=64", "steps"))
                .isEqualTo(4192);
        assertThat(counted("polar:n=4096,k=2048", "list=1,elements=64", "steps"))
                .isEqualTo(8448);
        assertThat(counted("polar:n=1024,k=512", "list=4,elements=64", "steps")).isEqualTo(2592);
        assertThat(counted("polar:n=128,k=64", "list=1", "additions")).isEqualTo(448);
        assertThat(counted("polar:n=128,k=64", "list=1", "comparisons")).isEqualTo(448);
        assertThat(counted("pac-128-64", "list=1", "xors")).isGreaterThan(448);
    }

    @Test
    void keepsTheContractsAndRefusesWordsThatCannotWork() {
        Code code = code("ca-polar:n=32,k=12,crc=crc6");
        assertThat(Checks.decoder(FIXED, "fixed-scl", code)).isNotEmpty().allSatisfy(Check::run);
        assertThatThrownBy(() -> FIXED.create(code, "fixed-scl:internal-bits=5"))
                .hasMessageContaining("write internal-bits=6 or more");
    }
}
