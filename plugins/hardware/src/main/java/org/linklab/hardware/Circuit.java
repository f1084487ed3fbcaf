package org.linklab.hardware;

import java.util.Set;
import org.linklab.api.WordFormat;
import org.linklab.polar.RateMatching;

/**
 * The sizes of a list decoder.
 *
 * @param channel the word of a channel LLR
 * @param internal that of every other LLR
 * @param metricLimit the greatest path metric
 * @param normalises whether the least metric is taken from all after each decision
 * @param nodes the kinds of node that are decoded in one piece
 * @param elements the most LLRs of a path that one time step computes
 */
record Circuit(
        int list,
        WordFormat channel,
        WordFormat internal,
        int metricLimit,
        boolean normalises,
        Set<Node> nodes,
        int elements) {
    static int f(int a, int b) {
        return Integer.signum(a) * Integer.signum(b) * Math.min(Math.abs(a), Math.abs(b));
    }

    int g(int a, int b, int leftBit) {
        return internal.saturate(leftBit == 0 ? b + a : b - a);
    }

    /** Returns a metric after a cost. */
    int pay(int metric, long cost) {
        return (int) Math.min(metricLimit, metric + cost);
    }

    /** Returns how often a path splits in a node, from its weakest position upwards. In a parity node the weakest is set aside. */
    int splits(Node kind, int length) {
        return Math.min(list - 1, kind == Node.PARITY ? length - 1 : length);
    }

    /** Returns the quantised LLRs of the transform's output. Copies of a bit add up, and a shortened bit is as sure as can be. */
    int[] load(RateMatching matching, float[] received) {
        int[] llrs = new int[matching.length()];
        for (int j = 0; j < matching.sent(); j++) {
            llrs[matching.source(j)] = internal.saturate(llrs[matching.source(j)] + channel.quantise(received[j]));
        }
        for (int i = 0; i < llrs.length; i++) {
            llrs[i] = matching.shortened(i) ? internal.limit() : llrs[i];
        }
        return llrs;
    }
}
