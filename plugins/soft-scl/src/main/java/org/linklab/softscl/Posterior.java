package org.linklab.softscl;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.SteeredList;

/**
 * What a list makes of one frame, after Yuan, Duffy and Medard. A path that passes the checks has the weight e^-metric.
 * The codewords outside the list have the weight W: that of each dropped path, halved for every constraint that it has
 * yet to meet. Each weight over the sum of all is the chance that this is what was sent.
 */
final class Posterior {
    private static final double LN_2 = StrictMath.log(2);

    /** A chance below e^-700 is 0 in a double, which would make an LLR infinite. */
    private static final double LEAST_CHANCE = 1e-300;

    private final SteeredList list;
    private final int[] free;
    private final int[] constraintsAfter;
    private final int[] ranks;

    /** Weights are taken relative to this metric. */
    private double least;

    private double outside;
    private int candidates;

    Posterior(PolarStructure code, int size) {
        list = new SteeredList(code, size, true);
        free = list.freeInputs();
        constraintsAfter = constraintsAfter(code);
        ranks = new int[size];
    }

    /** An input that shortening fixes is met for certain, and an extra bit is met with the last input that it sums. */
    private static int[] constraintsAfter(PolarStructure code) {
        int length = code.matching().length();
        int[] metAt = new int[length];
        Arrays.setAll(metAt, input -> code.isFree(input) || code.matching().shortened(input) ? 0 : 1);
        for (int extra = 0; extra < code.sent() - code.matching().sent(); extra++) {
            Arrays.stream(code.parents(length + extra)).max().ifPresent(last -> metAt[last]++);
        }
        int[] after = new int[length];
        after[length - 1] = code.check().bits();
        for (int input = length - 2; input >= 0; input--) {
            after[input] = after[input + 1] + metAt[input + 1];
        }
        return after;
    }

    void run(float[] llrs) {
        list.load(llrs);
        list.run();
        candidates = 0;
        for (int rank = 0; rank < list.paths(); rank++) {
            if (list.valid(rank)) {
                ranks[candidates++] = rank;
            }
        }
        least = candidates == 0 ? Double.POSITIVE_INFINITY : metric(0);
        for (int input : free) {
            least = Math.min(least, outsideMetric(input));
        }
        outside = 0;
        for (int input : free) {
            outside += weight(outsideMetric(input));
        }
    }

    private double outsideMetric(int input) {
        return list.droppedMetric(input) + LN_2 * constraintsAfter[input];
    }

    private double weight(double metric) {
        return metric - least < 700 ? StrictMath.exp(Math.min(700, least - metric)) : 0;
    }

    int candidates() {
        return candidates;
    }

    double metric(int candidate) {
        return list.metric(ranks[candidate]);
    }

    /** Writes a candidate's message, or if there is none, that of the best path. */
    void message(int candidate, byte[] message) {
        list.message(candidates == 0 ? 0 : ranks[candidate], message);
    }

    /** Returns the chance that a codeword was not the one sent. It is known by its metric, and need not be in the list. */
    double chanceAgainst(double metric) {
        double others = outside;
        boolean met = false;
        for (int c = 0; c < candidates; c++) {
            boolean own = !met && metric(c) == metric;
            others += own ? 0 : weight(metric(c));
            met |= own;
        }
        return others / (others + weight(metric));
    }

    void messageLlrs(float[] llrs) {
        llrs(llrs, list::message, bit -> 0);
    }

    void codeLlrs(float[] channel, float[] llrs) {
        llrs(llrs, list::codeword, bit -> channel[bit]);
    }

    /** Of the words outside the list, only what the channel says of a bit is known. */
    private void llrs(float[] llrs, BiConsumer<Integer, byte[]> bitsOfPath, IntToDoubleFunction channel) {
        byte[] bits = new byte[llrs.length];
        double[][] weights = new double[2][bits.length];
        Arrays.setAll(weights[0], i -> LEAST_CHANCE + outside / (1 + StrictMath.exp(-channel.applyAsDouble(i))));
        Arrays.setAll(weights[1], i -> LEAST_CHANCE + outside / (1 + StrictMath.exp(channel.applyAsDouble(i))));
        for (int c = 0; c < candidates; c++) {
            bitsOfPath.accept(ranks[c], bits);
            double weight = weight(metric(c));
            for (int i = 0; i < bits.length; i++) {
                weights[bits[i]][i] += weight;
            }
        }
        for (int i = 0; i < bits.length; i++) {
            llrs[i] = (float) StrictMath.log(weights[0][i] / weights[1][i]);
        }
    }
}
