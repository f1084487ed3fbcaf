package org.linklab.ldpc.bp;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** The rows of a run stay in the first cache. */
    private static final int RUN_EDGES = 96;

    /** The test for a solution looks up this often, to see whether any lane is still in question. */
    private static final int CHECKS_PER_LOOK = 8;

    /** Each step takes a whole run of checks, so that the processor can work on several at once. */
    private final int[] runs;

    /** For the edges of a run: their own odds, and the two weights of the other edges of their check. */
    private final float[] odds;

    private final float[] oddOthers;
    private final float[] evenOthers;

    /** For each check of a run: the product of its signs, and minus the number of its q that are 0. */
    private final int[] parity;

    private final int[] minusZeros;

    /** Negative in each lane that is known to be unsolved. */
    private final int[] unsolved = new int[LANES];

    private VectorSumProduct(TannerGraph graph, boolean flooding) {
        super(graph, flooding, LANES);
        runs = graph.runs(!flooding, RUN_EDGES);
        odds = new float[Math.max(RUN_EDGES, graph.greatestRowWeight) * LANES];
        oddOthers = new float[odds.length];
        evenOthers = new float[odds.length];
        parity = new int
                [IntStream.range(1, runs.length)
                                .map(run -> runs[run] - runs[run - 1])
                                .max()
                                .orElse(0)
                        * LANES];
        minusZeros = new int[parity.length];
    }

    static Beliefs create(TannerGraph graph, boolean flooding) {
        return new VectorSumProduct(graph, flooding);
    }

    @Override
    void updateAll() {
        int[] starts = graph.starts;
        for (int run = 1; run < runs.length; run++) {
            int first = runs[run - 1];
            int base = starts[first];
            for (int check = first; check < runs[run]; check++) {
                gather(starts[check], starts[check + 1], base, (check - first) * LANES);
            }
            exponentials((starts[runs[run]] - base) * LANES);
            for (int check = first; check < runs[run]; check++) {
                weighEarlier(starts[check] - base, starts[check + 1] - base);
                weighLater(starts[check] - base, starts[check + 1] - base);
            }
            logarithms((starts[runs[run]] - base) * LANES);
            for (int check = first; check < runs[run]; check++) {
                answer(starts[check], starts[check + 1], base, (check - first) * LANES);
            }
        }
    }

    @Override
    long solved(long among) {
        Arrays.fill(unsolved, 0);
        long left = among;
        for (int check = 0; check < graph.checks() && left != 0; check++) {
            markIfOdd(graph.starts[check], graph.starts[check + 1]);
            if ((check + 1) % CHECKS_PER_LOOK == 0 || check + 1 == graph.checks()) {
                for (long rest = left; rest != 0; rest &= rest - 1) {
                    left &= ~(rest & -rest & (unsolved[Long.numberOfTrailingZeros(rest)] >> 31));
                }
            }
        }
        return withoutZeros(left);
    }

    private void markIfOdd(int start, int end) {
        IntVector signs = IntVector.zero(INTS);
        for (int edge = start; edge < end; edge++) {
            signs = signs.lanewise(
                    XOR,
                    FloatVector.fromArray(FLOATS, totals, edgeOffsets[edge]).reinterpretAsInts());
        }
        signs.or(IntVector.fromArray(INTS, unsolved, 0)).intoArray(unsolved, 0);
    }

    private void gather(int start, int end, int base, int ofCheck) {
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
            size.min(CERTAIN_BITS).reinterpretAsFloats().intoArray(odds, (edge - base) * LANES);
        }
        signs.intoArray(parity, ofCheck);
        zeros.intoArray(minusZeros, ofCheck);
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

    private void weighEarlier(int start, int end) {
        FloatVector odd = FloatVector.zero(FLOATS);
        FloatVector even = odd.add(1f);
        for (int edge = start; edge < end; edge++) {
            if ((edge - start + 1) % RESCALED_AFTER == 0) {
                odd = odd.div(even);
                even = even.div(even);
            }
            odd.intoArray(oddOthers, edge * LANES);
            even.intoArray(evenOthers, edge * LANES);
            FloatVector own = FloatVector.fromArray(FLOATS, odds, edge * LANES);
            FloatVector next = odd.add(even.mul(own));
            even = even.add(odd.mul(own));
            odd = next;
        }
    }

    private void weighLater(int start, int end) {
        FloatVector odd = FloatVector.zero(FLOATS);
        FloatVector even = odd.add(1f);
        for (int edge = end - 1; edge >= start; edge--) {
            if ((end - edge) % RESCALED_AFTER == 0) {
                odd = odd.div(even);
                even = even.div(even);
            }
            FloatVector oddBefore = FloatVector.fromArray(FLOATS, oddOthers, edge * LANES);
            FloatVector evenBefore = FloatVector.fromArray(FLOATS, evenOthers, edge * LANES);
            oddBefore.mul(even).add(evenBefore.mul(odd)).intoArray(oddOthers, edge * LANES);
            evenBefore.mul(even).add(oddBefore.mul(odd)).intoArray(evenOthers, edge * LANES);
            FloatVector own = FloatVector.fromArray(FLOATS, odds, edge * LANES);
            FloatVector next = odd.add(even.mul(own));
            even = even.add(odd.mul(own));
            odd = next;
        }
    }

    /** Leaves the size of each answer in place of the edge's own odds. */
    private void logarithms(int length) {
        for (int at = 0; at < length; at += LANES) {
            FloatVector even = FloatVector.fromArray(FLOATS, evenOthers, at);
            IntVector bits = FloatVector.fromArray(FLOATS, oddOthers, at).reinterpretAsInts();
            IntVector power =
                    bits.sub(even.reinterpretAsInts()).add(HALF_AN_OCTAVE).lanewise(ASHR, 23);
            FloatVector m = bits.sub(power.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector s = m.sub(even).div(m.add(even));
            FloatVector square = s.mul(s);
            FloatVector whole =
                    power.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER).mul(LN_2);
            square.mul(-0.4f).sub(2f / 3).mul(square).sub(2f).mul(s).sub(whole).intoArray(odds, at);
        }
    }

    private void answer(int start, int end, int base, int ofCheck) {
        IntVector signs = IntVector.fromArray(INTS, parity, ofCheck);
        IntVector zeros = IntVector.fromArray(INTS, minusZeros, ofCheck);
        for (int edge = start; edge < end; edge++) {
            FloatVector q = FloatVector.fromArray(FLOATS, messages, edge * LANES);
            IntVector bits = q.reinterpretAsInts();
            IntVector ownZero = bits.and(Integer.MAX_VALUE).sub(RESIDUE_BITS).lanewise(ASHR, 31);
            IntVector sighted = ownZero.sub(zeros).sub(1).lanewise(ASHR, 31);
            FloatVector r = FloatVector.fromArray(FLOATS, odds, (edge - base) * LANES)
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
