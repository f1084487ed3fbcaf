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

    /** Negative in each lane that is known to be unsolved. */
    private final short[] unsolved = new short[LANES];

    private VectorMinSum(TannerGraph graph, Rule rule) {
        super(graph, rule, LANES);
    }

    static Beliefs create(TannerGraph graph, Rule rule) {
        return new VectorMinSum(graph, rule);
    }

    @Override
    void updateChecks() {
        int[] starts = graph.starts;
        for (int check = 0; check + 1 < starts.length; check++) {
            update(starts[check], starts[check + 1]);
        }
    }

    private void update(int start, int end) {
        short[] totals = this.totals;
        short[] messages = this.messages;
        int[] offsets = edgeOffsets;
        ShortVector least = ShortVector.broadcast(SHORTS, limit);
        ShortVector second = least;
        ShortVector signs = ShortVector.zero(SHORTS);
        for (int edge = start; edge < end; edge++) {
            ShortVector q = ShortVector.fromArray(SHORTS, totals, offsets[edge])
                    .sub(ShortVector.fromArray(SHORTS, messages, edge * LANES));
            q.intoArray(messages, edge * LANES);
            signs = signs.lanewise(XOR, q);
            ShortVector size = q.abs();
            second = second.min(least.max(size));
            least = least.min(size);
        }
        // The product with the scale is taken in two parts, each of which fits in 16 bits.
        ShortVector toLeast = second.and((short) 127)
                .mul(scale)
                .add((short) 255)
                .lanewise(ASHR, 7)
                .add(second.lanewise(ASHR, 7).mul(scale))
                .lanewise(ASHR, 1)
                .sub(offset)
                .max(second.min((short) 1));
        ShortVector toOthers = least.and((short) 127)
                .mul(scale)
                .add((short) 255)
                .lanewise(ASHR, 7)
                .add(least.lanewise(ASHR, 7).mul(scale))
                .lanewise(ASHR, 1)
                .sub(offset)
                .max(least.min((short) 1));
        short[] target = flooding ? sums : totals;
        for (int edge = start; edge < end; edge++) {
            ShortVector q = ShortVector.fromArray(SHORTS, messages, edge * LANES);
            ShortVector sign = signs.lanewise(XOR, q).lanewise(ASHR, 15);
            ShortVector r = toOthers.blend(toLeast, q.abs().eq(least))
                    .lanewise(XOR, sign)
                    .sub(sign);
            r.intoArray(messages, edge * LANES);
            if (flooding) {
                ShortVector.fromArray(SHORTS, target, offsets[edge]).add(r).intoArray(target, offsets[edge]);
            } else {
                q.add(r).intoArray(target, offsets[edge]);
            }
        }
    }

    @Override
    long solved(long among) {
        Arrays.fill(unsolved, (short) 0);
        for (int check = 0; check < graph.checks(); check += CHECKS_PER_LOOK) {
            markOddChecks(check, Math.min(graph.checks(), check + CHECKS_PER_LOOK));
            if (unmarked(among) == 0) {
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

    private void markOddChecks(int from, int to) {
        int[] starts = graph.starts;
        ShortVector marks = ShortVector.fromArray(SHORTS, unsolved, 0);
        for (int check = from; check < to; check++) {
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                signs = signs.lanewise(XOR, ShortVector.fromArray(SHORTS, totals, edgeOffsets[edge]));
            }
            marks = marks.or(signs);
        }
        marks.intoArray(unsolved, 0);
    }

    private void markZeros() {
        ShortVector least = ShortVector.broadcast(SHORTS, (short) 1);
        for (int column : graph.liveColumns) {
            least = least.min(
                    ShortVector.fromArray(SHORTS, totals, column * LANES).abs());
        }
        least.sub((short) 1).or(ShortVector.fromArray(SHORTS, unsolved, 0)).intoArray(unsolved, 0);
    }
}
