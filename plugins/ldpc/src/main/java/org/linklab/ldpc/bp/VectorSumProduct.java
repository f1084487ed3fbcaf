package org.linklab.ldpc.bp;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link SumProduct}. Magnitudes are compared by their bits, which have the same order. */
final class VectorSumProduct extends SumProduct {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int CERTAIN_BITS = Float.floatToRawIntBits(CERTAIN);
    private static final int FAINT_BITS = Float.floatToRawIntBits(FAINT);
    private static final int RESIDUE_BITS = Float.floatToRawIntBits(FAINT / 2);
    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    /** For the check under way: the product of its signs, and minus the number of its q that are 0. */
    private final int[] parity = new int[LANES];

    private final int[] minusZeros = new int[LANES];

    private VectorSumProduct(TannerGraph graph, boolean flooding) {
        super(graph, flooding, LANES);
    }

    static Beliefs create(TannerGraph graph, boolean flooding) {
        return new VectorSumProduct(graph, flooding);
    }

    @Override
    void update(int start, int end) {
        int length = (end - start) * LANES;
        gather(start, end);
        exponentials(length);
        combineOthers(length);
        logarithms(length);
        answer(start, end);
    }

    private void gather(int start, int end) {
        IntVector signs = IntVector.zero(INTS);
        IntVector zeros = signs;
        for (int edge = start; edge < end; edge++) {
            FloatVector q = FloatVector.fromArray(FLOATS, totals, edgeOffsets[edge])
                    .sub(FloatVector.fromArray(FLOATS, messages, edge * LANES));
            q.intoArray(messages, edge * LANES);
            IntVector bits = q.reinterpretAsInts();
            IntVector size = bits.and(Integer.MAX_VALUE);
            signs = signs.lanewise(XOR, bits);
            zeros = zeros.add(size.sub(RESIDUE_BITS).lanewise(ASHR, 31));
            size.min(CERTAIN_BITS).reinterpretAsFloats().intoArray(odds, (edge - start) * LANES);
        }
        signs.intoArray(parity, 0);
        zeros.intoArray(minusZeros, 0);
    }

    private void exponentials(int length) {
        for (int at = 0; at < length; at += LANES) {
            FloatVector power = FloatVector.fromArray(FLOATS, odds, at).mul(MINUS_LOG2_E);
            FloatVector rounded = power.add(ROUNDER);
            FloatVector y = power.sub(rounded.sub(ROUNDER)).mul(LN_2);
            FloatVector series = y.mul(1f / 120)
                    .add(1f / 24)
                    .mul(y)
                    .add(1f / 6)
                    .mul(y)
                    .add(0.5f)
                    .mul(y)
                    .add(1f)
                    .mul(y)
                    .add(1f);
            series.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats()
                    .intoArray(odds, at);
        }
    }

    private void combineOthers(int length) {
        FloatVector before = FloatVector.zero(FLOATS);
        for (int at = 0; at < length; at += LANES) {
            before.intoArray(others, at);
            FloatVector own = FloatVector.fromArray(FLOATS, odds, at);
            before = before.add(own).div(before.mul(own).add(1f));
        }
        FloatVector after = FloatVector.zero(FLOATS);
        for (int at = length - LANES; at >= 0; at -= LANES) {
            FloatVector earlier = FloatVector.fromArray(FLOATS, others, at);
            earlier.add(after).div(earlier.mul(after).add(1f)).intoArray(others, at);
            FloatVector own = FloatVector.fromArray(FLOATS, odds, at);
            after = after.add(own).div(after.mul(own).add(1f));
        }
    }

    private void logarithms(int length) {
        for (int at = 0; at < length; at += LANES) {
            IntVector bits = FloatVector.fromArray(FLOATS, others, at).reinterpretAsInts();
            IntVector power = bits.sub(ROOT_HALF_BITS).lanewise(ASHR, 23);
            FloatVector m = bits.sub(power.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector s = m.sub(1f).div(m.add(1f));
            FloatVector square = s.mul(s);
            FloatVector whole =
                    power.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER).mul(LN_2);
            square.mul(-0.4f).sub(2f / 3).mul(square).sub(2f).mul(s).sub(whole).intoArray(others, at);
        }
    }

    private void answer(int start, int end) {
        IntVector signs = IntVector.fromArray(INTS, parity, 0);
        IntVector zeros = IntVector.fromArray(INTS, minusZeros, 0);
        for (int edge = start; edge < end; edge++) {
            FloatVector q = FloatVector.fromArray(FLOATS, messages, edge * LANES);
            IntVector bits = q.reinterpretAsInts();
            IntVector ownZero = bits.and(Integer.MAX_VALUE).sub(RESIDUE_BITS).lanewise(ASHR, 31);
            IntVector sighted = ownZero.sub(zeros).sub(1).lanewise(ASHR, 31);
            FloatVector r = FloatVector.fromArray(FLOATS, others, (edge - start) * LANES)
                    .reinterpretAsInts()
                    .max(FAINT_BITS)
                    .and(sighted)
                    .lanewise(XOR, signs.lanewise(XOR, bits).and(Integer.MIN_VALUE))
                    .reinterpretAsFloats();
            r.intoArray(messages, edge * LANES);
            if (flooding) {
                FloatVector.fromArray(FLOATS, sums, edgeOffsets[edge]).add(r).intoArray(sums, edgeOffsets[edge]);
            } else {
                q.add(r).intoArray(totals, edgeOffsets[edge]);
            }
        }
    }
}
