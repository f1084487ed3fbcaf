package org.linklab.polar.engine;

/**
 * The exact rule in fixed point, as min-sum plus corrections of the form ln(1 + e^-x). That function is the eighth power
 * of a polynomial here, good to 5e-5. {@code ExactKernels} does the same operations on vectors, with the same results.
 */
public final class FixedExact {
    /** Past this, the correction rounds to 0. */
    public static final float END = 12;

    public static final float C6 = 2.1629506e-7f;
    public static final float C5 = 3.0943288e-6f;
    public static final float C4 = -1.9159616e-4f;
    public static final float C3 = 2.2034314e-3f;
    public static final float C2 = -6.350665e-3f;
    public static final float C1 = -8.594008e-2f;
    public static final float C0 = 9.552119e-1f;

    private FixedExact() {}

    private static float correction(int steps, float stepsPerNat) {
        float x = (float) Math.min(Math.abs(steps), (int) (END * stepsPerNat)) * (1 / stepsPerNat);
        float root = (((((x * C6 + C5) * x + C4) * x + C3) * x + C2) * x + C1) * x + C0;
        float square = root * root;
        float fourth = square * square;
        return fourth * fourth;
    }

    private static int rounded(float steps) {
        return Float.floatToRawIntBits(steps + ChannelLlrs.ROUNDER) - Float.floatToRawIntBits(ChannelLlrs.ROUNDER);
    }

    /** Returns 2 artanh(tanh(a/2) tanh(b/2)). */
    public static int checkNode(int a, int b, float stepsPerNat) {
        int minSum = Math.max(Math.min(a, b), -Math.max(a, b));
        return minSum + rounded((correction(a + b, stepsPerNat) - correction(a - b, stepsPerNat)) * stepsPerNat);
    }

    /** Returns ln(1 + e^-|llr|), which even the decision that follows the sign costs. */
    public static int doubt(int llr, float stepsPerNat) {
        return rounded(correction(llr, stepsPerNat) * stepsPerNat);
    }
}
