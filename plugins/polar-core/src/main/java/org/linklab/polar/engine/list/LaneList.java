package org.linklab.polar.engine.list;

import static org.linklab.polar.engine.ChannelLlrs.METRIC_BITS;
import static org.linklab.polar.engine.ChannelLlrs.METRIC_LIMIT;
import static org.linklab.polar.engine.VectorRows.LANES;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Signal;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * List decoding in fixed point with one path per vector lane, for any size of list, either metric and any width of
 * vector. Small lists of several jobs walk the tree side by side; with a list of one, that is SC with a frame per lane.
 * LLRs are never copied: a node reports where its surviving paths came from, and its parent reads through that map.
 * {@link PathList} is the scalar twin. {@code docs/list-engine.md} is the guide.
 */
final class LaneList {
    private final Tree tree;
    private final Paths paths;
    private final int stride;
    private final @Nullable ExactKernels exact;

    /** By level, then row, then lane. The root's are {@code spread}, or the block itself for a frame per lane. */
    private final int[][] llrs;

    private final int[] spread;

    /** Each path's codeword so far, by word and then lane. A finished node has its own codeword in its inputs' place. */
    private final int[] words;

    /** By level: for each lane after a node, the lane that its path had before. */
    private final int[][] origins;

    private final int[] sums;
    private final int[] patterns;
    private final int[] flips;
    private final int[] frames;
    private final int[] failing;

    /** {@code stepsPerNat} is the scale for the exact metric, or 0 for min-sum. */
    LaneList(Tree tree, int size, float stepsPerNat) {
        this.tree = tree;
        paths = Paths.forList(size, tree.length);
        stride = paths.stride;
        exact = stepsPerNat == 0 ? null : new ExactKernels(stepsPerNat, tree.length * stride);
        spread = new int[tree.length * (paths.group == stride ? LANES : stride) + LANES];
        llrs = new int[tree.levels + 1][];
        Arrays.setAll(llrs, level -> level == tree.levels ? spread : new int[stride << level]);
        words = new int[tree.code.words() * stride];
        origins = new int[tree.levels + 1][stride];
        sums = new int[tree.sumWords * stride];
        patterns = new int[stride];
        flips = new int[stride];
        frames = new int[stride];
        failing = new int[stride];
    }

    void run(ChannelLlrs channel, Job[] jobs, int from, int to) {
        int batch = stride / paths.group;
        for (int first = from; first < to; first += batch) {
            int count = Math.min(batch, to - first);
            start(channel, jobs, first, count);
            node(tree.levels, 0);
            Arrays.fill(failing, 0);
            for (int j = 0; j < tree.code.checkMasks.length; j++) {
                LaneKernels.check(
                        words,
                        stride,
                        paths.width,
                        tree.code.checkMasks[j],
                        (int) (tree.code.checkConstants >>> j) & 1,
                        failing);
            }
            for (int j = 0; j < count; j++) {
                finish(jobs[first + j], j * paths.group);
            }
        }
    }

    private void start(ChannelLlrs channel, Job[] jobs, int first, int count) {
        paths.start(jobs[first], count);
        int group = paths.group;
        int lists = Math.max(1, paths.width / group);
        Arrays.fill(words, 0);
        for (int w = 0; w < tree.sumWords; w++) {
            Arrays.fill(sums, w * stride, w * stride + paths.width, tree.initialSums[w]);
        }
        boolean wholeBlock = group == 1 && count == Signal.FRAMES;
        // Spare lists repeat the last job, so that they never keep the others from a shortcut.
        for (int j = 0; j < lists; j++) {
            Job job = jobs[first + Math.min(j, count - 1)];
            frames[j] = job.frame;
            wholeBlock &= job.frame == j;
            for (int lane = j * group; lane < (j + 1) * group; lane++) {
                patterns[lane] = job.pattern;
            }
        }
        llrs[tree.levels] = wholeBlock ? channel.fixed : spread;
        if (!wholeBlock) {
            LaneKernels.spread(channel.fixed, frames, lists, group, tree.length, paths.width, spread);
        }
    }

    /** Does what {@link Job#choose} does. A rank puts the paths that pass first, then those that fail, then no path. */
    private void finish(Job job, int firstLane) {
        int[] metrics = paths.metrics;
        int end = firstLane + Math.min(paths.group, paths.width);
        long best = Long.MAX_VALUE;
        int dropped = METRIC_LIMIT;
        for (int lane = firstLane; lane < end; lane++) {
            int rank = metrics[lane] < METRIC_LIMIT ? failing[lane] << METRIC_BITS | metrics[lane] : Integer.MAX_VALUE;
            best = Math.min(best, (long) rank << Integer.SIZE | lane);
        }
        int winner = (int) best;
        for (int lane = firstLane; lane < firstLane + paths.group; lane++) {
            dropped = Math.min(dropped, paths.dropped[lane]);
            if (job.slack > 0 && lane != winner) {
                dropped = Math.min(dropped, metrics[lane]);
            }
        }
        job.dropped = dropped;
        job.metric = metrics[winner];
        job.valid = failing[winner] == 0;
        for (int w = 0; w < job.codeword.length; w++) {
            job.codeword[w] = words[w * stride + winner];
        }
    }

