package org.linklab.modems;

import static jdk.incubator.vector.VectorOperators.LSHL;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.linklab.api.Signal;

/** {@link Rows}, operation for operation, on vectors. */
final class VectorRows extends Rows {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() >= 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int[] TO_THE_SIGN =
            IntStream.range(0, LANES).map(lane -> 31 - lane).toArray();
    private static final Rows INSTANCE = new VectorRows();

    private VectorRows() {}

    static Rows instance() {
        return INSTANCE;
    }

    @Override
    void antipodal(long[] words, float amplitude, float[] values) {
        IntVector shifts = IntVector.fromArray(INTS, TO_THE_SIGN, 0);
        int positive = Float.floatToRawIntBits(amplitude);
        for (int i = 0; i < values.length; i += LANES) {
            IntVector.broadcast(INTS, (int) (words[i >>> 6] >>> i))
                    .lanewise(LSHL, shifts)
                    .and(Integer.MIN_VALUE)
                    .or(positive)
                    .reinterpretAsFloats()
                    .intoArray(values, i);
        }
    }

    @Override
    void subtractSquares(
            float[] y, int at, float[] gains, int gainsAt, float point, float scale, float[] sums, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            FloatVector distance = FloatVector.fromArray(FLOATS, y, at + frame)
                    .sub(FloatVector.fromArray(FLOATS, gains, gainsAt + frame).mul(point));
            FloatVector.fromArray(FLOATS, sums, to + frame)
                    .sub(distance.mul(distance).mul(scale))
                    .intoArray(sums, to + frame);
        }
    }

    @Override
    void logSum(float[] terms, int at, int span, float[] sums, boolean exact) {
        if (exact) {
            exactSum(terms, at, span, sums);
            return;
        }
        for (int i = at; i < at + span; i += LANES) {
            FloatVector.fromArray(FLOATS, terms, i)
                    .max(FloatVector.fromArray(FLOATS, terms, span + i))
                    .intoArray(sums, i);
        }
    }

    private static void exactSum(float[] terms, int at, int span, float[] sums) {
        for (int i = at; i < at + span; i += LANES) {
            FloatVector a = FloatVector.fromArray(FLOATS, terms, i);
            FloatVector b = FloatVector.fromArray(FLOATS, terms, span + i);
            FloatVector x = a.sub(b).abs().min(END);
            FloatVector root = x.mul(C10)
                    .add(C9)
                    .mul(x)
                    .add(C8)
                    .mul(x)
                    .add(C7)
                    .mul(x)
                    .add(C6)
                    .mul(x)
                    .add(C5);
            root = root.mul(x)
                    .add(C4)
                    .mul(x)
                    .add(C3)
                    .mul(x)
                    .add(C2)
                    .mul(x)
                    .add(C1)
                    .mul(x)
                    .add(C0);
            FloatVector square = root.mul(root);
            a.max(b).add(square.mul(square)).intoArray(sums, i);
        }
    }

    @Override
    void difference(float[] terms, int other, float[] llrs, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            FloatVector.fromArray(FLOATS, terms, frame)
                    .sub(FloatVector.fromArray(FLOATS, terms, other + frame))
                    .intoArray(llrs, to + frame);
        }
    }
}
