package org.linklab.ldpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Signal;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.lanes.Frames;
import org.linklab.ldpc.bp.FixedBpFactory;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class FixedBpTest {
    private static final FixedBpFactory FIXED = new FixedBpFactory();

    private static int clipped(int value, int limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /** Three iterations from the definition, for LLRs of 4 bits, messages of 3 and totals of 5. */
    private static int[] reference(SparseMatrix checks, double[] llrs, int offset, double scale, boolean reversed) {
        int[] totals = Arrays.stream(llrs)
                .mapToInt(llr -> clipped((int) (Math.signum(llr) * Math.floor(Math.abs(llr) + 0.5)), 7))
                .toArray();
        int[][] answers = new int[checks.rows()][checks.columns()];
        for (int step = 0; step < 3 * checks.rows(); step++) {
            int row = reversed ? checks.rows() - 1 - step % checks.rows() : step % checks.rows();
            int[] q = IntStream.range(0, totals.length)
                    .map(bit -> clipped(totals[bit] - answers[row][bit], 15))
                    .toArray();
            for (int bit : checks.row(row)) {
                int[] others = Arrays.stream(checks.row(row))
                        .filter(other -> other != bit)
                        .map(other -> q[other])
                        .toArray();
                int size = (int) Math.min(
                        3,
                        scale
                                * Math.max(
                                        0,
                                        Arrays.stream(others)
                                                        .map(Math::abs)
                                                        .min()
                                                        .orElseThrow()
                                                - offset));
                answers[row][bit] =
                        Arrays.stream(others).filter(value -> value < 0).count() % 2 == 0 ? size : -size;
                totals[bit] = clipped(q[bit] + answers[row][bit], 15);
            }
        }
        return totals;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, natural", "0, 0.75, reversed", "1, 0.875, reversed"})
    void bothTwinsFollowTheDefinitionFrameByFrame(int offset, double scale, String order) {
        Prerequisites.vectorPath();
        CodeFactory factory = new CcsdsFactory();
        Code code = factory.create(Arguments.parse(factory, "ccsds-ldpc:n=128"));
        ParityChecks view = code.view(ParityChecks.class).orElseThrow();
        Frames frames = Frames.of(code, 1, Frames.awgn(0.5));
        Decoder decoder = FIXED.create(
                code,
                "fixed-bp:llr-bits=4,fraction-bits=0,message-bits=3,total-bits=5,iterations=3,early-stop=off,order="
                        + order + ",offset=" + offset + ",scale=" + scale);
        Decisions together = frames.decode(decoder);
        assertThat(Long.bitCount(together.failures())).isBetween(1, 63);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            int[] totals = reference(view.checkMatrix(), frames.llrs(frame), offset, scale, order.equals("reversed"));
            Decisions alone = new Decisions(code.messageBits());
            decoder.decode(frames.llrs(), 1L << frame, alone);
            for (int i = 0; i < code.messageBits(); i++) {
                assertThat(together.messages().get(frame, i))
                        .isEqualTo(alone.messages().get(frame, i))
                        .isEqualTo(totals[view.messageColumns().orElseThrow()[i]] < 0 ? 1 : 0);
            }
        }
        // 64 checks of weight 8, for three iterations.
        assertThat(decoder.ability(NamedCounters.class).orElseThrow().namedCounters().stream()
                        .skip(2)
                        .map(counter -> counter.get(63)))
                .containsExactly(3L * 64 * 18, 3L * 64 * 13);
    }
}