    /** Decodes a node. Returns whether paths changed lanes, in which case {@code origins[level]} says how. */
    private boolean node(int level, int first) {
        Tree.Kind kind = tree.kind(level, first);
        if (level == 0) {
            return leaf(kind, first);
        }
        int width = paths.width;
        // Only under min-sum do the costs of a node's own LLRs add up to those of its leaves.
        if (exact == null && kind == Tree.Kind.ZEROS) {
            LaneKernels.chargeZeros(llrs[level], width << level, width, paths.metrics);
            return false;
        }
        if (exact == null && kind == Tree.Kind.FREE && flipsLose(level)) {
            followSigns(level, first);
            return false;
        }
        boolean leftMoved = leftThenRightLlrs(level, first, width);
        boolean rightMoved = node(level - 1, first + (1 << (level - 1)));
        combine(level, first, rightMoved);
        if (leftMoved && rightMoved) {
            paths.moveAndFlip(origins[level], 0, origins[level - 1], 0);
        } else if (rightMoved) {
            handUp(level);
        }
        return leftMoved || rightMoved;
    }

    /** Decodes a node's left child, and computes the LLRs of its right one. Returns whether paths changed lanes. */
    private boolean leftThenRightLlrs(int level, int first, int width) {
        int rows = 1 << (level - 1);
        int[] parent = llrs[level];
        int[] child = llrs[level - 1];
        if (exact != null) {
            exact.left(parent, rows * width, child);
        } else if (tree.kind(level - 1, first) == Tree.Kind.ZEROS) {
            LaneKernels.pastZeros(parent, rows * width, width, child, paths.metrics);
            return false;
        } else {
            LaneKernels.left(parent, rows * width, child);
        }
        if (node(level - 1, first)) {
            handUp(level);
            paths.right(parent, width, child, rows, words, first, origins[level]);
            return true;
        }
        for (int row = 0; row < rows; row += Integer.SIZE) {
            LaneKernels.right(
                    parent,
                    rows * width,
                    child,
                    row * width,
                    width,
                    Math.min(rows, Integer.SIZE),
                    words,
                    wordOf(first + row),
                    first & 31);
        }
        return false;
    }

    private void handUp(int level) {
        int[] child = origins[level - 1];
        origins[level - 1] = origins[level];
        origins[level] = child;
    }

    /**
     * No leaf of a free node has an LLR smaller than the node's least. So if going against that one would put a path
     * behind all the others, no flipped child survives anywhere in the node, and its codeword is the LLRs' signs. A list
     * of one follows the signs anyway, unless an LLR is 0.
     */
    private boolean flipsLose(int level) {
        LaneKernels.cheapestFlip(llrs[level], paths.width << level, paths.width, paths.metrics, flips);
        return paths.flipsLose(flips);
    }

    private void followSigns(int level, int first) {
        int width = paths.width;
        LaneKernels.keepLeast(flips, width, paths.dropped);
        for (int row = 0; row < 1 << level; row += Integer.SIZE) {
            LaneKernels.recordSigns(
                    llrs[level],
                    row * width,
                    Math.min(1 << level, Integer.SIZE),
                    width,
                    words,
                    wordOf(first + row),
                    first & 31);
        }
    }

    private boolean leaf(Tree.Kind kind, int input) {
        int width = paths.width;
        if (exact != null) {
            exact.chargeDoubt(llrs[0], width, paths.metrics);
        }
        int slot = tree.slots[input];
        boolean moved = false;
        if (kind == Tree.Kind.ZEROS) {
            LaneKernels.chargeZeros(llrs[0], width, width, paths.metrics);
            return false;
        } else if (kind == Tree.Kind.PARITY) {
            LaneKernels.chargeGiven(llrs[0], sums, (slot >>> 5) * stride, slot & 31, width, paths.metrics, paths.bits);
        } else if (kind == Tree.Kind.FORCED) {
            LaneKernels.chargeGiven(llrs[0], patterns, 0, slot, width, paths.metrics, paths.bits);
        } else if (paths.group == 1 || flipsLose(0)) {
            LaneKernels.followSign(llrs[0], paths.metrics, width, paths.dropped, paths.bits);
        } else {
            paths.select(llrs[0], origins[0]);
            moved = true;
        }
        update(words, wordOf(input), 1 << input, moved);
        int[] feeds = tree.feeds[input];
        for (int w = 0; w < tree.sumWords; w++) {
            update(sums, w * stride, feeds.length == 0 ? 0 : feeds[w], moved);
        }
        return moved;
    }

    private void update(int[] rows, int at, int mask, boolean moved) {
        if (moved) {
            paths.moveAndFlip(rows, at, origins[0], mask);
        } else if (mask != 0) {
            LaneKernels.flip(rows, at, paths.width, paths.bits, mask);
        }
    }

    /** Only the word under way moves with its path at a leaf; finished words catch up here. */
    private void combine(int level, int first, boolean rightMoved) {
        int half = 1 << (level - 1);
        if (level <= Tree.WORD_LEVEL) {
            LaneKernels.combineBits(words, wordOf(first), paths.width, half, Tree.leftBits(level, first));
            return;
        }
        for (int word = wordOf(first); word < wordOf(first + half); word += stride) {
            if (rightMoved) {
                paths.moveAndFlip(words, word, origins[level - 1], 0);
            }
            LaneKernels.combineWords(words, word, paths.width, wordOf(half));
        }
    }

    private int wordOf(int input) {
        return (input >>> 5) * stride;
    }
}
