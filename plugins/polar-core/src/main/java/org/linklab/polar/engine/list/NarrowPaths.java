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
 * <p>Survivors are picked without a branch, by bitonic networks on keys that hold a metric and a place. The paths are
 * sorted upwards and their next flips downwards; the lane-wise minimum is then the best half. In an ordered walk, a last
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
    private final int[] unmoved;

    private final int[] limits;

    /** The greatest metric of each lane's list, or its limit if that is less. */
    private final int[] worst;

    /** The least metric dropped in the node under way is the least of a list's lanes here. */
    private final int[] lost;

    /** For the paths as they entered the node, the key that all their children have tried last. */
    private final int[] tried;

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
        unmoved = IntStream.range(0, stride).map(lane -> lane % LANES).toArray();
        limits = new int[stride];
        worst = new int[stride];
        lost = new int[stride];
        tried = new int[stride];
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
    void start(Job[] jobs, int first, int lists) {
        width = (lists * group + LANES - 1) & -LANES;
        Arrays.fill(metrics, 0, width, METRIC_LIMIT);
        Arrays.fill(lost, 0, width, METRIC_LIMIT);
        Arrays.fill(dropped, 0, width, METRIC_LIMIT);
        Arrays.fill(ties, 0, width, METRIC_LIMIT);
        for (int lane = 0; lane < width; lane += group) {
            metrics[lane] = 0;
        }
        for (int lane = 0, list = 0; group > 1 && lane < width; lane += group, list++) {
            Arrays.fill(limits, lane, lane + group, limitOf(jobs[first + Math.min(list, lists - 1)]));
        }
    }

    @Override
    int place(int lane) {
        return lane;
    }

    /** In each round, every path may make its next flip. Flips cost ever more, so a round in which all lose is the last. */
    @Override
    boolean branch(WholeNode node, int[] origins, boolean ordered) {
        if (group == 1) {
            endNode(node.flips, metrics);
            return false;
        }
        int round = 0;
        for (findWorst(); round < node.choices && anyFlipSurvives(node.flips); round++) {
            if (round == 0 && node.choices > 1) {
                System.arraycopy(node.next, 0, tried, 0, width);
            }
            select(node, ordered);
            follow(node, round == 0 ? unmoved : origins, origins, ordered ? 1 : 0);
            findWorst();
            if (round + 1 < node.choices) {
                node.keysAfter(tried, tried);
                price(node, origins);
            }
        }
        endNode(round < node.choices ? node.flips : lost, worst);
        return round > 0;
    }

    private void findWorst() {
        IntVector used = IntVector.fromArray(INTS, surplus, 0).lanewise(XOR, -1);
        int[] from = metrics;
        for (int stage = 0; stage < butterfly.length; stage += LANES) {
            VectorShuffle<Integer> partner =
                    IntVector.fromArray(INTS, butterfly, stage).toShuffle();
            for (int lane = 0, lanes = width; lane < lanes; lane += LANES) {
                IntVector own = IntVector.fromArray(INTS, from, lane).and(used);
                own.max(own.rearrange(partner))
                        .min(IntVector.fromArray(INTS, limits, lane))
                        .intoArray(worst, lane);
            }
            from = worst;
            used = IntVector.broadcast(INTS, -1);
        }
    }

    private boolean anyFlipSurvives(int[] flips) {
        IntVector margin = IntVector.broadcast(INTS, 1);
        for (int lane = 0; lane < width; lane += LANES) {
            margin = margin.min(IntVector.fromArray(INTS, flips, lane).sub(IntVector.fromArray(INTS, worst, lane)));
        }
        return margin.reduceLanes(VectorOperators.MIN) <= 0;
    }

    /** Notes the flips that lose, and whether any path that the node dropped is as good as the worst one that stays. */
    private void endNode(int[] flips, int[] kept) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector least = IntVector.fromArray(INTS, lost, lane).min(IntVector.fromArray(INTS, flips, lane));
            IntVector apart = IntVector.fromArray(INTS, kept, lane).sub(least).lanewise(ASHR, 31);
            least.min(IntVector.fromArray(INTS, dropped, lane)).intoArray(dropped, lane);
            least.or(apart.and(METRIC_LIMIT))
                    .min(IntVector.fromArray(INTS, ties, lane))
                    .intoArray(ties, lane);
            IntVector.broadcast(INTS, METRIC_LIMIT).intoArray(lost, lane);
        }
    }

    /** Leaves the keys of the survivors. If {@code ordered}, a place ends in the leaf's bit, and else in whether it flips. */
    private void select(WholeNode node, boolean ordered) {
        makeKeys(node, ordered ? 1 : 0);
        sort(keys, 2 * width, sorter);
        keepBestHalf();
        if (!wholeGroup) {
            sort(keys, width, merger);
            dropSurplus();
        }
        if (ordered) {
            rotateKeys(PLACE_BITS);
            sort(keys, width, sorter);
            rotateKeys(METRIC_BITS);
        }
    }

    /** Writes each path as a key, and after those, the complement of its flipped child's key. */
    private void makeKeys(WholeNode node, int bit) {
        for (int lane = 0, lanes = width; lane < lanes; lane += LANES) {
            IntVector place = IntVector.fromArray(INTS, places, 0)
                    .or(IntVector.fromArray(INTS, node.words, lane).and(bit));
            IntVector.fromArray(INTS, metrics, lane)
                    .min(METRIC_LIMIT)
                    .lanewise(LSHL, PLACE_BITS)
                    .or(place)
                    .intoArray(keys, lane);
            IntVector.fromArray(INTS, node.flips, lane)
                    .min(METRIC_LIMIT)
                    .lanewise(LSHL, PLACE_BITS)
                    .or(place)
                    .lanewise(XOR, ~1)
                    .intoArray(keys, lanes + lane);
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
            IntVector.fromArray(INTS, lost, lane)
                    .min(better.max(worse).lanewise(LSHR, PLACE_BITS))
                    .intoArray(lost, lane);
            better.min(worse).intoArray(keys, lane);
        }
    }

    /** Kills the sorted keys in the lanes past the size of a list that is no power of two. */
    private void dropSurplus() {
        IntVector kill = IntVector.fromArray(INTS, surplus, 0).and(METRIC_LIMIT << PLACE_BITS);
        IntVector last = IntVector.fromArray(INTS, surplus, 0).and(2 * group - 1);
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            IntVector killed =
                    key.or(kill.lanewise(XOR, METRIC_LIMIT << PLACE_BITS)).lanewise(LSHR, PLACE_BITS);
            IntVector.fromArray(INTS, lost, lane).min(killed).intoArray(lost, lane);
            key.or(kill).or(last).intoArray(keys, lane);
        }
    }

    /** Moves the low bits of each key to its top. */
    private void rotateKeys(int low) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            key.and((1 << low) - 1)
                    .lanewise(LSHL, 31 - low)
                    .or(key.lanewise(LSHR, low))
                    .intoArray(keys, lane);
        }
    }

    /** Gives each survivor the state of the path that it comes from, and makes its flip. */
    private void follow(WholeNode node, int[] before, int[] origins, int bit) {
        for (int lane = 0, lanes = width; lane < lanes; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            VectorShuffle<Integer> from = key.lanewise(LSHR, 1).and(LANES - 1).toShuffle();
            IntVector word = IntVector.fromArray(INTS, node.words, lane).rearrange(from);
            IntVector flipped = key.lanewise(XOR, word.and(bit)).and(1);
            key.lanewise(LSHR, PLACE_BITS).intoArray(metrics, lane);
            IntVector.fromArray(INTS, before, lane).rearrange(from).intoArray(origins, lane);
            flipped.lanewise(LSHL, IntVector.fromArray(INTS, node.next, lane).rearrange(from))
                    .lanewise(XOR, word)
                    .intoArray(node.words, lane);
            IntVector.fromArray(INTS, node.aside, lane)
                    .rearrange(from)
                    .lanewise(XOR, flipped.lanewise(LSHL, 31))
                    .intoArray(node.aside, lane);
        }
    }

    /** Sets each path's next flip. An LLR that was set aside refunds its cost when it flips back. */
    private void price(WholeNode node, int[] origins) {
        for (int lane = 0, lanes = width; lane < lanes; lane += LANES) {
            IntVector next =
                    IntVector.fromArray(INTS, origins, lane).selectFrom(IntVector.fromArray(INTS, tried, lane));
            IntVector aside = IntVector.fromArray(INTS, node.aside, lane);
            IntVector flipped = aside.lanewise(ASHR, 31);
            next.intoArray(node.next, lane);
            aside.add(aside)
                    .lanewise(LSHR, WholeNode.ROW_BITS + 1)
                    .lanewise(XOR, flipped)
                    .sub(flipped)
                    .add(next.lanewise(LSHR, WholeNode.ROW_BITS))
                    .add(IntVector.fromArray(INTS, metrics, lane))
                    .intoArray(node.flips, lane);
        }
    }

    @Override
    void move(int[] rows, int at, int[] origins) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector.fromArray(INTS, origins, lane)
                    .selectFrom(IntVector.fromArray(INTS, rows, at + lane))
                    .intoArray(rows, at + lane);
        }
    }

    @Override
    void right(
            int[] parent,
            int lanes,
            int[] child,
            int row,
            int rows,
            int half,
            int[] words,
            int word,
            int bit,
            int[] origins) {
        for (int lane = 0; lane < lanes; lane += LANES) {
            IntVector codeword = IntVector.fromArray(INTS, words, word + lane).lanewise(LSHR, bit);
            VectorShuffle<Integer> from =
                    IntVector.fromArray(INTS, origins, lane).toShuffle();
            for (int i = row * lanes + lane, end = (row + rows) * lanes; i < end; i += lanes) {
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
