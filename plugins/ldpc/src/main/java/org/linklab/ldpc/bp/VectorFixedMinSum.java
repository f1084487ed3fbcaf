package org.linklab.ldpc.bp;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link FixedMinSum}. */
final class VectorFixedMinSum extends FixedMinSum {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();

    /** Where {@link #check} holds each of its vectors. */
    private static final int LEAST = 0;

    private static final int SECOND = LANES;
    private static final int SIGNS = 2 * LANES;

    private final int[] check = new int[3 * LANES];
    private final int limit;

    private VectorFixedMinSum(TannerGraph graph, Circuit circuit) {
        super(graph, circuit, LANES);
        limit = circuit.total().limit();
    }

    static Beliefs create(TannerGraph graph, Circuit circuit) {
        return new VectorFixedMinSum(graph, circuit);
    }

    @Override
    void update(int start, int end) {
        gather(start, end);
        answer(start, end);
    }

    private void gather(int start, int end) {
        IntVector signs = IntVector.zero(INTS);
        IntVector least = signs.add(limit);
        IntVector second = least;
        for (int edge = start; edge < end; edge++) {
            IntVector q = IntVector.fromArray(INTS, totals, edgeOffsets[edge])
                    .sub(IntVector.fromArray(INTS, messages, edge * LANES))
                    .min(limit)
                    .max(-limit);
            q.intoArray(totals, edgeOffsets[edge]);
            signs = signs.lanewise(XOR, q);
            second = second.min(least.max(q.abs()));
            least = least.min(q.abs());
        }
        least.intoArray(check, LEAST);
        second.intoArray(check, SECOND);
        signs.intoArray(check, SIGNS);
    }

    private void answer(int start, int end) {
        IntVector least = IntVector.fromArray(INTS, check, LEAST);
        IntVector second = IntVector.fromArray(INTS, check, SECOND);
        IntVector signs = IntVector.fromArray(INTS, check, SIGNS);
        int offset = circuit.offset();
        int scale = circuit.scale();
        int messageLimit = circuit.message().limit();
        for (int edge = start; edge < end; edge++) {
            IntVector q = IntVector.fromArray(INTS, totals, edgeOffsets[edge]);
            IntVector sign = signs.lanewise(XOR, q).lanewise(ASHR, 31);
            // Every size but the least is at least the second.
            IntVector others = least.add(second).sub(q.abs().min(second));
            IntVector message = others.sub(offset)
                    .max(0)
                    .mul(scale)
                    .lanewise(ASHR, SCALE_BITS)
                    .min(messageLimit)
                    .lanewise(XOR, sign)
                    .sub(sign);
            message.intoArray(messages, edge * LANES);
            q.add(message).min(limit).max(-limit).intoArray(totals, edgeOffsets[edge]);
        }
    }

    @Override
    long odd(int start, int end) {
        IntVector signs = IntVector.zero(INTS);
        for (int edge = start; edge < end; edge++) {
            signs = signs.lanewise(XOR, IntVector.fromArray(INTS, totals, edgeOffsets[edge]));
        }
        signs.intoArray(check, SIGNS);
        long odd = 0;
        for (int lane = 0; lane < LANES; lane++) {
            odd |= (long) (check[SIGNS + lane] >>> 31) << lane;
        }
        return odd;
    }
}
