package org.linklab.ldpc.bp;

import java.util.Arrays;
import org.linklab.lanes.MotherLlrs;

/**
 * Sum-product in single precision. It works on the odds e = exp(-|q|) that a sign is wrong, which combine as
 * (a + b) / (1 + a b). Unlike a product of tanh, that keeps its precision for large LLRs. Division is slow, so the weights of an odd and of an even number of wrong signs are kept apart until the logarithm is taken. The exponential and the
 * logarithm are short series, so that every JVM and every vector width round alike.
 */
class SumProduct extends Beliefs {
    /** A check takes no q as larger than this, so that no product of two odds underflows. */
    static final float CERTAIN = 40;

    /** An LLR or a message that is not 0 is at least this. A q below half of it is the residue of rounding. */
    static final float FAINT = 0x1p-12f;

    static final float ROUNDER = 0x1.8p23f;
    static final float LN_2 = 0.6931472f;
    static final float MINUS_LOG2_E = -1.442695f;
    static final int HALF_AN_OCTAVE = 1 << 22;

    /** The two weights can double with each edge, so they are scaled down after this many. */
    static final int RESCALED_AFTER = 32;

    private static final float GREATEST_LLR = 1e30f;

    final float[] totals;
    final float[] messages;

    /** Where a flooding iteration adds up its totals. */
    final float[] sums;

    /** For the edges of one check: their own odds, and the two weights of the edges before them. */
    private final float[] odds;

    private final float[] oddBefore;
    private final float[] evenBefore;
    private final float[] channel;

    SumProduct(TannerGraph graph, boolean flooding, int lanes) {
        super(graph, lanes, flooding);
        totals = new float[graph.columns * lanes];
        messages = new float[graph.edges() * lanes];
        channel = new float[flooding ? totals.length : 0];
        sums = new float[channel.length];
        odds = new float[graph.greatestRowWeight];
        oddBefore = new float[odds.length];
        evenBefore = new float[odds.length];
    }

    @Override
    final void load(MotherLlrs llrs, int first) {
        for (int column = 0; column < graph.columns; column++) {
            for (int lane = 0; lane < lanes; lane++) {
                float llr = llrs.get(first + lane, column);
                float size = Math.min(Math.max(Math.abs(llr), FAINT), GREATEST_LLR);
                totals[column * lanes + lane] = llr == 0 ? 0 : Math.copySign(size, llr);
            }
        }
        System.arraycopy(totals, 0, channel, 0, channel.length);
        Arrays.fill(messages, 0);
    }

    @Override
    final void iterate() {
        System.arraycopy(channel, 0, sums, 0, sums.length);
        updateAll();
        System.arraycopy(sums, 0, totals, 0, sums.length);
    }

    /** Flooding takes so many iterations that an idle lane costs more than a move. */
    @Override
    final int fewLanes() {
        return flooding ? lanes * 7 / 8 : super.fewLanes();
    }

    void updateAll() {
        for (int check = 0; check < graph.checks(); check++) {
            update(graph.starts[check], graph.starts[check + 1]);
        }
    }

    private void update(int start, int end) {
        int signs = 0;
        int zeros = 0;
        float odd = 0;
        float even = 1;
        for (int edge = start; edge < end; edge++) {
            float q = totals[edgeOffsets[edge]] - messages[edge];
            messages[edge] = q;
            signs ^= Float.floatToRawIntBits(q);
            zeros += Math.abs(q) < FAINT / 2 ? 1 : 0;
            odds[edge - start] = expOfMinus(Math.min(Math.abs(q), CERTAIN));
            if ((edge - start + 1) % RESCALED_AFTER == 0) {
                odd /= even;
                even = 1;
            }
            oddBefore[edge - start] = odd;
            evenBefore[edge - start] = even;
            float next = odd + even * odds[edge - start];
            even += odd * odds[edge - start];
            odd = next;
        }
        odd = 0;
        even = 1;
        for (int edge = end - 1; edge >= start; edge--) {
            float q = messages[edge];
            boolean blind = zeros > (Math.abs(q) < FAINT / 2 ? 1 : 0);
            if ((end - edge) % RESCALED_AFTER == 0) {
                odd /= even;
                even = 1;
            }
            int at = edge - start;
            float llr =
                    logRatio(evenBefore[at] * even + oddBefore[at] * odd, oddBefore[at] * even + evenBefore[at] * odd);
            float size = blind ? 0 : Math.max(llr, FAINT);
            float r = (signs ^ Float.floatToRawIntBits(q)) < 0 ? -size : size;
            float next = odd + even * odds[at];
            even += odd * odds[at];
            odd = next;
            messages[edge] = r;
            if (flooding) {
                sums[edgeOffsets[edge]] += r;
            } else {
                totals[edgeOffsets[edge]] = q + r;
            }
        }
    }

    /** Splits off a power of two, and takes the Taylor series of the rest. */
    private static float expOfMinus(float x) {
        float power = x * MINUS_LOG2_E;
        float rounded = power + ROUNDER;
        float y = (power - (rounded - ROUNDER)) * LN_2;
        float series = ((((y * (1f / 120) + 1f / 24) * y + 1f / 6) * y + 0.5f) * y + 1) * y + 1;
        return Float.intBitsToFloat(Float.floatToRawIntBits(series) + (Float.floatToRawIntBits(rounded) << 23));
    }

    /** Returns ln(even / odd). It splits off a power of two, and takes the series of 2 atanh for the rest. */
    private static float logRatio(float even, float odd) {
        int bits = Float.floatToRawIntBits(odd);
        int power = (bits - Float.floatToRawIntBits(even) + HALF_AN_OCTAVE) >> 23;
        float m = Float.intBitsToFloat(bits - (power << 23));
        float s = (m - even) / (m + even);
        float square = s * s;
        return ((square * -0.4f - 2f / 3) * square - 2) * s - (float) power * LN_2;
    }

    @Override
    long solved(long among) {
        long left = among;
        for (int check = 0; check < graph.checks() && left != 0; check++) {
            for (long rest = left; rest != 0; rest &= rest - 1) {
                int lane = Long.numberOfTrailingZeros(rest);
                int signs = 0;
                for (int edge = graph.starts[check]; edge < graph.starts[check + 1]; edge++) {
                    signs ^= Float.floatToRawIntBits(totals[edgeOffsets[edge] + lane]);
                }
                left &= ~(rest & -rest & (signs >> 31));
            }
        }
        return withoutZeros(left);
    }

    /** Returns those of some lanes in which no total is 0. */
    final long withoutZeros(long among) {
        long left = among;
        for (long rest = left; rest != 0; rest &= rest - 1) {
            for (int column : graph.liveColumns) {
                if (totals[column * lanes + Long.numberOfTrailingZeros(rest)] == 0) {
                    left &= ~(rest & -rest);
                }
            }
        }
        return left;
    }

    @Override
    final void take(Beliefs other, int from, int to) {
        SumProduct source = (SumProduct) other;
        copy(source.totals, from, totals, to);
        copy(source.messages, from, messages, to);
        copy(source.channel, from, channel, to);
    }

    private void copy(float[] source, int from, float[] target, int to) {
        for (int at = 0; at < target.length; at += lanes) {
            target[at + to] = source[at + from];
        }
    }

    @Override
    final float total(int column, int lane) {
        return totals[column * lanes + lane];
    }

    @Override
    final void signs(int lane, int[] columns, long[] words, int frame) {
        for (int column : columns) {
            words[column] |= (total(column, lane) < 0 ? 1L : 0) << frame;
        }
    }
}
