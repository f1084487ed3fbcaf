package org.linklab.lanes;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Quantiser}. Magnitudes are compared by their bits, which have the same order. */
final class VectorQuantiser extends Quantiser {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    /** One row in 32 bits. Narrowing it as a vector would need a second species, which slows all vector code on JDK 17. */
    private final int[] wide = new int[2 * FLOATS.length()];

    private VectorQuantiser(int fractionBits, int limit, boolean rescales) {
        super(ShortVector.SPECIES_PREFERRED.length(), fractionBits, limit, rescales);
    }

    static Quantiser create(int fractionBits, int limit, boolean rescales) {
        return new VectorQuantiser(fractionBits, limit, rescales);
    }

    @Override
    void measure(MotherLlrs llrs, int first) {
        Arrays.fill(greatest, 0);
        for (int offset : llrs.offsets) {
            if (offset != MotherLlrs.UNSENT) {
                measure(llrs.values, offset + first, 0);
                measure(llrs.values, offset + first, FLOATS.length());
            }
        }
    }

    private void measure(float[] values, int from, int lane) {
        IntVector size = FloatVector.fromArray(FLOATS, values, from + lane)
                .reinterpretAsInts()
                .and(Integer.MAX_VALUE);
        size.and(size.sub(INFINITY_BITS).lanewise(VectorOperators.ASHR, 31))
                .max(IntVector.fromArray(INTS, greatest, lane))
                .intoArray(greatest, lane);
    }

    @Override
    void round(MotherLlrs llrs, int first, short[] steps) {
        int[] offsets = llrs.offsets;
        for (int bit = 0; bit < offsets.length; bit++) {
            if (offsets[bit] == MotherLlrs.UNSENT) {
                Arrays.fill(steps, bit * lanes, (bit + 1) * lanes, (short) 0);
            } else {
                round(llrs.values, offsets[bit] + first, 0);
                round(llrs.values, offsets[bit] + first, FLOATS.length());
                for (int lane = 0; lane < 2 * FLOATS.length(); lane++) {
                    steps[bit * lanes + lane] = (short) wide[lane];
                }
            }
        }
    }

    private void round(float[] values, int from, int lane) {
        IntVector bits = FloatVector.fromArray(FLOATS, values, from + lane).reinterpretAsInts();
        IntVector magnitude = bits.and(Integer.MAX_VALUE);
        IntVector size = magnitude
                .reinterpretAsFloats()
                .mul(FloatVector.fromArray(FLOATS, scales, lane))
                .reinterpretAsInts()
                .min(Float.floatToRawIntBits((float) limit))
                .reinterpretAsFloats()
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(Float.floatToRawIntBits(ROUNDER))
                .max(magnitude.min(1));
        IntVector sign = bits.lanewise(VectorOperators.ASHR, 31);
        size.lanewise(VectorOperators.XOR, sign).sub(sign).intoArray(wide, lane);
    }
}
