package org.linklab.polar.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.linklab.api.Signal;

/**
 * The engine's vectors, and the twins of the loops with which {@link ChannelLlrs} rounds a block. All vector kernels
 * take arrays and offsets, because a vector that crosses a call which is not inlined is allocated.
 */
public final class VectorRows {
    public static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() >= 16 ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
    public static final int LANES = INTS.length();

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

    public static void round(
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
}
