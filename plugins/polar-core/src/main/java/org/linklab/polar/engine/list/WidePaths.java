package org.linklab.polar.engine.list;

import static org.linklab.polar.engine.ChannelLlrs.METRIC_LIMIT;
import static org.linklab.polar.engine.VectorRows.LANES;
import static org.linklab.polar.engine.list.WholeNode.ROW_BITS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.engine.Job;

/**
 * One list that spans several vectors. It takes only as many as it has paths, so a limit that prunes it also saves time.
 *
 * <p>Most paths outlive a node, so they keep their lanes. The cheapest flip takes the lane of the worst path, until the
 * worst path is the better of the two. Only the lanes that changed hands need scalar code.
 */
final class WidePaths extends Paths {
    /** An entry of a tournament is a metric, then a place in lexicographic order, then a lane. */
    private static final int LANE_BITS = 16;

    private static final long NO_FLIP = (long) METRIC_LIMIT << Integer.SIZE;

    private final int size;
    private final Tournament cheapest;

    /** The paths that the node began with, negated. A flip that got a lane is no worse than any later one, so it stays. */
    private final Tournament worst;

    private final int[] identity;
    private final int[] scratch;

    /** In an ordered walk, twice each path's rank in lexicographic order; else 0. */
    private final int[] places;

    private int count;
    private int limit;

    WidePaths(int size) {
        super(widthFor(size), widthFor(size));
        this.size = size;
        cheapest = new Tournament(size);
        worst = new Tournament(size);
        identity = IntStream.range(0, stride).toArray();
        scratch = new int[2 * stride];
        places = new int[stride];
        Arrays.fill(dropped, METRIC_LIMIT);
        Arrays.fill(ties, METRIC_LIMIT);
    }

    /** A change of width is dear, so it goes by powers of two. Long rows are padded, or a lane would lie in one cache set. */
    private static int widthFor(int paths) {
        int lanes = Math.max(LANES, PolarTransform.lengthFor(paths));
        return lanes < 128 ? lanes : lanes + LANES;
    }

    @Override
    void start(Job[] jobs, int first, int lists) {
        count = 1;
        width = LANES;
        Arrays.fill(metrics, 0, width, METRIC_LIMIT);
        Arrays.fill(places, 0);
        metrics[0] = 0;
        dropped[0] = METRIC_LIMIT;
        ties[0] = METRIC_LIMIT;
        limit = limitOf(jobs[first]);
    }

    @Override
    int place(int lane) {
        return places[lane];
    }

    private static long entry(int metric, int place, int lane) {
        return (long) metric << Integer.SIZE | (long) place << LANE_BITS | lane;
    }

