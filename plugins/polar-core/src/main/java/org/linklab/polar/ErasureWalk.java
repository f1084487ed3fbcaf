package org.linklab.polar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A rough and quick model of list decoding, for telling a poor set of free inputs from a good one. The channel is a BEC
 * that erases with probability e^-snr, so a list holds 2^d equally likely paths. An erased free input raises d, and a
 * frozen input that is not erased may lower it. A frame is lost if the paths outgrow the list, or if several remain
 * after the CRC. Only the difference of two results means anything.
 *
 * @param paths the size of the list
 */
record ErasureWalk(RateMatching matching, int checkBits, int paths) {
    private static final double LOST_FRAMES = 1e-3;
    private static final double LOWEST_DB = -45;
    private static final double HIGHEST_DB = 15;
    private static final int HALVINGS = 11;

    /** Returns the energy in dB that a codeword needs, if these inputs are free. */
    double neededDb(int[] freeInputs) {
        BitSet free = new BitSet();
        Arrays.stream(freeInputs).forEach(free::set);
        double low = LOWEST_DB;
        double high = HIGHEST_DB;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (lost(free, erasures(middle)) > LOST_FRAMES) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Returns the same for the most reliable inputs at the SNR that some others need. */
    double neededByBestDb(int count, double decibels) {
        double[] erasures = erasures(decibels);
        return neededDb(IntStream.range(0, erasures.length)
                .filter(this::usable)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer input) -> erasures[input])
                        .thenComparing(Comparator.reverseOrder()))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray());
    }

    private boolean usable(int input) {
        return !matching.barred(input) && !matching.shortened(input);
    }

    private double[] erasures(double decibels) {
        double erasure = StrictMath.exp(-StrictMath.pow(10, decibels / 10));
        double[] erasures = new double[matching.length()];
        for (int position = 0; position < erasures.length; position++) {
            erasures[position] = matching.shortened(position) ? 0 : 1;
        }
        for (int bit = 0; bit < matching.sent(); bit++) {
            erasures[matching.source(bit)] *= erasure;
        }
        return Polarisation.evolve(erasures, (a, b) -> a + b - a * b, (a, b) -> a * b);
    }

    private double lost(BitSet free, double[] erasures) {
        int most = Integer.numberOfTrailingZeros(Integer.highestOneBit(paths));
        // The chance of each d, and last of a list that has overflowed.
        double[] chances = new double[most + 2];
        chances[0] = 1;
        for (int input = free.nextSetBit(0); input < erasures.length; input++) {
            if (free.get(input)) {
                for (int d = most; d >= 0; d--) {
                    move(chances, d, d + 1, erasures[input]);
                }
            } else if (usable(input)) {
                for (int d = 1; d <= most; d++) {
                    move(chances, d, d - 1, (1 - erasures[input]) * (1 - 1.0 / (1 << d)));
                }
            }
        }
        double lost = chances[most + 1];
        for (int d = 1; d <= most; d++) {
            lost += chances[d] * Math.min(1, Math.scalb((1 << d) - 1.0, -checkBits - 1));
        }
        return lost;
    }

    private static void move(double[] chances, int from, int to, double share) {
        double moved = chances[from] * share;
        chances[from] -= moved;
        chances[to] += moved;
    }
}
