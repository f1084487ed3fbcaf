package org.linklab.modems;

import org.linklab.api.Signal;
import org.linklab.api.VectorPath;

/** The modulators' loops over the 64 frames of a row. {@link VectorRows} does the same operations, with the same results. */
class Rows {
    static final Rows SCALAR = new Rows();

    /** Past this, ln(1 + e^-x) is taken as constant, at 5e-7. */
    static final float END = 15;

    /** The fourth power of this polynomial, highest term first, is ln(1 + e^-x) to within 4e-6. */
    static final float C10 = 3.5693937e-10f;

    static final float C9 = -2.3628784e-8f;
    static final float C8 = 6.5373416e-7f;
    static final float C7 = -9.751732e-6f;
    static final float C6 = 8.327916e-5f;
    static final float C5 = -3.7754333e-4f;
    static final float C4 = 4.3081137e-4f;
    static final float C3 = 3.5290637e-3f;
    static final float C2 = -3.4505543e-3f;
    static final float C1 = -1.6452003e-1f;
    static final float C0 = 9.1244304e-1f;

    static Rows fastest() {
        return VectorPath.ready() ? VectorRows.instance() : SCALAR;
    }

    /** Writes +amplitude for each 0 and -amplitude for each 1. */
    void antipodal(long[] words, float amplitude, float[] values) {
        int positive = Float.floatToRawIntBits(amplitude);
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(positive | ((int) (words[i >>> 6] >>> i) << 31));
        }
    }

    /** Subtracts scale (y - gain point)^2 from a row of sums. */
    void subtractSquares(
            float[] y, int at, float[] gains, int gainsAt, float point, float scale, float[] sums, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            float distance = y[at + frame] - gains[gainsAt + frame] * point;
            sums[to + frame] -= distance * distance * scale;
        }
    }

    /** Writes ln(e^a + e^b), or else the greater, for {@code span} entries a from {@code at} and the b that follow. */
    void logSum(float[] terms, int at, int span, float[] sums, boolean exact) {
        for (int i = at; i < at + span; i++) {
            float a = terms[i];
            float b = terms[span + i];
            sums[i] = exact ? Math.max(a, b) + correction(Math.min(Math.abs(a - b), END)) : Math.max(a, b);
        }
    }

    private static float correction(float x) {
        float root = ((((x * C10 + C9) * x + C8) * x + C7) * x + C6) * x + C5;
        root = ((((root * x + C4) * x + C3) * x + C2) * x + C1) * x + C0;
        float square = root * root;
        return square * square;
    }

    /** Writes the first row minus the one that starts at {@code other}. */
    void difference(float[] terms, int other, float[] llrs, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            llrs[to + frame] = terms[frame] - terms[other + frame];
        }
    }
}
