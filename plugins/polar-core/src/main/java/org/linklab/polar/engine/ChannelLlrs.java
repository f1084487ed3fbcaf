package org.linklab.polar.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.RateMatching;

/**
 * A block's LLRs for the positions of x and the extra bits, with rate matching undone, and their fixed-point form.
 *
 * <p>Min-sum decisions do not depend on scale, so each frame is scaled by its own power of two until its greatest LLR
 * fills the range, and rounded. The range is such that no metric can reach {@link #METRIC_LIMIT}. Infinite LLRs and
 * huge outliers go to the end of the range, and the others are then scaled to stay well below it.
 */
final class ChannelLlrs {
    static final int METRIC_BITS = 26;
    static final int METRIC_LIMIT = (1 << METRIC_BITS) - 1;
    static final int INFINITY_BITS = 0x7F800000;

    /** Adding this to a float below 2^22 rounds it to a whole number, which the low bits of the sum then hold. */
    static final float ROUNDER = 0x1.8p23f;

    /** An outlier is at least this, and {@link #OUTLIER_RATIO} times the frame's lower quartile. */
    private static final float HUGE = 1024;

    private static final float OUTLIER_RATIO = 64;

    final int rows;
    final int[] fixed;
    private final RateMatching matching;
    private final boolean direct;
    private final int rangeBits;
    private final int[] greatest = new int[Signal.FRAMES];
    private final int[] greatestFinite = new int[Signal.FRAMES];
    private final float[] scales = new float[Signal.FRAMES];
    private final float[] magnitudes;
    private float[] values;

    ChannelLlrs(Constraints code) {
        matching = code.matching;
        rows = code.length + code.extraBits;
        direct = matching.sent() == code.length
                && IntStream.range(0, code.length).allMatch(j -> matching.source(j) == j);
        rangeBits = Math.min(22, METRIC_BITS - Integer.numberOfTrailingZeros(PolarTransform.lengthFor(rows)));
        fixed = new int[rows * Signal.FRAMES];
        values = new float[direct ? 0 : fixed.length];
        magnitudes = new float[rows];
    }

    float value(int row, int frame) {
        return values[row * Signal.FRAMES + frame];
    }

    int fixed(int row, int frame) {
        return fixed[row * Signal.FRAMES + frame];
    }

    /** Takes in a block, which must stay unchanged while it is decoded. */
    void load(Samples received) {
        if (direct) {
            values = received.values();
            return;
        }
        float[] sent = received.values();
        for (int row = 0; row < matching.length(); row++) {
            Arrays.fill(
                    values,
                    row * Signal.FRAMES,
                    (row + 1) * Signal.FRAMES,
                    matching.shortened(row) ? Float.POSITIVE_INFINITY : 0);
        }
        for (int j = 0; j < matching.sent(); j++) {
            addRow(sent, j * Signal.FRAMES, matching.source(j) * Signal.FRAMES);
        }
        int extras = (rows - matching.length()) * Signal.FRAMES;
        System.arraycopy(sent, sent.length - extras, values, values.length - extras, extras);
    }

    private void addRow(float[] sent, int from, int to) {
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            float sum = values[to + frame] + sent[from + frame];
            // Two certainties that contradict each other leave no knowledge.
            values[to + frame] = Float.isNaN(sum) ? 0 : sum;
        }
    }

    void quantise(boolean vector) {
        Arrays.fill(greatest, 0);
        Arrays.fill(greatestFinite, 0);
        if (vector) {
            VectorRows.measure(values, greatest, greatestFinite);
        } else {
            measure();
        }
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            scales[frame] = scale(frame);
        }
        int endOfRange = Float.floatToRawIntBits((float) ((1 << rangeBits) - 1));
        if (vector) {
            VectorRows.round(values, scales, endOfRange, fixed);
        } else {
            round(endOfRange);
        }
    }

    private void measure() {
        for (int i = 0; i < values.length; i++) {
            int frame = i & (Signal.FRAMES - 1);
            int magnitude = Float.floatToRawIntBits(values[i]) & Integer.MAX_VALUE;
            greatest[frame] = Math.max(greatest[frame], magnitude);
            greatestFinite[frame] = Math.max(greatestFinite[frame], magnitude & ((magnitude - INFINITY_BITS) >> 31));
        }
    }

    private float scale(int frame) {
        float ordinary = Float.intBitsToFloat(greatestFinite[frame]);
        if (ordinary >= HUGE) {
            ordinary = greatestBelowOutliers(frame);
        }
        int headroom = ordinary < Float.intBitsToFloat(greatest[frame]) ? Math.min(4, rangeBits - 8) : 0;
        int exponent = Math.min(Float.MAX_EXPONENT, rangeBits - headroom - 1 - Math.getExponent(ordinary));
        return Float.intBitsToFloat((exponent + Float.MAX_EXPONENT) << 23);
    }

    private float greatestBelowOutliers(int frame) {
        int count = 0;
        for (int row = 0; row < rows; row++) {
            float magnitude = Math.abs(value(row, frame));
            if (magnitude > 0 && Float.isFinite(magnitude)) {
                magnitudes[count++] = magnitude;
            }
        }
        Arrays.sort(magnitudes, 0, count);
        float outlier = Math.max(HUGE, OUTLIER_RATIO * magnitudes[(count - 1) / 4]);
        while (magnitudes[count - 1] >= outlier) {
            count--;
        }
        return magnitudes[count - 1];
    }

    private void round(int endOfRange) {
        for (int i = 0; i < values.length; i++) {
            int bits = Float.floatToRawIntBits(values[i] * scales[i & (Signal.FRAMES - 1)]);
            float clipped =
                    Float.intBitsToFloat(Math.min(bits & Integer.MAX_VALUE, endOfRange) | (bits & Integer.MIN_VALUE));
            fixed[i] = Float.floatToRawIntBits(clipped + ROUNDER) - Float.floatToRawIntBits(ROUNDER);
        }
    }
}
