package org.linklab.ldpc.bp;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link MinSum}. */
final class VectorMinSum extends MinSum {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SHORTS.length();

    /** The test for a solution looks up this often, to see whether any lane is still in question. */
    private static final int CHECKS_PER_LOOK = 16;

    /** Where {@link #check} holds each of its vectors. */
    private static final int LIMIT = 0;

    private static final int LEAST = LANES;
    private static final int SECOND = 2 * LANES;
    private static final int SIGNS = 3 * LANES;
    private static final int TO_LEAST = 4 * LANES;
    private static final int TO_OTHERS = 5 * LANES;

    private final short[] check = new short[6 * LANES];
    private final short[] saved;

    /** Negative in each lane that is known to be unsolved. */
    private final short[] unsolved = new short[LANES];

    private VectorMinSum(TannerGraph graph, Rule rule) {
        super(graph, rule, LANES);
        Arrays.fill(check, limit);
        saved = new short[graph.greatestRowWeight * LANES];
    }

    static Beliefs create(TannerGraph graph, Rule rule) {
        return new VectorMinSum(graph, rule);
    }

    /** The steps of a check are methods of their own, which keeps each small enough for the JIT to hold in registers. */
    @Override
    void update(int start, int end) {
        gather(start, end);
        shrink(LEAST, TO_OTHERS);
        shrink(SECOND, TO_LEAST);
        if (flooding) {
            answerInSums(start, end);
        } else {
            answer(start, end);
        }
    }

    private void gather(int start, int end) {
        short[] totals = this.totals;
        short[] messages = this.messages;
        int[] offsets = edgeOffsets;
        ShortVector least = ShortVector.fromArray(SHORTS, check, LIMIT);
        ShortVector second = ShortVector.fromArray(SHORTS, check, LIMIT);
        ShortVector signs = ShortVector.fromArray(SHORTS, check, LIMIT);
        for (int edge = start; edge < end; edge++) {
            ShortVector q = ShortVector.fromArray(SHORTS, totals, offsets[edge])
                    .sub(ShortVector.fromArray(SHORTS, messages, edge * LANES));
            q.intoArray(messages, edge * LANES);
            signs = signs.lanewise(XOR, q);
            ShortVector size = q.abs();
            second = second.min(least.max(size));
            least = least.min(size);
        }
        least.intoArray(check, LEAST);
        second.intoArray(check, SECOND);
        signs.intoArray(check, SIGNS);
    }

    /** The product with the scale is taken in two parts, each of which fits in 16 bits. */
    private void shrink(int from, int to) {
        ShortVector size = ShortVector.fromArray(SHORTS, check, from);
        ShortVector low = size.and((short) 127).mul(scale).add((short) 255).lanewise(ASHR, 7);
        size.lanewise(ASHR, 7)
                .mul(scale)
                .add(low)
                .lanewise(ASHR, 1)
                .sub(offset)
                .max(size.min((short) 1))
                .intoArray(check, to);
    }

    private void answer(int start, int end) {
        short[] totals = this.totals;
        short[] messages = this.messages;
        int[] offsets = edgeOffsets;
        ShortVector least = ShortVector.fromArray(SHORTS, check, LEAST);
        ShortVector signs = ShortVector.fromArray(SHORTS, check, SIGNS);
        ShortVector toLeast = ShortVector.fromArray(SHORTS, check, TO_LEAST);
        ShortVector toOthers = ShortVector.fromArray(SHORTS, check, TO_OTHERS);
        for (int edge = start; edge < end; edge++) {
            ShortVector q = ShortVector.fromArray(SHORTS, messages, edge * LANES);
            ShortVector sign = signs.lanewise(XOR, q).lanewise(ASHR, 15);
            ShortVector r = toOthers.blend(toLeast, q.abs().eq(least))
                    .lanewise(XOR, sign)
                    .sub(sign);
            r.intoArray(messages, edge * LANES);
            q.add(r).intoArray(totals, offsets[edge]);
        }
    }

    /** Answers as the layered schedule does, but then puts each total back and adds the message to the sums. */
    private void answerInSums(int start, int end) {
        for (int edge = start; edge < end; edge++) {
            ShortVector.fromArray(SHORTS, totals, edgeOffsets[edge]).intoArray(saved, (edge - start) * LANES);
        }
        answer(start, end);
        for (int edge = start; edge < end; edge++) {
            int at = edgeOffsets[edge];
            ShortVector.fromArray(SHORTS, saved, (edge - start) * LANES).intoArray(totals, at);
            ShortVector.fromArray(SHORTS, messages, edge * LANES)
                    .add(ShortVector.fromArray(SHORTS, sums, at))
                    .intoArray(sums, at);
        }
    }

    @Override
    long solved(long among) {
        Arrays.fill(unsolved, (short) 0);
        int[] starts = graph.starts;
        for (int row = 1; row < starts.length; row++) {
            markIfOdd(starts[row - 1], starts[row]);
            if (row % CHECKS_PER_LOOK == 0 && unmarked(among) == 0) {
                return 0;
            }
        }
        markZeros();
        return unmarked(among);
    }

    private long unmarked(long among) {
        long left = among;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            left &= ~(rest & -rest & (unsolved[Long.numberOfTrailingZeros(rest)] >> 31));
        }
        return left;
    }

    private void markIfOdd(int start, int end) {
        ShortVector signs = ShortVector.fromArray(SHORTS, check, LIMIT);
        for (int edge = start; edge < end; edge++) {
            signs = signs.lanewise(XOR, ShortVector.fromArray(SHORTS, totals, edgeOffsets[edge]));
        }
        signs.or(ShortVector.fromArray(SHORTS, unsolved, 0)).intoArray(unsolved, 0);
    }

    private void markZeros() {
        for (int column : graph.liveColumns) {
            markIfZero(column * LANES);
        }
    }

    private void markIfZero(int at) {
        ShortVector.fromArray(SHORTS, totals, at)
                .abs()
                .sub((short) 1)
                .or(ShortVector.fromArray(SHORTS, unsolved, 0))
                .intoArray(unsolved, 0);
    }
}
