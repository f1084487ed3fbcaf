package org.linklab.random;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.random.BoxMuller.ANGLE_STEP;
import static org.linklab.random.BoxMuller.CHUNK;
import static org.linklab.random.BoxMuller.LANES;
import static org.linklab.random.BoxMuller.MANTISSA;
import static org.linklab.random.BoxMuller.MINUS_TWO_LN_TWO;
import static org.linklab.random.BoxMuller.PAIRS;
import static org.linklab.random.BoxMuller.SQRT_HALF_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link BoxMuller} on vectors, with the same roundings. It takes several passes, because a processor overlaps the
 * iterations of a loop only while each has a short chain of dependent steps.
 */
final class VectorBoxMuller {
    private static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() >= LANES ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);

    private VectorBoxMuller() {}

    static void draw(int[] state, int[] bits) {
        for (int lane = 0; lane < LANES; lane += INTS.length()) {
            IntVector s0 = IntVector.fromArray(INTS, state, lane);
            IntVector s1 = IntVector.fromArray(INTS, state, LANES + lane);
            IntVector s2 = IntVector.fromArray(INTS, state, 2 * LANES + lane);
            IntVector s3 = IntVector.fromArray(INTS, state, 3 * LANES + lane);
            for (int i = lane; i < CHUNK; i += LANES) {
                IntVector sum = s0.add(s3);
                sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0).intoArray(bits, i);
                IntVector shifted = s1.lanewise(LSHL, 9);
                s2 = s2.lanewise(XOR, s0);
                s3 = s3.lanewise(XOR, s1);
                s1 = s1.lanewise(XOR, s2);
                s0 = s0.lanewise(XOR, s3);
                s2 = s2.lanewise(XOR, shifted);
                s3 = s3.lanewise(LSHL, 11).or(s3.lanewise(LSHR, 21));
            }
            s0.intoArray(state, lane);
            s1.intoArray(state, LANES + lane);
            s2.intoArray(state, 2 * LANES + lane);
            s3.intoArray(state, 3 * LANES + lane);
        }
    }

    /** Does {@link BoxMuller#radii} and {@link BoxMuller#rotate}. {@code scratch} has room for a chunk. */
    static void transform(int[] bits, float[] values, int at, float[] scratch) {
        reduce(bits, values, at);
        squareRadiiAndAngles(bits, values, at);
        startSeries(values, at, scratch);
        finishSeries(bits, values, at, scratch);
    }

    /** Writes the part of r^2 that comes from the exponent, and the argument of the series for the rest. */
    private static void reduce(int[] bits, float[] values, int at) {
        for (int i = 0; i < PAIRS; i += INTS.length()) {
            FloatVector high = (FloatVector)
                    IntVector.fromArray(INTS, bits, i).lanewise(LSHR, 1).convertShape(I2F, FLOATS, 0);
            FloatVector low = (FloatVector)
                    IntVector.fromArray(INTS, bits, PAIRS + i).and(0xFF).convertShape(I2F, FLOATS, 0);
            IntVector offset =
                    high.add(low.add(0.5f).mul(0x1p-8f)).reinterpretAsInts().sub(SQRT_HALF_BITS + (31 << 23));
            FloatVector m = offset.and(MANTISSA).add(SQRT_HALF_BITS).reinterpretAsFloats();
            m.sub(1f).div(m.add(1f)).intoArray(values, at + PAIRS + i);
            FloatVector exponent = (FloatVector) offset.lanewise(ASHR, 23).convertShape(I2F, FLOATS, 0);
            exponent.mul(MINUS_TWO_LN_TWO).intoArray(values, at + i);
        }
    }

    private static void squareRadiiAndAngles(int[] bits, float[] values, int at) {
        for (int i = 0; i < PAIRS; i += INTS.length()) {
            FloatVector s = FloatVector.fromArray(FLOATS, values, at + PAIRS + i);
            FloatVector q = s.mul(s);
            q.mul(-4f / 7)
                    .add(-4f / 5)
                    .mul(q)
                    .add(-4f / 3)
                    .mul(q)
                    .add(-4f)
                    .mul(s)
                    .add(FloatVector.fromArray(FLOATS, values, at + i))
                    .intoArray(values, at + i);
            IntVector word = IntVector.fromArray(INTS, bits, PAIRS + i);
            ((FloatVector) word.lanewise(ASHR, 9).convertShape(I2F, FLOATS, 0))
                    .add(0.5f)
                    .mul(ANGLE_STEP)
                    .intoArray(values, at + PAIRS + i);
        }
    }

    /** Writes r, and the inner terms of the sine and the cosine. */
    private static void startSeries(float[] values, int at, float[] inner) {
        for (int i = 0; i < PAIRS; i += INTS.length()) {
            FloatVector t = FloatVector.fromArray(FLOATS, values, at + PAIRS + i);
            FloatVector q = t.mul(t);
            FloatVector.fromArray(FLOATS, values, at + i).sqrt().intoArray(values, at + i);
            q.mul(-1f / 39916800)
                    .add(1f / 362880)
                    .mul(q)
                    .add(-1f / 5040)
                    .mul(q)
                    .add(1f / 120)
                    .mul(q)
                    .intoArray(inner, i);
            q.mul(-1f / 3628800)
                    .add(1f / 40320)
                    .mul(q)
                    .add(-1f / 720)
                    .mul(q)
                    .add(1f / 24)
                    .mul(q)
                    .intoArray(inner, PAIRS + i);
        }
    }

    private static void finishSeries(int[] bits, float[] values, int at, float[] inner) {
        for (int i = 0; i < PAIRS; i += INTS.length()) {
            FloatVector t = FloatVector.fromArray(FLOATS, values, at + PAIRS + i);
            FloatVector q = t.mul(t);
            FloatVector sin = FloatVector.fromArray(FLOATS, inner, i)
                    .add(-1f / 6)
                    .mul(q)
                    .add(1f)
                    .mul(t);
            FloatVector cos = FloatVector.fromArray(FLOATS, inner, PAIRS + i)
                    .add(-1f / 2)
                    .mul(q)
                    .add(1f);
            FloatVector r = FloatVector.fromArray(FLOATS, values, at + i);
            IntVector mirror = IntVector.fromArray(INTS, bits, PAIRS + i)
                    .lanewise(LSHL, 23)
                    .and(Integer.MIN_VALUE);
            r.mul(cos)
                    .reinterpretAsInts()
                    .lanewise(XOR, mirror)
                    .reinterpretAsFloats()
                    .intoArray(values, at + i);
            r.mul(sin).intoArray(values, at + PAIRS + i);
        }
    }
}
