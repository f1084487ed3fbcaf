package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.testing.Prerequisites;

/**
 * The LDPC, convolutional, turbo and block codes against other people's vectors and curves. By default only the quick
 * rows are simulated. -Dlinklab.full=true takes all down to a BLER of 1e-4, and -Dlinklab.rows=REGEX picks among those.
 */
class FamiliesIT extends InstalledPlugins {
    private static final boolean FULL = Boolean.getBoolean("linklab.full");

    /** The rows' names for the codes and decoders that linklab has, and its own, to be filled with k and n. */
    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("BCH t=.*", "bch:k=%s,n=%s"),
            Map.entry("extended BCH", "ebch:k=%s,n=%s"),
            Map.entry("RM r=3 m=7", "rm:m=7,r=3"),
            Map.entry("extended Golay", "golay:n=24"),
            Map.entry("32 x 11 basis", "nr-small:k=%s,e=%s"),
            Map.entry("telecommand", "ccsds-ldpc:n=%2\\$s"),
            Map.entry("raw \\(no CRC\\)", "nr-ldpc:k=%s,n=%s"),
            Map.entry("([0-7/]+) zero-terminated", "conv:k=%s,generators=$1,termination=zero"),
            Map.entry("([0-7/]+) not terminated", "conv:k=%s,generators=$1,termination=none"),
            Map.entry("([0-7/]+) tail-biting", "conv:k=%s,generators=$1"),
            Map.entry("([0-7/]+) tail-biting; CRC (.*)", "conv:k=%s,generators=$1,crc=$2"),
            Map.entry("memory 8", "conv:k=%s,generators=515+677"),
            Map.entry("memory 11", "conv:k=%s,generators=5537+6131"),
            Map.entry("memory 14", "conv:k=%s,generators=75063+56711"),
            Map.entry("LTE mother code.*", "lte-turbo:k=%s"),
            Map.entry("LTE rate-matched.*", "lte-turbo:k=%s,e=%s"));

    private static final Map<String, String> DECODERS = Map.ofEntries(
            Map.entry("hard-decision.*", "algebraic"),
            Map.entry("Chase-2; 3 positions", "chase:bits=3"),
            Map.entry("ML", "ml"),
            Map.entry("OSD order (\\d)", "osd:order=$1"),
            Map.entry("(\\w+) sum-product; (\\d+) .*", "bp:schedule=$1,iterations=$2,give-up=off"),
            Map.entry("(\\w+) min-sum x 0.75; 20 .*", "bp:schedule=$1,rule=min-sum,iterations=20,give-up=off"),
            Map.entry("Viterbi", "viterbi"),
            Map.entry("WAVA; at most (\\d) passes", "wava:passes=$1"),
            Map.entry("WAVA \\(.*", "wava"),
            Map.entry("serial list Viterbi.*", "list-viterbi"),
            Map.entry("log-MAP; 8.*", "turbo"),
            Map.entry("max-log-MAP unscaled; 8.*", "turbo:rule=max-log,scale=1"));

    private static List<Map<String, String>> rows(String name) throws IOException {
        Path file = Prerequisites.outsideFile(name + ".csv");
        List<Map<String, String>> rows = Csv.parse(Files.readString(file));
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static String filled(String template, Map<String, String> row) {
        return Pattern.compile("<(\\w+)>").matcher(template).replaceAll(name -> row.get(name.group(1)));
    }

    private static String text(byte[] bits) {
        return IntStream.range(0, bits.length)
                .mapToObj(i -> Byte.toString(bits[i]))
                .collect(Collectors.joining());
    }

    private String encode(String spec, String payload) {
        Code code = resolver.code(spec);
        Bits in = new Bits(code.messageBits());
        Arrays.setAll(in.words(), i -> payload.charAt(i) - '0');
        Bits out = new Bits(code.length());
        code.newEncoder().encode(in, out);
        return Arrays.stream(out.words()).mapToObj(Long::toString).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sionna-ldpc-encode|nr-ldpc:k=<k>,n=<n>|codeword",
                "srsran-ldpc-transport-block|nr-sch:a=<a>,g=<g>,rv=<rv>,qm=<qm>|output",
                "ccsds-ldpc-encode|ccsds-ldpc:n=<n>|codeword",
                "conv-encode|conv:k=<k>,generators=<generators_octal>,termination=<termination>|codeword",
                "srsran-lte-tbcc|lte-tbcc:k=<k>|codeword",
                "srsran-lte-tbcc|lte-tbcc:k=<k>,e=<e>|rate_matched",
                "sionna-turbo-encode|lte-turbo:k=<k>|codeword",
                "srsran-lte-turbo|lte-turbo:k=<k>|codeword",
                "srsran-lte-turbo|lte-turbo:k=<k>,e=<e>,rv=<rv>|rate_matched",
                "srsran-small-block|nr-small:k=<k>,e=<e>|output",
                "srsran-small-block|nr-uci:a=<k>,e=<e>|output",
                "itpp-bch|bch:n=<n>,k=<k>|codeword"
            })
    void encodersGiveOtherProgramsCodewords(String file, String code, String column) throws IOException {
        for (Map<String, String> row : rows(file)) {
            assertThat(encode(filled(code, row), row.get("payload")))
                    .as(filled(code, row))
                    .isEqualTo(row.get(column));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "itpp-conv-ml-decode|conv:k=<k>,generators=<generators_octal>,termination=<termination>|viterbi",
                "itpp-conv-ml-decode|conv:k=<k>,generators=<generators_octal>,termination=<termination>|list-viterbi",
                "itpp-bch|bch:n=<n>,k=<k>|algebraic"
            })
    void decodersGiveTheDecisionsOfItpp(String file, String code, String decoder) throws IOException {
        for (Map<String, String> row : rows(file)) {
            Chain chain = chain(filled(code, row), decoder, "", "");
            String[] words = row.getOrDefault("llrs", "").split(" ", -1);
            float[] llrs = new float[chain.code().length()];
            for (int i = 0; i < llrs.length; i++) {
                llrs[i] = words.length > 1
                        ? Float.parseFloat(words[i])
                        : 0.5f - (row.get("received").charAt(i) - '0');
            }
            var made = resolver.decoder(chain.code(), decoder);
            try (Codec codec = new Codec(chain.code(), made.factory().create(chain.code(), made.arguments()))) {
                String decision = text(codec.decode(llrs));
                assertThat(codec.failed() ? "fail" : decision).isEqualTo(row.get("decision"));
            }
        }
    }

    private static Optional<String> translated(Map<String, String> names, String name) {
        return names.keySet().stream()
                .filter(name::matches)
                .findFirst()
                .map(pattern -> name.replaceFirst(pattern, names.get(pattern)));
    }

    @TestFactory
    @Slow
    Stream<DynamicTest> publishedCurvesAgree() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Map<String, String> row : rows("rivals-bler")) {
            Optional<String> code =
                    translated(CODES, row.get("code")).map(name -> name.formatted(row.get("k"), row.get("n")));
            // The exact ml is too slow for BCH (63,45). OSD of order 4 is far past the order that nears ML.
            Optional<String> decoder = translated(DECODERS, row.get("decoder"))
                    .map(name -> name.equals("ml") && row.get("n").equals("63") ? "osd:order=4" : name);
            String name = code.orElse("") + " " + decoder.orElse("");
            double bler = Double.parseDouble(row.get("bler"));
            boolean wanted = FULL
                    ? bler >= 1e-4 && name.matches(System.getProperty("linklab.rows", ".*"))
                    : bler >= 4e-3 && bler < 0.2 && !name.matches(".*(osd|crc=|75063).*") && seen.add(name);
            if (code.isPresent() && decoder.isPresent() && wanted) {
                tests.add(DynamicTest.dynamicTest(
                        name + " at " + row.get("ebn0_db"), () -> assertAgrees(code.get(), decoder.get(), row)));
            }
        }
        return tests.stream();
    }

    /** Within four standard errors of both counts. A row without counts is allowed a factor of 1.5, and two of ours. */
    private void assertAgrees(String code, String decoder, Map<String, String> row) {
        double theirs = Double.parseDouble(row.get("bler"));
        Tally tally = simulate(
                chain(code, decoder, "", ""),
                Axis.EBN0,
                Double.parseDouble(row.get("ebn0_db")),
                FULL && theirs > 0.02 ? 400 : FULL && theirs < 2e-3 ? 50 : 100);
        double ours = tally.bler();
        double variance = ours * (1 - ours) / (double) tally.frames();
        double allowed = row.get("frames").isEmpty()
                ? theirs * (ours > theirs ? 0.5 : 1 / 3.0) + 2 * Math.sqrt(variance)
                : 4 * Math.sqrt(variance + theirs * (1 - theirs) / Double.parseDouble(row.get("frames")));
        if (FULL) {
            System.out.printf(
                    Locale.ROOT,
                    "%s %s at %s: %.3e against %.3e, %+.2f of what is allowed%n",
                    code,
                    decoder,
                    row.get("ebn0_db"),
                    ours,
                    theirs,
                    (ours - theirs) / allowed);
        }
        assertThat(ours).isCloseTo(theirs, within(allowed));
    }

    @Test
    void osdRescuesTheFramesThatBpGivesUp() {
        Function<String, Long> errors = decoder -> {
            try (ChainWorker worker =
                    chain("nr-ldpc:k=64,n=128", decoder, "", "").newWorker()) {
                return worker.run(new Point(Axis.EBN0, 2, 1), 0, 1000, Long.MAX_VALUE)
                        .blockErrors();
            }
        };
        assertThat(errors.apply("fallback:first=(bp),then=(osd)")).isPositive().isLessThan(errors.apply("bp") / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr-sch:a=200,g=280", "nr-ldpc:k=200,n=280", "lte-turbo:k=200,e=280"})
    void newRedundancyBeatsRepetition(String code) {
        Function<String, Long> errors = harq -> {
            try (ChainWorker worker = resolver.chain(new ChainSpec(code, "", "", "", List.of(), harq + ":rounds=2"))
                    .newWorker()) {
                return worker.run(new Point(Axis.ESN0, -2.3, 1), 0, 256, Long.MAX_VALUE)
                        .blockErrors();
            }
        };
        assertThat(errors.apply("incremental")).isLessThan(errors.apply("chase") / 2);
    }
}
