package org.linklab.radio;

import org.linklab.api.Signal;
import org.linklab.api.VectorPath;

/**
 * Complex arithmetic on the 64 frames of a block. An element is a row of real parts and then a row of imaginary parts,
 * and places are counted in elements. {@link VectorRows} does the same operations, with the same results.
 */
public class Rows {
    /** The floats of an element. */
    public static final int ELEMENT = 2 * Signal.FRAMES;

    static final Rows SCALAR = new Rows();

    Rows() {}

    /** Returns the quickest form that can be used now. */
    public static Rows fastest() {
        return VectorPath.ready() ? VectorRows.instance() : SCALAR;
    }

    /** Copies some elements. */
    public static void copy(float[] source, int from, float[] target, int to, int count) {
        System.arraycopy(source, from * ELEMENT, target, to * ELEMENT, count * ELEMENT);
    }

    /** Writes the sum of some evenly spaced elements, each times a weight: a real and then an imaginary part. */
    public void combine(float[] weights, float[] source, int from, int stride, float[] target, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            float real = 0;
            float imaginary = 0;
            for (int i = 0, at = from * ELEMENT + frame; i < weights.length; i += 2, at += stride * ELEMENT) {
                real += source[at] * weights[i] - source[at + Signal.FRAMES] * weights[i + 1];
                imaginary += source[at + Signal.FRAMES] * weights[i] + source[at] * weights[i + 1];
            }
            target[to * ELEMENT + frame] = real;
            target[to * ELEMENT + Signal.FRAMES + frame] = imaginary;
        }
    }

    /** Adds the product of two elements to a third. With a sign of -1, the first is conjugated. */
    public void addProduct(float[] a, int ofA, float sign, float[] b, int ofB, float[] sums, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            float aReal = a[ofA * ELEMENT + frame];
            float aImaginary = a[ofA * ELEMENT + Signal.FRAMES + frame] * sign;
            float bReal = b[ofB * ELEMENT + frame];
            float bImaginary = b[ofB * ELEMENT + Signal.FRAMES + frame];
            sums[to * ELEMENT + frame] += aReal * bReal - aImaginary * bImaginary;
            sums[to * ELEMENT + Signal.FRAMES + frame] += aReal * bImaginary + aImaginary * bReal;
        }
    }

    /** Adds the squared distance between two elements to each frame's sum. */
    public void addDistance(float[] a, int ofA, float[] b, int ofB, float[] sums) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            float real = a[ofA * ELEMENT + frame] - b[ofB * ELEMENT + frame];
            float imaginary = a[ofA * ELEMENT + Signal.FRAMES + frame] - b[ofB * ELEMENT + Signal.FRAMES + frame];
            sums[frame] += real * real + imaginary * imaginary;
        }
    }
}
