package org.linklab.ldpc.bp;

import java.util.Arrays;
import org.linklab.api.WordFormat;
import org.linklab.lanes.MotherLlrs;

/** The specification of a layered min-sum circuit. {@link VectorFixedMinSum} is the twin. */
class FixedMinSum extends Beliefs {
    static final int SCALE_BITS = 4;

    /**
     * The sizes of the circuit.
     *
     * @param offset in steps
     * @param scale in sixteenths
     * @param reversed whether the last check comes first
     */
    record Circuit(WordFormat channel, WordFormat message, WordFormat total, int offset, int scale, boolean reversed) {}

    final Circuit circuit;
    final int[] totals;
    final int[] messages;

    FixedMinSum(TannerGraph graph, Circuit circuit, int lanes) {
        super(graph, lanes, false);
        this.circuit = circuit;
        totals = new int[graph.columns * lanes];
        messages = new int[graph.edges() * lanes];
    }

    /** The LLRs arrive as whole numbers of steps, with the copies of a bit added up. */
    @Override
    final void load(MotherLlrs llrs, int first) {
        for (int column = 0; column < graph.columns; column++) {
            for (int lane = 0; lane < lanes; lane++) {
                totals[column * lanes + lane] = circuit.total.saturate((int) llrs.get(first + lane, column));
            }
        }
        Arrays.fill(messages, 0);
    }

    @Override
    final void iterate() {
        for (int i = 0; i < graph.checks(); i++) {
            int check = circuit.reversed ? graph.checks() - 1 - i : i;
            update(graph.starts[check], graph.starts[check + 1]);
        }
    }

    /** Each bit gets the least size and the product of the signs of the other bits. */
    void update(int start, int end) {
        int least = circuit.total.limit();
        int second = least;
        boolean odd = false;
        for (int edge = start; edge < end; edge++) {
            int q = circuit.total.saturate(totals[edgeOffsets[edge]] - messages[edge]);
            totals[edgeOffsets[edge]] = q;
            odd ^= q < 0;
            second = Math.min(second, Math.max(least, Math.abs(q)));
            least = Math.min(least, Math.abs(q));
        }
        for (int edge = start; edge < end; edge++) {
            int q = totals[edgeOffsets[edge]];
            int others = Math.abs(q) == least ? second : least;
            int size = Math.min(
                    circuit.message.limit(), (Math.max(0, others - circuit.offset) * circuit.scale) >> SCALE_BITS);
            messages[edge] = odd == (q < 0) ? size : -size;
            totals[edgeOffsets[edge]] = circuit.total.saturate(q + messages[edge]);
        }
    }

    /** A circuit reads a total of 0 as the bit 0. */
    @Override
    final long solved(long among) {
        long left = among;
        for (int check = 0; check < graph.checks() && left != 0; check++) {
            left &= ~odd(graph.starts[check], graph.starts[check + 1]);
        }
        return left;
    }

    /** Returns the lanes that fail a check. */
    long odd(int start, int end) {
        int signs = 0;
        for (int edge = start; edge < end; edge++) {
            signs ^= totals[edgeOffsets[edge]];
        }
        return signs < 0 ? 1 : 0;
    }

    @Override
    final void take(Beliefs other, int from, int to) {
        FixedMinSum source = (FixedMinSum) other;
        for (int at = 0; at < totals.length; at += lanes) {
            totals[at + to] = source.totals[at + from];
        }
        for (int at = 0; at < messages.length; at += lanes) {
            messages[at + to] = source.messages[at + from];
        }
    }

    @Override
    final float total(int column, int lane) {
        return Math.scalb((float) totals[column * lanes + lane], -circuit.channel.fractionBits());
    }

    @Override
    final void signs(int lane, int[] columns, long[] words, int frame) {
        for (int column : columns) {
            words[column] |= (long) (totals[column * lanes + lane] >>> 31) << frame;
        }
    }
}
