package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.testing.Prerequisites;

/** The decoders that are built on soft output, steering and composition, through their bundles. */
@Slow
class ResearchDecodersIT extends InstalledPlugins {
    private static final boolean FULL = Boolean.getBoolean("linklab.full");

    private Decoder decoder(Code code, String text) {
        org.linklab.kernel.chain.Component<DecoderFactory> part = resolver.decoder(code, text);
        return part.factory().create(code, part.arguments());
    }

    private static Samples send(Code code, Bits messages, double ebn0, SplittableRandom random) {
        Arrays.setAll(messages.words(), i -> random.nextLong());
        Bits words = new Bits(code.length());
        code.newEncoder().encode(messages, words);
        double variance = code.length() / (2.0 * code.messageBits()) * Math.pow(10, -ebn0 / 10);
        Samples llrs = new Samples(SignalKind.LLR, code.length());
        for (int i = 0; i < llrs.values().length; i++) {
            double y = 1 - 2 * words.get(i % 64, i / 64) + Math.sqrt(variance) * random.nextGaussian();
            llrs.values()[i] = (float) (2 * y / variance);
        }
        return llrs;
    }

    /** The bins of the chance of an error end at 0.03, 0.1, 0.3 and 1. */
    @ParameterizedTest
    @ValueSource(
            strings = {"dp-128-64", "pac-128-64", "ca-polar:n=128,k=64,crc=crc6", "ca-polar:n=128,k=50,e=100,crc=crc6"})
    void foretoldAndCountedErrorsAgreeInEveryBin(String name) {
        Code code = resolver.code(name);
        Decoder decoder = decoder(code, "so-scl:list=8");
        Confidence confidence = decoder.ability(Confidence.class).orElseThrow();
        SplittableRandom random = new SplittableRandom(1);
        Bits sent = new Bits(code.messageBits());
        double[] foretold = new double[4];
        int[] counted = new int[4];
        for (int block = 0; block < (FULL ? 2000 : 100); block++) {
            Decisions decisions = new Decisions(code.messageBits());
            decoder.decode(send(code, sent, 1.5, random), Signal.ALL_FRAMES, decisions);
            long wrong = IntStream.range(0, sent.length())
                    .mapToLong(i -> sent.words()[i] ^ decisions.messages().words()[i])
                    .reduce(0, (a, b) -> a | b);
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double chance = 1 - confidence.confidence(frame);
                int bin = chance < 0.03 ? 0 : chance < 0.1 ? 1 : chance < 0.3 ? 2 : 3;
                foretold[bin] += chance;
                counted[bin] += (int) (wrong >>> frame) & 1;
            }
        }
        System.out.println(name + ": foretold " + Arrays.toString(foretold) + ", counted " + Arrays.toString(counted));
        for (int bin = 0; bin < counted.length; bin++) {
            // The quick sample has few errors in the low bins, so it is allowed their statistical error too.
            double sampling = FULL ? 0 : 2 * Math.sqrt(foretold[bin]);
            assertThat((double) counted[bin])
                    .as("bin %d", bin)
                    .isCloseTo(foretold[bin], within(0.2 * foretold[bin] + sampling));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pac:n=16,k=6", "ca-polar:n=16,k=3,crc=crc3", "polar:n=16,k=6,e=12", "polar:n=16,k=4,e=11"})
    void aFullListGivesThePosteriorOfBruteForce(String name) {
        Code code = resolver.code(name);
        Decoder decoder = decoder(code, "so-scl:list=64");
        Samples llrs = send(code, new Bits(code.messageBits()), 0, new SplittableRandom(2));
        decoder.decode(llrs, Signal.ALL_FRAMES, new Decisions(code.messageBits()));
        Bits all = new Bits(code.messageBits());
        IntStream.range(0, 64 * all.length()).forEach(i -> all.set(i % 64, i / 64, ((i % 64) >> (i / 64)) & 1));
        Bits words = new Bits(code.length());
        code.newEncoder().encode(all, words);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            int at = frame;
            double[] weights = IntStream.range(0, 1 << all.length())
                    .mapToDouble(m -> Math.exp(IntStream.range(0, words.length())
                            .mapToDouble(i -> -words.get(m, i) * (double) llrs.get(at, i))
                            .sum()))
                    .toArray();
            assertThat(decoder.ability(Confidence.class).orElseThrow().confidence(frame))
                    .isCloseTo(
                            Arrays.stream(weights).max().orElseThrow()
                                    / Arrays.stream(weights).sum(),
                            within(1e-9));
            SoftOutput soft = decoder.ability(SoftOutput.class).orElseThrow();
            for (Bits bits : List.of(all, words)) {
                float[] given = new float[bits.length()];
                (bits.equals(all)
                                ? (BiConsumer<Integer, float[]>) soft::messageLlrs
                                : (BiConsumer<Integer, float[]>) soft::codeLlrs)
                        .accept(frame, given);
                for (int i = 0; i < given.length; i++) {
                    double[] sums = new double[2];
                    for (int m = 0; m < weights.length; m++) {
                        sums[bits.get(m, i)] += weights[m];
                    }
                    assertThat(1 / (1 + Math.exp(-given[i]))).isCloseTo(sums[0] / (sums[0] + sums[1]), within(1e-6));
                }
            }
        }
    }

