package org.linklab.polar.engine.list;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.polar.engine.ChannelLlrs.METRIC_BITS;
import static org.linklab.polar.engine.ChannelLlrs.METRIC_LIMIT;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import org.linklab.api.Signal;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.engine.Job;

/**
 * Lists that fit in a vector, many side by side. An origin is a lane within the same vector, so a move is one shuffle.
 *
 * <p>Survivors are picked without a branch, by bitonic networks on keys that hold a metric and a place. The children that
 * follow the LLR's sign are sorted upwards and the others downwards; the lane-wise minimum is then the best half. A last
 * sort puts the survivors back in lexicographic order.
 */
final class NarrowPaths extends Paths {
    private static final int PLACE_BITS = 5;

    /** Enough lanes to hide the latency of a sorting stage, and few enough that the root's LLRs stay in cache. */
    private static final int MAX_WIDTH = 128;

    private static final int MAX_CELLS = 1 << 16;

    private final boolean wholeGroup;
    private final int[] places = new int[LANES];
    private final int[] surplus = new int[LANES];
    private final int[] sorter;
    private final int[] merger;
    private final int[] butterfly;
    private final int[] keys;

    NarrowPaths(int size, int length) {
        super(
                size == 1 ? Signal.FRAMES : Math.max(LANES, Math.min(MAX_WIDTH, MAX_CELLS / length)),
                size == 1 ? 1 : PolarTransform.lengthFor(size));
        wholeGroup = size == group;
        for (int lane = 0; lane < LANES; lane++) {
            places[lane] = 2 * lane;
            surplus[lane] = lane % group < size ? 0 : -1;
        }
        int[] halvings = halvings(group).toArray();
        merger = network(Arrays.stream(halvings));
        sorter = network(IntStream.iterate(2, run -> run <= group, run -> 2 * run)
                .flatMap(run -> IntStream.concat(IntStream.of(run - 1), halvings(run / 2))));
        butterfly = Arrays.stream(halvings).flatMap(NarrowPaths::partners).toArray();
        keys = new int[2 * stride];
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

    @Override
    void start(Job first, int lists) {
        width = (lists * group + LANES - 1) & -LANES;
        Arrays.fill(metrics, 0, width, METRIC_LIMIT);
        Arrays.fill(dropped, 0, width, METRIC_LIMIT);
        for (int lane = 0; lane < width; lane += group) {
            metrics[lane] = 0;
        }
    }

    @Override
    boolean flipsLose(int[] flips) {
        IntVector margin = IntVector.broadcast(INTS, 1);
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector worst = IntVector.fromArray(INTS, metrics, lane);
            for (int stage = 0; stage < butterfly.length; stage += LANES) {
                worst = worst.max(IntVector.fromArray(INTS, butterfly, stage).selectFrom(worst));
            }
            margin = margin.min(IntVector.fromArray(INTS, flips, lane).sub(worst));
        }
        return margin.reduceLanes(VectorOperators.MIN) > 0;
    }

    @Override
    void select(int[] llrs, int[] origins) {
        branch(llrs);
        sort(keys, 2 * width, sorter);
        keepBestHalf();
        if (!wholeGroup) {
            sort(keys, width, merger);
            dropSurplus();
        }
        sort(keys, width, sorter);
        unpack(origins);
    }

