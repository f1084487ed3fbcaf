package org.linklab.polar.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.linklab.api.Signal;

/**
 * Vector kernels on LLRs stored as rows, one row per position and one lane per path or frame. Each has a scalar twin
 * in {@link ChannelLlrs} or {@link MinSumLlrs}. They take arrays and offsets, because a vector that crosses a call
 * which is not inlined is allocated.
 */
final class VectorRows {
    static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() >= 16 ? IntVector.SPECIES_512 : IntVector.SPECIES_256;
    static final int LANES = INTS.length();
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);

    private VectorRows() {}

    static void measure(float[] values, int[] rowStarts, int[] greatest, int[] greatestFinite) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            IntVector any = IntVector.zero(INTS);
            IntVector finite = IntVector.zero(INTS);
            for (int start : rowStarts) {
                IntVector magnitude = FloatVector.fromArray(FLOATS, values, start + frame)
                        .reinterpretAsInts()
                        .and(Integer.MAX_VALUE);
                any = any.max(magnitude);
                finite = finite.max(
                        magnitude.and(magnitude.sub(ChannelLlrs.INFINITY_BITS).lanewise(ASHR, 31)));
            }
            any.intoArray(greatest, frame);
            finite.intoArray(greatestFinite, frame);
        }
    }

    static void round(
            float[] values, int firstRow, int count, float[] scales, int endOfRange, int[] fixed, int[] weak) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            FloatVector scale = FloatVector.fromArray(FLOATS, scales, frame);
            IntVector marks = IntVector.zero(INTS);
            for (int row = firstRow + count - 1; row >= firstRow; row--) {
                int i = row * Signal.FRAMES + frame;
                IntVector bits =
                        FloatVector.fromArray(FLOATS, values, i).mul(scale).reinterpretAsInts();
                IntVector magnitude = bits.and(Integer.MAX_VALUE).min(endOfRange);
                magnitude
                        .or(bits.and(Integer.MIN_VALUE))
                        .reinterpretAsFloats()
                        .add(ChannelLlrs.ROUNDER)
                        .reinterpretAsInts()
                        .sub(Float.floatToRawIntBits(ChannelLlrs.ROUNDER))
                        .intoArray(fixed, i);
                marks = marks.add(marks)
                        .sub(magnitude
                                .sub(Float.floatToRawIntBits(ChannelLlrs.WEAK_STEPS))
                                .lanewise(ASHR, 31));
            }
            marks.intoArray(weak, firstRow / Integer.SIZE * Signal.FRAMES + frame);
        }
    }

    /** f(a, b) = sign(a) sign(b) min(|a|, |b|), for entries {@code from} to {@code to}; b lies {@code half} after a. */
    static void left(int[] parent, int half, int[] child, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, parent, i);
            IntVector b = IntVector.fromArray(INTS, parent, half + i);
            a.min(b).max(IntVector.zero(INTS).sub(a.max(b))).intoArray(child, i);
        }
    }

    /**
     * g for one vector of lanes whose paths have not moved, over up to 32 rows.
     *
     * @param at the index of the first row's first lane, in parent and child
     * @param bit the place in {@code words[word + lane]} of the left child's codeword bit for the first row
     */
    static void right(
            int[] parent, int half, int[] child, int at, int stride, int rows, int[] words, int word, int bit) {
        IntVector codeword = IntVector.fromArray(INTS, words, word);
        for (int row = 0, i = at; row < rows; row++, i += stride) {
            IntVector sign = codeword.lanewise(LSHL, 31 - bit - row).lanewise(ASHR, 31);
            IntVector a = IntVector.fromArray(INTS, parent, i);
            IntVector.fromArray(INTS, parent, half + i)
                    .add(a.lanewise(XOR, sign).sub(sign))
                    .intoArray(child, i);
        }
    }

    /**
     * The same for paths that have moved: lane l continues the path that was in lane {@code origins[lane + l]}. Those
     * lanes must lie within one vector from {@code source}.
     */
    static void rightMoved(
            int[] parent,
            int half,
            int[] child,
            int at,
            int stride,
            int rows,
            int[] words,
            int word,
            int bit,
            int[] origins,
            int lane,
            int source) {
        IntVector codeword = IntVector.fromArray(INTS, words, word);
        IntVector from = IntVector.fromArray(INTS, origins, lane).sub(source).and(LANES - 1);
        int shift = source - lane;
        for (int row = 0, i = at; row < rows; row++, i += stride) {
            IntVector sign = codeword.lanewise(LSHL, 31 - bit - row).lanewise(ASHR, 31);
            IntVector a = from.selectFrom(IntVector.fromArray(INTS, parent, i + shift));
            IntVector b = from.selectFrom(IntVector.fromArray(INTS, parent, half + i + shift));
            b.add(a.lanewise(XOR, sign).sub(sign)).intoArray(child, i);
        }
    }
}