    @Test
    void flipAndEnsembleDecodersMatchPublishedCurves() {

        String closure = IntStream.range(0, 128)
                .filter(i -> IntStream.range(0, 7).allMatch(b -> Integer.bitCount(i >> b) >= Integer.bitCount(27 >> b)))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("+"));
        int rows = 0;
        for (Map<String, String> row : Csv.read(Prerequisites.outsideFile("polar-decoders-fer.csv"))) {
            boolean flip = row.get("decoder").equals("sc-flip");
            double published = Double.parseDouble(row.get("fer"));
            if ((flip || row.get("decoder").equals("ae-sc")) && published > (FULL ? 1e-4 : flip ? 0.05 : 1e-3)) {
                Chain chain = flip
                        ? chain(
                                "ca-polar:n=1024,k=869,crc=0x193,profile="
                                        + Prerequisites.outsideFile("codes/" + row.get("construction")),
                                "sc-flip:" + row.get("setting"),
                                "",
                                "")
                        : chain("polar:n=128,k=60,info=" + closure, "ae-sc:size=8", "", "");
                Tally tally = simulate(chain, Axis.EBN0, Double.parseDouble(row.get("ebn0_db")), 150);
                double error = Math.sqrt((1 - published)
                        * (1.0 / tally.blockErrors() + 1 / Double.parseDouble(row.get("frame_errors"))));
                double deviation = Math.log(tally.bler() / published) / error;
                System.out.printf(
                        "%s at %s: %.3g against %.3g, %.1f standard errors%n",
                        row.get("curve"), row.get("ebn0_db"), tally.bler(), published, deviation);
                assertThat(Math.abs(deviation)).as("%s", row).isLessThan(4);
                rows++;
            }
        }
        assertThat(rows).isGreaterThan(15);
    }

    private long errors(String code, String decoder, double ebn0) {
        try (ChainWorker worker = chain(code, decoder, "", "").newWorker()) {
            return worker.run(new Point(Axis.EBN0, ebn0, 1), 0, 6400, Long.MAX_VALUE)
                    .blockErrors();
        }
    }

    @Test
    void eachStepUpMakesFewerErrorsOnTheSameFrames() {
        String polar = "ca-polar:n=128,k=64,crc=crc11";
        assertThat(Stream.of("sc", "sc-flip:flips=30", "sc-flip:flips=30,order=3", "scl:list=32")
                        .map(decoder -> errors(polar, decoder, 2.5))
                        .toList())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(errors(polar, "sc-flip:flips=0", 2.5)).isEqualTo(errors(polar, "sc", 2.5));
        assertThat(errors("rm:m=7,r=3", "ae-sc:size=16", 2.5)).isLessThan(errors("rm:m=7,r=3", "sc", 2.5) / 10);
        long hard = errors("concat-64-26", "concat:handover=hard", 3);
        assertThat(errors("concat-64-26", "concat:handover=soft,inner=(so-scl)", 3))
                .isLessThan(hard);
        assertThat(errors("concat-64-26", "concat:handover=list", 3)).isLessThan(hard / 2);
    }

    @Test
    void aSegmentedCodeReportsTheWorkOfBothSegments() {
        try (ChainWorker worker = chain("nr-uci:a=400,e=1200", "fano", "", "").newWorker()) {
            // Without noise, Fano makes one move for each input of the two blocks of 1024.
            assertThat(worker.run(new Point(Axis.EBN0, 30, 1), 0, 64, 1)
                            .counters()
                            .get("work")
                            .mean())
                    .isEqualTo(2048);
        }
    }

    /** SC computes N log2 N LLRs. */
    @Test
    void anInnerComponentIsRecordedWithItsDefaultsAndJarsAndCounts() {
        Chain chain = chain("ca-polar:n=128,k=64", "fallback:first=sc,then=(osd)", "", "");
        assertThat(chain.description().resolved().decoder())
                .isEqualTo("fallback:first=(sc:metric=min-sum),then=(osd:order=2)");
        assertThat(chain.description().jars())
                .extracting(PluginJar::name)
                .contains("org.linklab.decoders", "org.linklab.linear");
        Tally tally = simulate(chain, Axis.EBN0, 2, 20);
        assertThat(tally.counters().get("updates").max()).isEqualTo(128 * 7);
        assertThat(tally.counters().get("fallbacks").sum())
                .isEqualTo(tally.frames()
                        - tally.counters().get("patterns").framesByOctave().get(0));
    }

    @Test
    void aFallbackThatCanNeverBeReachedDrawsAWarning() {
        assertThat(chain("polar:n=64,k=32", "fallback", "", "").warnings())
                .singleElement()
                .asString()
                .contains("never runs");
        assertThat(chain("ca-polar:n=64,k=32", "fallback", "", "").warnings()).isEmpty();
    }

    @Test
    void nestingPastTheLimitIsRefused() {
        assertThat(chain("dp-32-11", "fallback:first=(".repeat(8) + "sc" + ")".repeat(8), "", "")
                        .description()
                        .resolved()
                        .decoder())
                .contains("(sc:");
        assertThatThrownBy(() -> chain("dp-32-11", "fallback:first=(".repeat(5000) + "sc" + ")".repeat(5000), "", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nested 8 deep");
    }
}
