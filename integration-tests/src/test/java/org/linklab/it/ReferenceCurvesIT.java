package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.text.IndexList;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.testing.Prerequisites;

/**
 * Sets, codewords and error rates that separate programs computed. By default each row is simulated briefly and the
 * slowest are left out; -Dlinklab.full=true takes every row to at least its reference's accuracy or 1000 errors.
 */
class ReferenceCurvesIT extends InstalledPlugins {
    private static final boolean FULL = Boolean.getBoolean("linklab.full");
    private static final String POLAR = "(ca-polar|polar)-(\\d+)-(\\d+)";

    private static String code(String name) {
        return name.replaceFirst(POLAR, "$1:n=$2,k=$3");
    }

    private static void assertAgrees(Chain chain, Axis axis, double x, double bler, double standardError, long errors) {
        try (ChainWorker worker = chain.newWorker()) {
            Tally tally = worker.run(new Point(axis, x, 1), 0, Long.MAX_VALUE, errors);
            double both = Math.sqrt(
                    standardError * standardError + tally.bler() * (1 - tally.bler()) / (double) tally.frames());
            assertClose(chain, x, tally, bler, both);
        }
    }

    private static void assertClose(Chain chain, double x, Tally tally, double bler, double standardError) {
        String what = "%s %s at %s"
                .formatted(
                        chain.description().shown().code(),
                        chain.description().shown().decoder(),
                        x);
        if (FULL) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.3e (%d errors) against %.3e, %+.1f standard errors%n",
                    what,
                    tally.bler(),
                    tally.blockErrors(),
                    bler,
                    (tally.bler() - bler) / standardError);
        }
        assertThat(tally.bler()).as(what).isCloseTo(bler, within(4 * standardError));
    }

    private void assertAgrees(String code, String decoder, double ebn0, long frames, long errors) {
        double bler = (double) errors / (double) frames;
        Chain chain = chain(code, decoder, "", "");
        assertAgrees(
                chain,
                Axis.EBN0,
                ebn0,
                bler,
                Math.sqrt(bler * (1 - bler) / (double) frames),
                FULL ? Math.min(1000, Math.max(200, errors)) : 200);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/layer-sets.csv", numLinesToSkip = 1)
    void presetsHaveTheReferenceSets(String code, int layer, String information, String connection) {
        Map<String, String> properties = resolver.code(code).properties();
        assertThat(properties.get("layer " + layer + " information")).isEqualTo(information);
        assertThat(properties.get("layer " + layer + " connection")).isEqualTo(connection);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/encoder-vectors.csv", numLinesToSkip = 1)
    void encodersGiveTheReferenceCodewords(String name, String message, String codeword) {
        Code code = resolver.code(code(name));
        Bits in = new Bits(message.length());
        Arrays.setAll(in.words(), i -> message.charAt(i) - '0');
        Bits out = new Bits(code.length());
        code.newEncoder().encode(in, out);
        assertThat(Arrays.stream(out.words()).mapToObj(Long::toString).collect(Collectors.joining()))
                .isEqualTo(codeword);
    }

    private static Stream<Map<String, String>> rows(String name) throws IOException {
        return Csv.parse(
                Files.readString(Linklab.ROOT.resolve("integration-tests/src/test/resources/reference/" + name)))
                .stream();
    }

    static Stream<Map<String, String>> awgnRows() throws IOException {
        return rows("awgn-bler.csv").filter(row -> FULL || Long.parseLong(row.get("frames")) < 50_000);
    }

    @ParameterizedTest
    @MethodSource("awgnRows")
    void awgnErrorRatesAgree(Map<String, String> row) {
        String decoder = row.get("decoder") + (row.get("list").isEmpty() ? "" : ":list=" + row.get("list"));
        assertAgrees(
                code(row.get("code")),
                decoder,
                Double.parseDouble(row.get("ebn0_db")),
                Long.parseLong(row.get("frames")),
                Long.parseLong(row.get("block_errors")));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/bec-ml-bler.csv", numLinesToSkip = 1)
    void becErrorRatesAgree(String name, double erasure, double bler, double standardError) {
        String code = switch (name) {
            case "rm-32-11" -> "polar:n=32,k=11,info=7+11+15+21+23+26+27+28+29+30+31";
            case "rm-32-15" -> "polar:n=32,k=15,info=7+11+13+14+15+19+21+22+23+25+26+27+29+30+31";
            default -> name.matches(POLAR) ? code(name) + ",profile=bec" : name;
        };
        assertAgrees(chain(code, "ml", "", "bec"), Axis.ERASURE, erasure, bler, standardError, FULL ? 5000 : 400);
    }

    static Stream<Map<String, String>> bossRows() throws IOException {
        return rows("boss-bler.csv").filter(row -> FULL || row.get("ebn0_db").equals("0.00"));
    }

    /** In full, a row stops at a million frames, which leaves few errors at 4 dB and above. */
    @ParameterizedTest
    @MethodSource("bossRows")
    void bossErrorRatesAgree(Map<String, String> row) {
        String code = "ca-boss:n=%s,k=%s,dictionary=%s,seed=%s"
                .formatted(row.get("n"), row.get("k"), row.get("dictionary"), row.get("seed"));
        for (String column : FULL ? List.of("ml", "s1", "s2", "s4", "s8") : List.of("ml", "s2")) {
            Chain chain = chain(code, column.equals("ml") ? "ml" : "boss-list:list=" + column.substring(1), "", "");
            double frames = Double.parseDouble(row.get("frames"));
            double bler = Double.parseDouble(row.get("errors_" + column)) / frames;
            try (ChainWorker worker = chain.newWorker()) {
                double ebn0 = Double.parseDouble(row.get("ebn0_db"));
                Tally tally = worker.run(new Point(Axis.EBN0, ebn0, 1), 0, 1_000_000, 200);
                assertClose(
                        chain,
                        ebn0,
                        tally,
                        bler,
                        Math.sqrt(bler * (1 - bler) * (1 / frames + 1.0 / (double) tally.frames())));
            }
        }
    }

    @Test
    void fanoNearsMlAndGivesUpAtItsLimit() {
        Function<String, Tally> run = decoder -> {
            try (ChainWorker worker = chain("pac:n=32,k=16", decoder, "", "").newWorker()) {
                return worker.run(new Point(Axis.EBN0, 2, 1), 0, 5000, Long.MAX_VALUE);
            }
        };
        long ml = run.apply("ml").blockErrors();
        Tally free = run.apply("fano");
        assertThat(free.detectedErrors()).isZero();
        assertThat(free.blockErrors()).isBetween(ml * 9 / 10, ml * 3 / 2);
        Tally limited = run.apply("fano:limit=40");
        assertThat(limited.detectedErrors()).isGreaterThan(free.blockErrors());
        assertThat(limited.counters().get("work").sum())
                .isLessThan(free.counters().get("work").sum())
                .isLessThanOrEqualTo(5000 * 40);
    }

    /** AFF3CT's reference curve has 120 errors in 258 frames here, where the rate is above the cutoff rate. */
    @Test
    void fanoHoldsUpOnAPoorChannel() {
        assertAgrees("pac-128-64", "fano", 0, 258, 120);
    }

    @ParameterizedTest
    @ValueSource(ints = {29, 32, 56, 64, 96})
    void designedPresetsHaveTheSizeInTheirName(int k) {
        assertThat(resolver.code("dp-128-" + k + "-list8"))
                .extracting(Code::length, Code::messageBits)
                .containsExactly(128, k);
    }

    /** Published curves of the (128,64) PAC code, from AFF3CT's references and barryu9/PAC-codes. */
    @TestFactory
    Stream<DynamicTest> publishedPacCurvesAgree() throws IOException {
        Path file = Prerequisites.outsideFile("pac-128-64-fer.csv");
        return Csv.parse(Files.readString(file)).stream()
                .filter(row -> FULL || row.get("ebn0_db").equals("2.00"))
                .map(row -> DynamicTest.dynamicTest(
                        row.toString(),
                        () -> assertAgrees(
                                "pac-128-64",
                                row.get("decoder").equals("Fano") ? "fano" : "scl:list=" + row.get("list_size"),
                                Double.parseDouble(row.get("ebn0_db")),
                                Long.parseLong(row.get("frames")),
                                Long.parseLong(row.get("frame_errors")))));
    }

    /** Q(sqrt(2 Eb/N0)), from tables. */
    @ParameterizedTest
    @CsvSource({"0,7.864960e-2", "4,1.250082e-2", "8,1.909078e-4"})
    void uncodedBpskIsOnItsTheoryCurve(double ebn0, double ber) {
        try (ChainWorker worker = chain("uncoded:n=100", "", "", "").newWorker()) {
            double bitErrors = (double) worker.run(new Point(Axis.EBN0, ebn0, 1), 0, 200_000, Long.MAX_VALUE)
                    .bitErrors();
            assertThat(bitErrors).isCloseTo(2e7 * ber, within(4 * Math.sqrt(2e7 * ber)));
        }
    }

    /** With ties guessed, SC errs at least as often as its worst bit channel, and at most as all of them together. */
    @ParameterizedTest
    @ValueSource(doubles = {0.35, 0.4, 0.5, 1})
    void scOnTheBecLiesBetweenItsBitChannelBounds(double erasure) {
        double[] z = {erasure};
        while (z.length < 1024) {
            z = Arrays.stream(z)
                    .flatMap(each -> DoubleStream.of(2 * each - each * each, each * each))
                    .toArray();
        }
        double[] erased = z;
        Chain chain = chain("polar:n=1024,k=512,profile=bec", "sc", "", "bec");
        double[] errs = Arrays.stream(IndexList.parse(chain.code().properties().get("information"), 1024))
                .mapToDouble(i -> erased[i] / 2)
                .toArray();
        double bler = simulate(chain, Axis.ERASURE, erasure, 400).bler();
        assertThat(bler)
                .isBetween(
                        erasure == 1 ? 1 : 0.8 * Arrays.stream(errs).max().orElseThrow(),
                        1.2 * Arrays.stream(errs).sum());
    }

    /** At 0 dB the first copy errs with probability Q(sqrt(2)), and only then is a second sent. */
    @Test
    void chaseCombiningOfOneBitFollowsTheory() {
        Chain chain = resolver.chain(new ChainSpec("uncoded:n=1", "", "", "", List.of(), "chase:rounds=2"));
        NormalDistribution normal = new NormalDistribution();
        // P(y1 < 0 and y1 + y2 < 0), for y of mean sqrt(2) and variance 1.
        double both = IntStream.range(0, 8000)
                .mapToDouble(i -> -(i + 0.5) / 1000)
                .map(y -> normal.density(y - Math.sqrt(2)) * normal.cumulativeProbability(-y - Math.sqrt(2)) / 1000)
                .sum();
        try (ChainWorker worker = chain.newWorker()) {
            Tally tally = worker.run(new Point(Axis.EBN0, 0, 1), 0, 1_000_000, Long.MAX_VALUE);
            assertThat((double) tally.errorsAfterRound().get(0)).isCloseTo(78_650, within(4 * 280.0));
            assertThat((double) tally.blockErrors()).isCloseTo(1e6 * both, within(4e3 * Math.sqrt(both)));
            assertThat(tally.channelUses())
                    .isEqualTo(1_000_000 + tally.errorsAfterRound().get(0));
        }
    }

    @Test
    void harqByInnerLayersWithAFullListCountsAsMlDoes() {
        Function<String, Tally> run = decoder -> simulate(
                resolver.chain(new ChainSpec("dp-32-11", decoder, "", "", List.of(), "incremental")),
                Axis.EBN0,
                0,
                200);
        Tally ml = run.apply("ml:method=transform");
        assertThat(run.apply("scl:list=2048"))
                .usingRecursiveComparison()
                .ignoringFields("counters")
                .isEqualTo(ml);
        assertThat(ml.errorsAfterRound().get(1))
                .isLessThan(ml.errorsAfterRound().get(0));
    }

    @Test
    void theMlBoundIsEveryErrorOfMlAndNoMoreThanMlsForSc() {
        BiFunction<String, Long, Tally> run = (decoder, frames) -> {
            try (ChainWorker worker = chain("dp-64-16", decoder, "", "").newWorker()) {
                return worker.run(new Point(Axis.EBN0, 1, 1), 0, frames, Long.MAX_VALUE);
            }
        };
        Tally ml = run.apply("ml", 5000L);
        Tally sc = run.apply("sc", 5000L);
        assertThat(ml.mlErrors()).isEqualTo(ml.blockErrors());
        assertThat(sc.mlErrors()).isBetween(1L, ml.blockErrors());
        assertThat(sc.blockErrors()).isGreaterThan(ml.blockErrors());
    }
}
