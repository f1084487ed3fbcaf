package org.linklab.kernel.chain;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.linklab.api.VectorPath;

/** Looks for a NaN in a block's values. */
final class NanScan {
    private NanScan() {}

    static boolean found(float[] values) {
        return VectorPath.ready() ? Vectors.found(values) : scalar(values);
    }

    static boolean scalar(float[] values) {
        for (float value : values) {
            if (Float.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** A NaN's magnitude, read as an integer, is above infinity's. Lengths are multiples of the block's frames. */
    static final class Vectors {
        private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
        private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
        private static final int INFINITY_BITS = 0x7F800000;

        private Vectors() {}

        static boolean found(float[] values) {
            IntVector greatest = IntVector.zero(INTS);
            for (int i = 0; i < values.length; i += FLOATS.length()) {
                greatest = greatest.max(FloatVector.fromArray(FLOATS, values, i)
                        .reinterpretAsInts()
                        .and(Integer.MAX_VALUE));
            }
            return greatest.reduceLanes(VectorOperators.MAX) > INFINITY_BITS;
        }
    }
}
