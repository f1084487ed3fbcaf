package org.linklab.convolutional.turbo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.Signal;
import org.linklab.lanes.Frames;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Tables;

@Tag("vector")
class TurboTest {
    private static final TurboCode MOTHER = code("k=40");

    private static TurboCode code(String arguments) {
        return (TurboCode) new LteTurboFactory().create("lte-turbo:" + arguments);
    }

    private static Decoder turbo(Code code, String arguments) {
        return new TurboFactory().create(code, "turbo:" + arguments);
    }

    @Test
    void everyInterleaverIsAPermutation() {
        int[][] table = Tables.read(LteTurboFactory.class, "lte-qpp.csv");
        assertThat(table.length).isEqualTo(188);
        for (int[] row : table) {
            assertThat(Arrays.stream(code("k=" + row[0]).orders[1])
                            .filter(bit -> bit >= 0)
                            .distinct()
                            .count())
                    .isEqualTo(row[0]);
        }
    }

    @Test
    void versionZeroOmitsFourMessageBitsAndAFullBufferNone() {
        BitSet sent = new BitSet();
        Arrays.stream(code("k=64,e=128").sent).forEach(sent::set);
        assertThat(IntStream.range(0, 64).filter(bit -> !sent.get(3 * bit))).containsExactly(4, 20, 36, 52);
        assertThat(code("k=64,e=204,rv=2").sent)
                .containsExactlyInAnyOrder(IntStream.range(0, 204).toArray());
    }

    @ParameterizedTest
    @CsvSource({"true,1,1e-4", "false,1,0.8", "false,0.75,0.8"})
    void llrsAreThoseOfTheTextbook(boolean exact, double scale, double tolerance) {
        Frames frames = Frames.of(MOTHER, 1, Frames.awgn(-6));
        MotherLlrs llrs = new MotherLlrs(MOTHER.length(), MOTHER.sent);
        llrs.load(frames.llrs(), Signal.ALL_FRAMES);
        Bcjr bcjr = exact ? new LogMap(MOTHER, 1) : new MaxLog(MOTHER, scale, 1);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            bcjr.decode(llrs, frame, 1);
            double[] expected = new TextbookTurbo(exact, scale).decode(frames.llrs(frame), 1);
            for (int bit = 0; bit < expected.length; bit++) {
                assertThat((double) bcjr.llr(bit, 0)).isCloseTo(expected[bit], within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"log-map,1,1", "max-log,0.75,1", "max-log,1,1e9", "max-log,0.75,1e-9"})
    void errorsAreThoseOfTheTextbookWhenLlrsSpanDecades(String rule, double scale, double unit) {
        int errors = 0;
        int differences = 0;
        Frames.Link link = (random, position) ->
                unit * Frames.awgn(unit != 1 ? -5 : position % 7 == 0 ? 50 : -7).llr(random, position);
        for (int seed = 0; seed < 4; seed++) {
            Frames frames = Frames.of(MOTHER, seed, link);
            long ours = frames.errors(turbo(MOTHER, "iterations=4,rule=" + rule + ",scale=" + scale));
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double[] totals = new TextbookTurbo(rule.equals("log-map"), scale).decode(frames.llrs(frame), 4);
                String sent = Frames.text(frames.messages(), frame);
                boolean wrong = IntStream.range(0, 40).anyMatch(i -> (totals[i] < 0) != (sent.charAt(i) == '1'));
                errors += wrong ? 1 : 0;
                differences += wrong == ((ours >>> frame & 1) == 1) ? 0 : 1;
            }
        }
        assertThat(errors).isBetween(30, 200);
        assertThat(differences).isLessThanOrEqualTo(errors / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rule=log-map", "rule=max-log", "rule=max-log,scale=1"})
    void vectorAndPlainCodeAgreeAndRightSignsAreDecodedRightly(String rule) {
        Frames.Link contradictory = (random, position) -> random.nextBoolean() ? 1e38 : -1e38;
        for (Code code : List.of(code("k=40,e=80"), code("k=40,e=300,rv=1"))) {
            for (Frames.Link link :
                    List.of(Frames.awgn(code.length() == 80 ? -2 : -8), Frames.erasing(0.5), contradictory)) {
                Frames.of(code, 2, link).assertTwinsAgree(turbo(code, rule + ",iterations=3"));
            }
            assertThat(Frames.of(code, 3, Frames.rightSigns()).errors(turbo(code, rule)))
                    .isZero();
            assertThat(Frames.of(code, 4, (random, position) -> Float.MIN_VALUE).errors(turbo(code, rule)))
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"k=100|k=96 and k=104", "k=64,e=60|is enough", "k=64,rv=1|give e"})
    void impossibleSizesNameOneThatWorks(String arguments, String message) {
        assertThatThrownBy(() -> code(arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
