package org.linklab.polar.engine.list;

import static jdk.incubator.vector.VectorOperators.I2F;
import static org.linklab.polar.engine.VectorRows.FLOATS;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.FixedExact;

/** {@link FixedExact} on vectors. */
final class ExactKernels {
    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ChannelLlrs.ROUNDER);

    private final float stepsPerNat;
    private final int[] steps;
    private final float[] corrections;

    /** Makes room for nodes of up to so many entries. */
    ExactKernels(float stepsPerNat, int entries) {
        this.stepsPerNat = stepsPerNat;
        steps = new int[entries];
        corrections = new float[entries];
    }

    /** The check node of {@code half} entries and the {@code half} that follow them. */
    void left(int[] parent, int half, int[] child) {
        minSumAndArguments(parent, half, child, steps);
        correct(steps, 2 * half, stepsPerNat, corrections);
        for (int i = 0; i < half; i += LANES) {
            FloatVector.fromArray(FLOATS, corrections, i)
                    .sub(FloatVector.fromArray(FLOATS, corrections, half + i))
                    .add(ChannelLlrs.ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .add(IntVector.fromArray(INTS, child, i))
                    .intoArray(child, i);
        }
    }

    private static void minSumAndArguments(int[] parent, int half, int[] child, int[] arguments) {
        for (int i = 0; i < half; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, parent, i);
            IntVector b = IntVector.fromArray(INTS, parent, half + i);
            a.min(b).max(IntVector.zero(INTS).sub(a.max(b))).intoArray(child, i);
            a.add(b).intoArray(arguments, i);
            a.sub(b).intoArray(arguments, half + i);
        }
    }

    /** Charges each path what a leaf costs whichever way it is decided. The rest is then as under min-sum. */
    void chargeDoubt(int[] llrs, int width, int[] metrics) {
        correct(llrs, width, stepsPerNat, corrections);
        for (int i = 0; i < width; i += LANES) {
            FloatVector.fromArray(FLOATS, corrections, i)
                    .add(ChannelLlrs.ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .add(IntVector.fromArray(INTS, metrics, i))
                    .intoArray(metrics, i);
        }
    }

    /** The scale is a power of two, so scaling before the difference rounds as scaling after it does. */
    private static void correct(int[] steps, int count, float stepsPerNat, float[] corrections) {
        int end = (int) (FixedExact.END * stepsPerNat);
        float natsPerStep = 1 / stepsPerNat;
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = ((FloatVector)
                            IntVector.fromArray(INTS, steps, i).abs().min(end).convertShape(I2F, FLOATS, 0))
                    .mul(natsPerStep);
            FloatVector root = x.mul(FixedExact.C6)
                    .add(FixedExact.C5)
                    .mul(x)
                    .add(FixedExact.C4)
                    .mul(x)
                    .add(FixedExact.C3);
            root = root.mul(x)
                    .add(FixedExact.C2)
                    .mul(x)
                    .add(FixedExact.C1)
                    .mul(x)
                    .add(FixedExact.C0);
            FloatVector square = root.mul(root);
            FloatVector fourth = square.mul(square);
            fourth.mul(fourth).mul(stepsPerNat).intoArray(corrections, i);
        }
    }
}
