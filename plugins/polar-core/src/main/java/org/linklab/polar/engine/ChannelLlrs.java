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
 * fills the range, and rounded. The range is such that no metric can reach {@link #METRIC_LIMIT}. Infinite LLRs go to
 * the end of the range, and in a shortened code the others are scaled to stay well below it.
 *
 * <p>The exact metric depends on scale, so there the range ends at a fixed LLR.
 *
 * <p>A frame for which that is too {@link #coarse} is decoded in floating point. See {@link WeakPositions}.
 */
public final class ChannelLlrs {
    public static final int METRIC_BITS = 26;
    public static final int METRIC_LIMIT = (1 << METRIC_BITS) - 1;
    static final int INFINITY_BITS = 0x7F800000;

    /** Adding this to a float below 2^22 rounds it to a whole number, which the low bits of the sum then hold. */
    public static final float ROUNDER = 0x1.8p23f;

    /** An LLR of fewer steps than this is weak: rounding changes it by over 1.5%. */
    static final float WEAK_STEPS = 32;

    /** Under the exact metric, the LLRs in fixed point stay below this. A metric also pays up to ln 2 for each input. */
    private static final int EXACT_RANGE = 63;

    /** A longer code would have steps of over 1/1000. */
    private static final int MAX_EXACT_ROWS = 1024;

    public final boolean exact;

    /** The scale of the exact metric; 0 under min-sum. */
    public final float stepsPerNat;

    public final int rows;
    private final Arithmetic rounded;
    public final int[] fixed;
    private final RateMatching matching;
    private final boolean direct;
    private final int rangeBits;
    private final int headroom;

    /** The start in {@link #values} of each row that is not shortened. */
    private final int[] measuredRows;

    private final WeakPositions weak;
    private final int[] greatest = new int[Signal.FRAMES];
    private final int[] greatestFinite = new int[Signal.FRAMES];
    private final float[] scales = new float[Signal.FRAMES];
    private float[] values;
    private long coarse;

    public ChannelLlrs(Constraints code, boolean exact) {
        this.exact = exact;
        matching = code.matching;
        rows = code.length + code.extraBits;
        direct = matching.sent() == code.length
                && IntStream.range(0, code.length).allMatch(j -> matching.source(j) == j);
        rangeBits = Math.min(22, METRIC_BITS - Integer.numberOfTrailingZeros(PolarTransform.lengthFor(rows)));
        stepsPerNat = exact ? 1 << Math.min(14, rangeBits - 6) : 0;
        rounded = new Arithmetic(exact, stepsPerNat);
        measuredRows = IntStream.range(0, rows)
                .filter(row -> !matching.shortened(row))
                .map(row -> row * Signal.FRAMES)
                .toArray();
        headroom = measuredRows.length < rows ? Math.min(4, rangeBits - 8) : 0;
        fixed = new int[rows * Signal.FRAMES];
        values = new float[direct ? 0 : fixed.length];
        weak = new WeakPositions(code);
    }

    public float value(int row, int frame) {
        return values[row * Signal.FRAMES + frame];
    }

    public int fixed(int row, int frame) {
        return fixed[row * Signal.FRAMES + frame];
    }

    /** Returns the arithmetic for a frame's {@link #llr}. */
    public Arithmetic arithmetic(int frame) {
        return coarse(frame) && exact ? Arithmetic.EXACT : rounded;
    }

    /** Returns an LLR in the form in which its frame is decoded. */
    public double llr(int row, int frame) {
        return coarse(frame) ? rounded.finite(value(row, frame)) : fixed(row, frame);
    }

    public boolean allCoarse() {
        return coarse == Signal.ALL_FRAMES;
    }

    /** Returns whether a decoder must not rely on the fixed-point form of a frame. It depends on that frame alone. */
    public boolean coarse(int frame) {
        return ((coarse >>> frame) & 1) != 0;
    }

    public float stepsPerUnit(int frame) {
        return scales[frame];
    }

    /** Takes in a block, which must stay unchanged while it is decoded. Its frames are coarse until it is quantised. */
    public void load(Samples received) {
        coarse = Signal.ALL_FRAMES;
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

    public void quantise(boolean vector) {
        if (exact && rows > MAX_EXACT_ROWS) {
            return;
        }
        if (vector) {
            VectorRows.measure(values, measuredRows, greatest, greatestFinite);
        } else {
            measure();
        }
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            scales[frame] = scale(frame);
        }
        int endOfRange = Float.floatToRawIntBits(exact ? EXACT_RANGE * stepsPerNat : (float) ((1 << rangeBits) - 1));
        for (int row = 0; row < rows; row += Integer.SIZE) {
            int count = Math.min(Integer.SIZE, rows - row);
            if (vector) {
                VectorRows.round(values, row, count, scales, endOfRange, fixed, weak.words);
            } else {
                round(row, count, endOfRange);
            }
        }
        long undecidable = weak.undecidable();
        coarse = 0;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            boolean blurred = ((undecidable >>> frame) & 1) != 0 && greatestFinite[frame] != 0 && anyBlurred(frame);
            coarse |= blurred
                            || mixesCertainties(frame)
                            || (exact && Float.intBitsToFloat(greatest[frame]) >= EXACT_RANGE)
                    ? 1L << frame
                    : 0;
        }
    }

    private void measure() {
        Arrays.fill(greatest, 0);
        Arrays.fill(greatestFinite, 0);
        for (int start : measuredRows) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                int magnitude = Float.floatToRawIntBits(values[start + frame]) & Integer.MAX_VALUE;
                greatest[frame] = Math.max(greatest[frame], magnitude);
                greatestFinite[frame] =
                        Math.max(greatestFinite[frame], magnitude & ((magnitude - INFINITY_BITS) >> 31));
            }
        }
    }

    /** No scale holds both an infinite LLR and a finite one. */
    private boolean mixesCertainties(int frame) {
        return greatest[frame] == INFINITY_BITS && greatestFinite[frame] != 0;
    }

    private float scale(int frame) {
        if (exact) {
            return stepsPerNat;
        }
        if (mixesCertainties(frame)) {
            return Float.MIN_VALUE;
        }
        int exponent = rangeBits - headroom - 1 - Math.getExponent(Float.intBitsToFloat(greatestFinite[frame]));
        return Float.intBitsToFloat((Math.min(Float.MAX_EXPONENT, exponent) + Float.MAX_EXPONENT) << 23);
    }

    /** Rounds up to 32 rows, and marks the weak ones. */
    private void round(int firstRow, int count, int endOfRange) {
        int word = firstRow / Integer.SIZE * Signal.FRAMES;
        Arrays.fill(weak.words, word, word + Signal.FRAMES, 0);
        for (int row = 0; row < count; row++) {
            int start = (firstRow + row) * Signal.FRAMES;
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                int bits = Float.floatToRawIntBits(values[start + frame] * scales[frame]);
                int magnitude = Math.min(bits & Integer.MAX_VALUE, endOfRange);
                float clipped = Float.intBitsToFloat(magnitude | (bits & Integer.MIN_VALUE));
                fixed[start + frame] = Float.floatToRawIntBits(clipped + ROUNDER) - Float.floatToRawIntBits(ROUNDER);
                weak.words[word + frame] |= ((magnitude - Float.floatToRawIntBits(WEAK_STEPS)) >>> 31) << row;
            }
        }
    }

    /** Returns whether a frame has a weak LLR other than 0, which fixed point holds exactly. */
    private boolean anyBlurred(int frame) {
        for (int row = 0; row < rows; row++) {
            if (weak.contains(row, frame) && value(row, frame) != 0) {
                return true;
            }
        }
        return false;
    }
}