    /** Writes each path's better child as a key, and after those, the complement of its worse child's key. */
    private void branch(int[] llrs) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector llr = IntVector.fromArray(INTS, llrs, lane);
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            IntVector place = IntVector.fromArray(INTS, places, 0).or(llr.lanewise(LSHR, 31));
            metric.min(METRIC_LIMIT).lanewise(LSHL, PLACE_BITS).or(place).intoArray(keys, lane);
            metric.add(llr.abs())
                    .min(METRIC_LIMIT)
                    .lanewise(LSHL, PLACE_BITS)
                    .or(place)
                    .lanewise(XOR, ~1)
                    .intoArray(keys, width + lane);
        }
    }

    /** Runs a network of compare-exchange stages. A stage is a vector of partners, then one of -1 for upper lanes. */
    private static void sort(int[] keys, int count, int[] network) {
        for (int stage = 0; stage < network.length; stage += 2 * LANES) {
            VectorShuffle<Integer> partner =
                    IntVector.fromArray(INTS, network, stage).toShuffle();
            IntVector upper = IntVector.fromArray(INTS, network, stage + LANES);
            for (int lane = 0; lane < count; lane += LANES) {
                IntVector own = IntVector.fromArray(INTS, keys, lane);
                own.lanewise(XOR, upper)
                        .min(own.rearrange(partner).lanewise(XOR, upper))
                        .lanewise(XOR, upper)
                        .intoArray(keys, lane);
            }
        }
    }

    /** Pairs the rising better children with the falling worse ones: the lesser of each pair are the best half. */
    private void keepBestHalf() {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector better = IntVector.fromArray(INTS, keys, lane);
            IntVector worse = IntVector.fromArray(INTS, keys, width + lane).lanewise(XOR, -1);
            IntVector.fromArray(INTS, dropped, lane)
                    .min(better.max(worse).lanewise(LSHR, PLACE_BITS))
                    .intoArray(dropped, lane);
            better.min(worse).intoArray(keys, lane);
        }
        if (wholeGroup) {
            placeFirst();
        }
    }

    /** Kills the sorted keys in the lanes past the size of a list that is no power of two. */
    private void dropSurplus() {
        IntVector kill = IntVector.fromArray(INTS, surplus, 0).and(METRIC_LIMIT << PLACE_BITS);
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            IntVector lost =
                    key.or(kill.lanewise(XOR, METRIC_LIMIT << PLACE_BITS)).lanewise(LSHR, PLACE_BITS);
            IntVector.fromArray(INTS, dropped, lane).min(lost).intoArray(dropped, lane);
            key.or(kill).intoArray(keys, lane);
        }
        placeFirst();
    }

    /** Moves the place to the top of each key, so that sorting restores lexicographic order. */
    private void placeFirst() {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            key.and((1 << PLACE_BITS) - 1)
                    .lanewise(LSHL, METRIC_BITS)
                    .or(key.lanewise(LSHR, PLACE_BITS))
                    .intoArray(keys, lane);
        }
    }

    private void unpack(int[] origins) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            key.and(METRIC_LIMIT).intoArray(metrics, lane);
            key.lanewise(LSHR, METRIC_BITS + 1).intoArray(origins, lane);
            key.lanewise(LSHL, 31 - METRIC_BITS).lanewise(ASHR, 31).intoArray(bits, lane);
        }
    }

    @Override
    void moveAndFlip(int[] rows, int at, int[] origins, int mask) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector moved =
                    IntVector.fromArray(INTS, origins, lane).selectFrom(IntVector.fromArray(INTS, rows, at + lane));
            moved.lanewise(XOR, IntVector.fromArray(INTS, bits, lane).and(mask)).intoArray(rows, at + lane);
        }
    }

    @Override
    void right(int[] parent, int parentWidth, int[] child, int rows, int[] words, int first, int[] origins) {
        for (int row = 0; row < rows; row += Integer.SIZE) {
            rightOfOneWord(
                    parent,
                    rows * width,
                    child,
                    row * width,
                    Math.min(rows, Integer.SIZE),
                    words,
                    ((first + row) >>> 5) * stride,
                    first & 31,
                    origins);
        }
    }

    private void rightOfOneWord(
            int[] parent, int half, int[] child, int at, int rows, int[] words, int word, int bit, int[] origins) {
        int lanes = width;
        for (int lane = 0; lane < lanes; lane += LANES) {
            IntVector codeword = IntVector.fromArray(INTS, words, word + lane);
            VectorShuffle<Integer> from =
                    IntVector.fromArray(INTS, origins, lane).toShuffle();
            codeword = codeword.lanewise(LSHR, bit);
            for (int i = at + lane, end = at + rows * lanes; i < end; i += lanes) {
                IntVector sign = codeword.lanewise(LSHL, 31).lanewise(ASHR, 31);
                codeword = codeword.lanewise(LSHR, 1);
                IntVector a = IntVector.fromArray(INTS, parent, i).rearrange(from);
                IntVector.fromArray(INTS, parent, half + i)
                        .rearrange(from)
                        .add(a.lanewise(XOR, sign).sub(sign))
                        .intoArray(child, i);
            }
        }
    }
}
