package org.linklab.ldpc.bp;

import java.util.Arrays;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Quantiser;

/**
 * Min-sum in 16 bits: |r| = scale * min |q| - offset, rounded up, and at least one step unless some q is 0. Messages
 * are limited so that no total can overflow. Totals are never clipped, since that would cause an error floor.
 */
class MinSum extends Beliefs {
    /** Beyond this column weight, a step would be more than a quarter of an LLR. */
    static final int MAX_COLUMN_WEIGHT = 250;

    static final int SCALE_UNIT = 256;
    private static final int CHANNEL_LIMIT_IN_MESSAGES = 4;
    private static final int LEAST_MESSAGE_LIMIT = 32;

    /** The parameters of the rule. */
    record Rule(double scale, double offset, boolean flooding) {}

    final short[] totals;
    final short[] messages;

    /** Where a flooding iteration adds up its totals. */
    final short[] sums;

    final short limit;
    final short scale;
    final short offset;
    private final short[] channel;
    private final float[] stepsPerLlr;
    private final Quantiser quantiser;

    MinSum(TannerGraph graph, Rule rule, int lanes) {
        super(graph, lanes, rule.flooding());
        limit = (short) (Short.MAX_VALUE / (graph.greatestColumnWeight + CHANNEL_LIMIT_IN_MESSAGES));
        int fractionBits = 31 - Integer.numberOfLeadingZeros(limit / LEAST_MESSAGE_LIMIT);
        scale = (short) Math.round(rule.scale() * SCALE_UNIT);
        offset = (short) Math.round(Math.scalb(rule.offset(), fractionBits));
        quantiser = Quantiser.of(lanes, fractionBits, CHANNEL_LIMIT_IN_MESSAGES * limit, rule.offset() == 0);
        totals = new short[graph.columns * lanes];
        messages = new short[graph.edges() * lanes];
        channel = new short[flooding ? totals.length : 0];
        sums = new short[channel.length];
        stepsPerLlr = new float[lanes];
    }

    @Override
    final void load(MotherLlrs llrs, int first) {
        quantiser.quantise(llrs, first, totals);
        System.arraycopy(totals, 0, channel, 0, channel.length);
        Arrays.fill(messages, (short) 0);
        for (int lane = 0; lane < lanes; lane++) {
            stepsPerLlr[lane] = quantiser.scale(lane);
        }
    }

    @Override
    final void iterate() {
        System.arraycopy(channel, 0, sums, 0, sums.length);
        for (int check = 0; check < graph.checks(); check++) {
            update(graph.starts[check], graph.starts[check + 1]);
        }
        System.arraycopy(sums, 0, totals, 0, sums.length);
    }

    void update(int start, int end) {
        int least = limit;
        int second = limit;
        int signs = 0;
        for (int edge = start; edge < end; edge++) {
            int q = totals[edgeOffsets[edge]] - messages[edge];
            messages[edge] = (short) q;
            signs ^= q;
            second = Math.min(second, Math.max(least, Math.abs(q)));
            least = Math.min(least, Math.abs(q));
        }
        int toLeast = shrink(second);
        int toOthers = shrink(least);
        for (int edge = start; edge < end; edge++) {
            int q = messages[edge];
            int size = Math.abs(q) == least ? toLeast : toOthers;
            int sign = (signs ^ q) >> 31;
            int r = (size ^ sign) - sign;
            messages[edge] = (short) r;
            if (flooding) {
                sums[edgeOffsets[edge]] = (short) (sums[edgeOffsets[edge]] + r);
            } else {
                totals[edgeOffsets[edge]] = (short) (q + r);
            }
        }
    }

    private int shrink(int size) {
        return Math.max((size * scale + SCALE_UNIT - 1) / SCALE_UNIT - offset, Math.min(size, 1));
    }

    @Override
    long solved(long among) {
        for (int check = 0; check < graph.checks(); check++) {
            int signs = 0;
            for (int edge = graph.starts[check]; edge < graph.starts[check + 1]; edge++) {
                signs ^= totals[edgeOffsets[edge]];
            }
            if (signs < 0) {
                return 0;
            }
        }
        for (int column : graph.liveColumns) {
            if (totals[column] == 0) {
                return 0;
            }
        }
        return among;
    }

    @Override
    final void take(Beliefs other, int from, int to) {
        MinSum source = (MinSum) other;
        copy(source.totals, from, totals, to);
        copy(source.messages, from, messages, to);
        copy(source.channel, from, channel, to);
        stepsPerLlr[to] = source.stepsPerLlr[from];
    }

    private void copy(short[] source, int from, short[] target, int to) {
        for (int at = 0; at < target.length; at += lanes) {
            target[at + to] = source[at + from];
        }
    }

    @Override
    final float total(int column, int lane) {
        return totals[column * lanes + lane] / stepsPerLlr[lane];
    }

    @Override
    final void signs(int lane, int[] columns, long[] words, int frame) {
        long bit = 1L << frame;
        for (int column : columns) {
            words[column] |= bit & (totals[column * lanes + lane] >> 31);
        }
    }
}
