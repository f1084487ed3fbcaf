package org.linklab.kernel.random;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.kernel.random.BoxMuller.ANGLE_STEP;
import static org.linklab.kernel.random.BoxMuller.CHUNK;
import static org.linklab.kernel.random.BoxMuller.LANES;
import static org.linklab.kernel.random.BoxMuller.MANTISSA;
import static org.linklab.kernel.random.BoxMuller.MINUS_TWO_LN_TWO;
import static org.linklab.kernel.random.BoxMuller.PAIRS;
import static org.linklab.kernel.random.BoxMuller.SQRT_HALF_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link BoxMuller}, operation for operation, on vectors. */
final class VectorBoxMuller {
    private static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() >= LANES ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);

    private VectorBoxMuller() {}

    static void draw(int[] state, int[] bits) {
        for (int i = 0; i < CHUNK; i += INTS.length()) {
            int lane = i & (LANES - 1);
            IntVector s0 = IntVector.fromArray(INTS, state, lane);
            IntVector s1 = IntVector.fromArray(INTS, state, LANES + lane);
            IntVector s2 = IntVector.fromArray(INTS, state, 2 * LANES + lane).lanewise(XOR, s0);
            IntVector s3 = IntVector.fromArray(INTS, state, 3 * LANES + lane);
            IntVector sum = s0.add(s3);
            sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0).intoArray(bits, i);
            s3 = s3.lanewise(XOR, s1);
            s0.lanewise(XOR, s3).intoArray(state, lane);
            s1.lanewise(XOR, s2).intoArray(state, LANES + lane);
            s2.lanewise(XOR, s1.lanewise(LSHL, 9)).intoArray(state, 2 * LANES + lane);
            s3.lanewise(LSHL, 11).or(s3.lanewise(LSHR, 21)).intoArray(state, 3 * LANES + lane);
        }
    }

    static void radii(int[] bits, float[] values, int at) {
        for (int i = 0; i < PAIRS; i += INTS.length()) {
            FloatVector high = (FloatVector)
                    IntVector.fromArray(INTS, bits, i).lanewise(LSHR, 1).convertShape(I2F, FLOATS, 0);
            FloatVector low = (FloatVector)
                    IntVector.fromArray(INTS, bits, PAIRS + i).and(0xFF).convertShape(I2F, FLOATS, 0);
            IntVector offset = high.add(low.add(0.5f).mul(0x1p-8f))
                    .mul(0x1p-31f)
                    .reinterpretAsInts()
                    .sub(SQRT_HALF_BITS);
            FloatVector m = offset.and(MANTISSA).add(SQRT_HALF_BITS).reinterpretAsFloats();
            FloatVector s = m.sub(1f).div(m.add(1f));
            FloatVector q = s.mul(s);
            FloatVector series = q.mul(-4f / 7)
                    .add(-4f / 5)
                    .mul(q)
                    .add(-4f / 3)
                    .mul(q)
                    .add(-4f)
                    .mul(s);
            FloatVector exponent = (FloatVector) offset.lanewise(ASHR, 23).convertShape(I2F, FLOATS, 0);
            exponent.mul(MINUS_TWO_LN_TWO).add(series).sqrt().intoArray(values, at + i);
        }
    }

    static void rotate(int[] bits, float[] values, int at) {
        for (int i = 0; i < PAIRS; i += INTS.length()) {
            IntVector word = IntVector.fromArray(INTS, bits, PAIRS + i);
            FloatVector t = ((FloatVector) word.lanewise(ASHR, 9).convertShape(I2F, FLOATS, 0))
                    .add(0.5f)
                    .mul(ANGLE_STEP);
            FloatVector q = t.mul(t);
            FloatVector sin = q.mul(-1f / 39916800)
                    .add(1f / 362880)
                    .mul(q)
                    .add(-1f / 5040)
                    .mul(q);
            sin = sin.add(1f / 120).mul(q).add(-1f / 6).mul(q).add(1f).mul(t);
            FloatVector cos =
                    q.mul(-1f / 3628800).add(1f / 40320).mul(q).add(-1f / 720).mul(q);
            cos = cos.add(1f / 24).mul(q).add(-1f / 2).mul(q).add(1f);
            FloatVector r = FloatVector.fromArray(FLOATS, values, at + i);
            IntVector mirror = word.lanewise(LSHL, 23).and(Integer.MIN_VALUE);
            r.mul(cos)
                    .reinterpretAsInts()
                    .lanewise(XOR, mirror)
                    .reinterpretAsFloats()
                    .intoArray(values, at + i);
            r.mul(sin).intoArray(values, at + PAIRS + i);
        }
    }
}