    private static int metricOf(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private static int laneOf(long entry) {
        return (int) entry & ((1 << LANE_BITS) - 1);
    }

    @Override
    boolean branch(WholeNode node, int[] origins, boolean ordered) {
        int before = count;
        System.arraycopy(identity, 0, origins, 0, before);
        boolean moved = limit < METRIC_LIMIT - 1 && prune(node, origins);
        int cheapestFlip = LaneKernels.least(node.flips, width);
        if (cheapestFlip > limit) {
            dropped[0] = Math.min(dropped[0], cheapestFlip);
        } else {
            enter(node, origins, ordered ? 1 : 0);
            moved |= compete(node, origins);
        }
        if (moved) {
            width = widthFor(count);
            Arrays.fill(metrics, count, width, METRIC_LIMIT);
            if (ordered) {
                rank(node.words, origins, before);
            }
        }
        return moved;
    }

    /** If a quarter of the paths are above the limit, drops them and gives their lanes to the last ones. One path stays. */
    private boolean prune(WholeNode node, int[] origins) {
        if (count == 1 || 4 * LaneKernels.countUpTo(metrics, width, limit) > 3 * count) {
            return false;
        }
        for (int lane = count - 1; lane >= 0 && count > 1; lane--) {
            if (metrics[lane] > limit) {
                dropped[0] = Math.min(dropped[0], metrics[lane]);
                count--;
                origins[lane] = origins[count];
                metrics[lane] = metrics[count];
                node.copy(count, lane);
            }
        }
        return true;
    }

    private void enter(WholeNode node, int[] origins, int bit) {
        cheapest.resize(count);
        worst.resize(count);
        for (int lane = 0, paths = count; lane < paths; lane++) {
            int place = bit == 0 ? 0 : places[origins[lane]] | node.words[lane];
            cheapest.put(lane, entry(node.flips[lane], place ^ bit, lane));
            worst.put(lane, -entry(metrics[lane], place, lane));
        }
        cheapest.build();
        worst.build();
    }

    /** Takes flips in the order of their metrics, for as long as they find a lane. Returns whether any did. */
    private boolean compete(WholeNode node, int[] origins) {
        int born = -1;
        int lost = METRIC_LIMIT;
        for (long flip = cheapest.least(); metricOf(flip) <= limit; flip = cheapest.least()) {
            long victim = -worst.least();
            int lane = laneOf(victim);
            if (count < size) {
                lane = count++;
                if (lane == cheapest.size()) {
                    cheapest.grow(NO_FLIP);
                }
            } else if (flip < victim) {
                lost = metricOf(victim);
                worst.change(lane, 0);
            } else {
                break;
            }
            born = metricOf(flip);
            split(node, origins, laneOf(flip), lane, born);
        }
        lost = Math.min(lost, metricOf(cheapest.least()));
        dropped[0] = Math.min(dropped[0], lost);
        if (lost <= Math.min(limit, Math.max(born, metricOf(-worst.least())))) {
            ties[0] = Math.min(ties[0], lost);
        }
        return born >= 0;
    }

    /** Puts a path with its next flip made into another lane. Both may then flip the LLR after that one. */
    private void split(WholeNode node, int[] origins, int from, int to, int metric) {
        int key = node.next[from];
        int aside = node.aside[from];
        int origin = origins[from];
        int after = node.keyAfter(key, origin);
        origins[to] = origin;
        metrics[to] = metric;
        node.words[to] = node.words[from] ^ (1 << key);
        node.aside[to] = aside ^ Integer.MIN_VALUE;
        node.next[from] = after;
        node.next[to] = after;
        int flipped = aside >> 31;
        int change = (((aside & Integer.MAX_VALUE) >>> ROW_BITS) ^ flipped) - flipped;
        int cost = after > key ? after >>> ROW_BITS : 2 * METRIC_LIMIT;
        cheapest.change(from, entry(metrics[from] + cost + change, 0, from));
        cheapest.change(to, entry(metric + cost - change, 0, to));
    }

    /** Numbers the survivors of a leaf, each of which is its origin and one more bit. */
    private void rank(int[] bits, int[] origins, int before) {
        Arrays.fill(scratch, 0, 2 * before, -1);
        for (int lane = 0; lane < count; lane++) {
            scratch[places[origins[lane]] | bits[lane]] = lane;
        }
        for (int child = 0, rank = 0; rank < count; child++) {
            if (scratch[child] >= 0) {
                places[scratch[child]] = 2 * rank++;
            }
        }
    }

    @Override
    void move(int[] rows, int at, int[] origins) {
        int[] moved = scratch;
        for (int lane = 0, paths = count; lane < paths; lane++) {
            moved[lane] = rows[at + origins[lane]];
        }
        System.arraycopy(moved, 0, rows, at, count);
    }

    @Override
    void right(
            int[] parent,
            int parentWidth,
            int[] child,
            int row,
            int rows,
            int half,
            int[] words,
            int word,
            int bit,
            int[] origins) {
        int[] changed = scratch;
        int changes = 0;
        int anyOrigin = 0;
        for (int lane = 0, paths = count; lane < paths; lane++) {
            changed[changes] = lane;
            changes += -(origins[lane] ^ lane) >>> 31;
            anyOrigin |= origins[lane];
        }
        if (anyOrigin == 0) {
            LaneKernels.rightOfOnePath(parent, parentWidth, child, width, row, rows, half, words, word, bit);
            return;
        }
        if (parentWidth == width) {
            LaneKernels.right(parent, half, child, row * width, width, rows, words, word, bit);
        } else {
            changed = identity;
            changes = count;
        }
        for (int i = 0; i < changes; i++) {
            int lane = changed[i];
            rightOfLane(
                    parent,
                    row * parentWidth + origins[lane],
                    parentWidth,
                    half,
                    child,
                    row * width + lane,
                    width,
                    words[word + lane] >>> bit,
                    rows);
        }
    }

    private static void rightOfLane(
            int[] parent, int from, int parentWidth, int half, int[] child, int to, int width, int codeword, int rows) {
        for (int i = from, j = to, end = to + rows * width, bits = codeword;
                j < end;
                i += parentWidth, j += width, bits >>>= 1) {
            child[j] = parent[half + i] + parent[i] * (1 - 2 * (bits & 1));
        }
    }
}
