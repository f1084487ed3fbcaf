package org.linklab.polar.engine;

import static org.linklab.polar.engine.VectorRows.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Picks the survivors of every group of lanes at once, without a branch, by bitonic sorting networks. The children
 * that follow the LLR's sign are sorted upwards and the others downwards; the lane-wise minimum is then the best half.
 * A last sort puts the survivors back in lexicographic order.
 */
final class LaneSelection {
    private final boolean wholeGroup;
    private final int[] places = new int[LANES];
    private final int[] surplus = new int[LANES];
    private final int[] sorter;
    private final int[] merger;
    private final int[] butterfly;
    private final int[] keys;

    LaneSelection(int size, int group, int maxWidth) {
        wholeGroup = size == group;
        for (int lane = 0; lane < LANES; lane++) {
            places[lane] = 2 * lane;
            surplus[lane] = lane % group < size ? 0 : -1;
        }
        int[] halvings = halvings(group).toArray();
        merger = network(Arrays.stream(halvings));
        sorter = network(IntStream.iterate(2, run -> run <= group, run -> 2 * run)
                .flatMap(run -> IntStream.concat(IntStream.of(run - 1), halvings(run / 2))));
        butterfly = Arrays.stream(halvings).flatMap(LaneSelection::partners).toArray();
        keys = new int[2 * maxWidth];
    }

    private static IntStream halvings(int run) {
        return IntStream.iterate(run / 2, distance -> distance > 0, distance -> distance / 2);
    }

    private static IntStream partners(int difference) {
        return IntStream.range(0, LANES).map(lane -> lane ^ difference);
    }

    /** In a stage, each lane meets the one whose number differs from its own in the given bits. */
    private static int[] network(IntStream stages) {
        return stages.flatMap(difference -> IntStream.concat(
                        partners(difference),
                        IntStream.range(0, LANES).map(lane -> lane > (lane ^ difference) ? -1 : 0)))
                .toArray();
    }

    boolean flipsLose(int[] flips, int[] metrics, int width) {
        return LaneKernels.flipsLose(flips, metrics, width, butterfly);
    }

    void select(int[] llrs, int width, int[] metrics, int[] dropped, int[] origins, int[] bits) {
        LaneKernels.branch(llrs, metrics, places, width, keys);
        LaneKernels.sort(keys, 2 * width, sorter);
        LaneKernels.keepBestHalf(keys, width, dropped);
        if (!wholeGroup) {
            LaneKernels.sort(keys, width, merger);
            LaneKernels.dropSurplus(keys, width, surplus, dropped);
        }
        LaneKernels.placeFirst(keys, width);
        LaneKernels.sort(keys, width, sorter);
        LaneKernels.unpack(keys, width, metrics, origins, bits);
    }
}
