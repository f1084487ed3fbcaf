package org.linklab.ldpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.lanes.Frames;
import org.linklab.ldpc.bp.BpFactory;

@Tag("vector")
class BpTest {
    private static final Code NR = new NrLdpcFactory().create("nr-ldpc:k=64,n=128");
    private static final Code CCSDS = new CcsdsFactory().create("ccsds-ldpc:n=128");

    private static Decoder bp(Code code, String arguments) {
        return new BpFactory().create(code, "bp:" + arguments);
    }

    static Stream<String> rules() {
        return Stream.of(
                        "rule=sum-product",
                        "rule=min-sum",
                        "rule=min-sum,offset=0.5",
                        "rule=min-sum,scale=0.83,offset=0.1")
                .flatMap(rule -> Stream.of(rule, rule + ",schedule=flooding"));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void vectorAndPlainCodeAgree(String rule) {
        Code repeated = new NrSchFactory().create("nr-sch:a=8,g=240");
        Frames.of(repeated, 1, Frames.awgn(-8)).assertTwinsAgree(bp(repeated, rule + ",iterations=4"));
        for (Frames.Link link :
                List.of(Frames.awgn(-0.5), Frames.uneven(-3), Frames.erasing(0.35), Frames.rightSigns())) {
            Frames.of(NR, 2, link).assertTwinsAgree(bp(NR, rule + ",iterations=8"));
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0,layered,0.005", "0,0,flooding,0.005", "0.75,0,layered,0.5", "1,0.5,flooding,0.5"})
    void softOutputIsThatOfTheTextbook(double scale, double offset, String schedule, double tolerance) {
        Frames frames = Frames.of(NR, 3, Frames.awgn(-2));
        Decoder decoder = bp(NR, rule(scale, offset) + ",iterations=2,early-stop=off,schedule=" + schedule);
        SoftOutput soft = decoder.ability(SoftOutput.class).orElseThrow();
        frames.decode(decoder);
        ParityChecks view = (ParityChecks) NR;
        int[] sent = view.sentColumns();
        float[] llrs = new float[128];
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double[] totals = new TextbookBp(view, scale, offset, schedule.equals("flooding"))
                    .totals(frames.llrs(frame), 2, false);
            soft.codeLlrs(frame, llrs);
            for (int i = 0; i < llrs.length; i++) {
                assertThat((double) llrs[i]).isCloseTo(totals[sent[i]], within(tolerance));
            }
        }
    }

    private static String rule(double scale, double offset) {
        return scale == 0 ? "rule=sum-product" : "rule=min-sum,scale=" + scale + ",offset=" + offset;
    }

    @ParameterizedTest
    @CsvSource({"0,0,1", "0.75,0,1", "1,0.5,1", "0.75,0,1e-9", "0.75,0,1e9"})
    void errorsAreThoseOfTheTextbookWhenLlrsSpanDecades(double scale, double offset, double unit) {
        int errors = 0;
        int differences = 0;
        for (int seed = 0; seed < 4; seed++) {
            Frames.Link link = unit == 1 ? Frames.uneven(-4) : Frames.awgn(-1);
            Frames frames = Frames.of(CCSDS, seed, (random, position) -> unit * link.llr(random, position));
            long ours = frames.errors(bp(CCSDS, rule(scale, offset) + ",iterations=8,give-up=off"));
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double[] totals =
                        new TextbookBp((ParityChecks) CCSDS, scale, offset, false).totals(frames.llrs(frame), 8, true);
                String sent = Frames.text(frames.messages(), frame);
                boolean wrong = IntStream.range(0, 64).anyMatch(i -> (totals[i] < 0) != (sent.charAt(i) == '1'));
                errors += wrong ? 1 : 0;
                differences += wrong == ((ours >>> frame & 1) == 1) ? 0 : 1;
            }
        }
        assertThat(errors).isBetween(30, 200);
        assertThat(differences).isLessThanOrEqualTo(errors / 10);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void rightSignsAreDecodedRightly(String rule) {
        for (Code code : List.of(NR, CCSDS, new NrSchFactory().create("nr-sch:a=400,g=480"))) {
            assertThat(Frames.of(code, 4, Frames.rightSigns()).errors(bp(code, rule)))
                    .isZero();
            assertThat(Frames.of(code, 5, (random, position) -> Float.MIN_VALUE).errors(bp(code, rule)))
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void onTheErasureChannelItFailsExactlyWherePeelingDoes(String rule) {
        Frames frames = Frames.of(CCSDS, 6, Frames.erasing(0.38));
        SparseMatrix h = ((ParityChecks) CCSDS).checkMatrix();
        long stuck = 0;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double[] llrs = frames.llrs(frame);
            for (int step = 0; step < 64 * h.rows(); step++) {
                int[] erased = Arrays.stream(h.row(step % h.rows()))
                        .filter(bit -> llrs[bit] == 0)
                        .toArray();
                if (erased.length == 1) {
                    llrs[erased[0]] = 1;
                }
            }
            stuck |= Arrays.stream(llrs).anyMatch(llr -> llr == 0) ? 1L << frame : 0;
        }
        assertThat(Long.bitCount(stuck)).isBetween(8, 56);
        assertThat(frames.decode(bp(CCSDS, rule)).failures()).isEqualTo(stuck);
        assertThat(frames.errors(bp(CCSDS, rule))).isEqualTo(stuck);
    }

    /** H is one check on bits 0 to 3 and one on a punctured bit. The code is not systematic, and has a hidden check. */
    @Test
    void itServesAnyCodeThatOffersChecks() {
        record Outside(LinearCode inner) implements LinearCode, ParityChecks {
            @Override
            public int messageBits() {
                return 2;
            }

            @Override
            public int length() {
                return 4;
            }

            @Override
            public int checkBits() {
                return 1;
            }

            @Override
            public Encoder newEncoder() {
                return inner.newEncoder();
            }

            @Override
            public SparseMatrix checkMatrix() {
                return SparseMatrix.of(5, new int[][] {{0, 1, 2, 3}, {0, 4}});
            }

            @Override
            public int[] sentColumns() {
                return new int[] {3, 2, 1, 0};
            }
        }
        Code code = new Outside(LinearCode.of(BitMatrix.of("1111", "0011")));
        Codec codec = new Codec(code, bp(code, "iterations=5"));
        assertThat(codec.decode(new float[] {-4, 1, 4, 4})).containsExactly(1, 1);
        assertThat(codec.failed()).isFalse();
        codec.decode(new float[] {-4, 4, -4, 4});
        assertThat(codec.failed()).isTrue();
    }

    @Test
    void theCrcOfATransportBlockMarksExactlyTheWrongFrames() {
        Code code = new NrSchFactory().create("nr-sch:a=3840,g=15362,qm=2");
        Frames frames = Frames.of(code, 7, Frames.awgn(-5.3));
        long wrong = frames.errors(bp(code, "rule=min-sum,iterations=12,give-up=off"));
        assertThat(Long.bitCount(wrong)).isBetween(1, 63);
        assertThat(frames.decode(bp(code, "rule=min-sum,iterations=12")).failures())
                .isEqualTo(wrong);
    }
}
