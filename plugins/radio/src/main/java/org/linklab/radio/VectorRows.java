package org.linklab.radio;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.linklab.api.Signal;

/** {@link Rows}, operation for operation, on vectors. */
final class VectorRows extends Rows {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() >= 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();
    private static final Rows INSTANCE = new VectorRows();

    private VectorRows() {}

    static Rows instance() {
        return INSTANCE;
    }

    @Override
    public void combine(float[] weights, float[] source, int from, int stride, float[] target, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            FloatVector real = FloatVector.zero(FLOATS);
            FloatVector imaginary = real;
            for (int i = 0, at = from * ELEMENT + frame; i < weights.length; i += 2, at += stride * ELEMENT) {
                FloatVector x = FloatVector.fromArray(FLOATS, source, at);
                FloatVector y = FloatVector.fromArray(FLOATS, source, at + Signal.FRAMES);
                real = real.add(x.mul(weights[i]).sub(y.mul(weights[i + 1])));
                imaginary = imaginary.add(y.mul(weights[i]).add(x.mul(weights[i + 1])));
            }
            real.intoArray(target, to * ELEMENT + frame);
            imaginary.intoArray(target, to * ELEMENT + Signal.FRAMES + frame);
        }
    }

    @Override
    public void addProduct(float[] a, int ofA, float sign, float[] b, int ofB, float[] sums, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            FloatVector aReal = FloatVector.fromArray(FLOATS, a, ofA * ELEMENT + frame);
            FloatVector aImaginary = FloatVector.fromArray(FLOATS, a, ofA * ELEMENT + Signal.FRAMES + frame)
                    .mul(sign);
            FloatVector bReal = FloatVector.fromArray(FLOATS, b, ofB * ELEMENT + frame);
            FloatVector bImaginary = FloatVector.fromArray(FLOATS, b, ofB * ELEMENT + Signal.FRAMES + frame);
            int at = to * ELEMENT + frame;
            FloatVector.fromArray(FLOATS, sums, at)
                    .add(aReal.mul(bReal).sub(aImaginary.mul(bImaginary)))
                    .intoArray(sums, at);
            FloatVector.fromArray(FLOATS, sums, at + Signal.FRAMES)
                    .add(aReal.mul(bImaginary).add(aImaginary.mul(bReal)))
                    .intoArray(sums, at + Signal.FRAMES);
        }
    }

    @Override
    public void addDistance(float[] a, int ofA, float[] b, int ofB, float[] sums) {
        for (int frame = 0; frame < Signal.FRAMES; frame += LANES) {
            FloatVector real = FloatVector.fromArray(FLOATS, a, ofA * ELEMENT + frame)
                    .sub(FloatVector.fromArray(FLOATS, b, ofB * ELEMENT + frame));
            FloatVector imaginary = FloatVector.fromArray(FLOATS, a, ofA * ELEMENT + Signal.FRAMES + frame)
                    .sub(FloatVector.fromArray(FLOATS, b, ofB * ELEMENT + Signal.FRAMES + frame));
            FloatVector.fromArray(FLOATS, sums, frame)
                    .add(real.mul(real).add(imaginary.mul(imaginary)))
                    .intoArray(sums, frame);
        }
    }
}
