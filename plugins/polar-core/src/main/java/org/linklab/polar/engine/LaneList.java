package org.linklab.polar.engine;

import static org.linklab.polar.engine.ChannelLlrs.METRIC_LIMIT;
import static org.linklab.polar.engine.VectorRows.LANES;

import java.util.Arrays;
import org.linklab.api.Signal;
import org.linklab.polar.PolarTransform;

/**
 * Min-sum list decoding with one path per vector lane, for lists that fit in a vector. A job takes a group of adjacent
 * lanes, and several jobs walk the tree side by side; with a list of one, that is SC with a frame per lane. Lanes with
 * no path yet have the greatest metric. {@link PathList} is the scalar twin, step for step.
 */
final class LaneList {
    /** Enough lanes to hide the latency of a sorting stage, and few enough that the root's LLRs stay in cache. */
    private static final int MAX_WIDTH = 128;

    private static final int MAX_CELLS = 1 << 16;
    private final Tree tree;
    private final int group;
    private final int maxWidth;
    private final LaneSelection selection;

    /** By level, then row, then lane. The root's are {@code spread}, or the block itself for a frame per lane. */
    private final int[][] llrs;

    private final int[] spread;

    /** Each path's codeword so far, by word and then lane. A finished node has its own codeword in its inputs' place. */
    private final int[] words;

    /** By level: for each lane after a node, the lane that its path had before. */
    private final int[][] origins;

    private final int[] sums;
    private final int[] metrics;
    private final int[] dropped;
    private final int[] patterns;
    private final int[] bits;
    private final int[] flips;
    private final int[] frames;
    private final double[] finalMetrics;
    private int width;

    LaneList(Tree tree, int size) {
        this.tree = tree;
        group = size == 1 ? 1 : PolarTransform.lengthFor(size);
        maxWidth = size == 1 ? Signal.FRAMES : Math.max(LANES, Math.min(MAX_WIDTH, MAX_CELLS / tree.length));
        selection = new LaneSelection(size, group, maxWidth);
        spread = new int[tree.length * maxWidth + LANES];
        llrs = new int[tree.levels + 1][];
        Arrays.setAll(llrs, level -> level == tree.levels ? spread : new int[maxWidth << level]);
        words = new int[tree.code.words() * maxWidth];
        origins = new int[tree.levels + 1][maxWidth];
        sums = new int[tree.sumWords * maxWidth];
        metrics = new int[maxWidth];
        dropped = new int[maxWidth];
        patterns = new int[maxWidth];
        bits = new int[maxWidth];
        flips = new int[maxWidth];
        frames = new int[maxWidth];
        finalMetrics = new double[maxWidth];
    }

    static int maxSize() {
        return LANES;
    }

    void run(ChannelLlrs channel, Job[] jobs, int from, int to) {
        int batch = maxWidth / group;
        for (int first = from; first < to; first += batch) {
            int count = Math.min(batch, to - first);
            start(channel, jobs, first, count);
            node(tree.levels, 0);
            for (int j = 0; j < count; j++) {
                finish(jobs[first + j], j * group);
            }
        }
    }

    private void start(ChannelLlrs channel, Job[] jobs, int first, int count) {
        width = (count * group + LANES - 1) & -LANES;
        Arrays.fill(words, 0, tree.code.words() * width, 0);
        Arrays.fill(metrics, 0, width, METRIC_LIMIT);
        Arrays.fill(dropped, 0, width, METRIC_LIMIT);
        for (int w = 0; w < tree.sumWords; w++) {
            Arrays.fill(sums, w * width, (w + 1) * width, tree.initialSums[w]);
        }
        boolean wholeBlock = group == 1 && count == Signal.FRAMES;
        // Spare groups repeat the last job, so that they never keep the others from a shortcut.
        for (int j = 0; j < width / group; j++) {
            Job job = jobs[first + Math.min(j, count - 1)];
            frames[j] = job.frame;
            metrics[j * group] = 0;
            wholeBlock &= job.frame == j;
            for (int lane = j * group; lane < (j + 1) * group; lane++) {
                patterns[lane] = job.pattern;
            }
        }
        llrs[tree.levels] = wholeBlock ? channel.fixed : spread;
        if (!wholeBlock) {
            LaneKernels.spread(channel.fixed, frames, width / group, group, tree.length, width, spread);
        }
    }

    private void finish(Job job, int firstLane) {
        int leastDropped = METRIC_LIMIT;
        for (int lane = firstLane; lane < firstLane + group; lane++) {
            finalMetrics[lane] = metrics[lane] < METRIC_LIMIT ? metrics[lane] : Double.POSITIVE_INFINITY;
            leastDropped = Math.min(leastDropped, dropped[lane]);
        }
        job.dropped = leastDropped;
        job.choose(tree.code, finalMetrics, firstLane, firstLane + group, words, width);
    }

    /** Decodes a node. Returns whether paths changed lanes, in which case {@code origins[level]} says how. */
    private boolean node(int level, int first) {
        Tree.Kind kind = tree.kind(level, first);
        if (kind == Tree.Kind.ZEROS) {
            LaneKernels.chargeZeros(llrs[level], width << level, width, metrics);
            return false;
        }
        if (kind == Tree.Kind.FREE && followSigns(level, first)) {
            return false;
        }
        if (level == 0) {
            return leaf(kind, first);
        }
        int half = width << (level - 1);
        VectorRows.left(llrs[level], half, llrs[level - 1], 0, half);
        boolean leftMoved = node(level - 1, first);
        if (leftMoved) {
            handUp(level);
        }
        right(level, first, leftMoved);
        boolean rightMoved = node(level - 1, first + (1 << (level - 1)));
        combine(level, first, rightMoved);
        if (leftMoved && rightMoved) {
            LaneKernels.move(origins[level], 0, width, width, origins[level - 1]);
        } else if (rightMoved) {
            handUp(level);
        }
        return leftMoved || rightMoved;
    }

    private void handUp(int level) {
        int[] child = origins[level - 1];
        origins[level - 1] = origins[level];
        origins[level] = child;
    }

    /**
     * No leaf of a free node has an LLR smaller than the node's least. So if going against that one would put a path
     * behind all the others, no flipped child survives anywhere in the node, and its codeword is the LLRs' signs.
     */
    private boolean followSigns(int level, int first) {
        LaneKernels.cheapestFlip(llrs[level], width << level, width, metrics, flips);
        if (!selection.flipsLose(flips, metrics, width)) {
            return false;
        }
        LaneKernels.keepLeast(flips, width, dropped);
        int rows = 1 << level;
        for (int row = 0; row < rows; row += 32) {
            LaneKernels.recordSigns(
                    llrs[level], row * width, Math.min(rows, 32), width, words, wordOf(first + row), first & 31);
        }
        return true;
    }

    private boolean leaf(Tree.Kind kind, int input) {
        int slot = tree.slots[input];
        boolean moved = false;
        if (kind == Tree.Kind.PARITY) {
            LaneKernels.chargeGiven(llrs[0], sums, (slot >>> 5) * width, slot & 31, width, metrics, bits);
        } else if (kind == Tree.Kind.FORCED) {
            LaneKernels.chargeGiven(llrs[0], patterns, 0, slot, width, metrics, bits);
        } else if (group == 1) {
            LaneKernels.followSign(llrs[0], metrics, width, dropped, bits);
        } else {
            selection.select(llrs[0], width, metrics, dropped, origins[0], bits);
            moved = true;
        }
        update(words, wordOf(input), 1 << input, moved);
        int[] feeds = tree.feeds[input];
        for (int w = 0; w < tree.sumWords; w++) {
            update(sums, w * width, feeds.length == 0 ? 0 : feeds[w], moved);
        }
        return moved;
    }

    private void update(int[] rows, int at, int mask, boolean moved) {
        if (moved) {
            LaneKernels.moveAndFlip(rows, at, width, origins[0], bits, mask);
        } else if (mask != 0) {
            LaneKernels.flip(rows, at, width, bits, mask);
        }
    }

    private void right(int level, int first, boolean moved) {
        int rows = 1 << (level - 1);
        int chunk = Math.min(rows, 32);
        for (int row = 0; row < rows; row += chunk) {
            for (int lane = 0; lane < width; lane += LANES) {
                int at = row * width + lane;
                int word = wordOf(first + row) + lane;
                if (moved) {
                    VectorRows.rightMoved(
                            llrs[level],
                            rows * width,
                            llrs[level - 1],
                            at,
                            width,
                            chunk,
                            words,
                            word,
                            first & 31,
                            origins[level],
                            lane,
                            lane);
                } else {
                    VectorRows.right(
                            llrs[level], rows * width, llrs[level - 1], at, width, chunk, words, word, first & 31);
                }
            }
        }
    }

    /** Only the word under way moves with its path at a leaf; finished words catch up here. */
    private void combine(int level, int first, boolean rightMoved) {
        int half = 1 << (level - 1);
        if (level <= Tree.WORD_LEVEL) {
            LaneKernels.combineBits(words, wordOf(first), width, half, Tree.leftBits(level, first));
            return;
        }
        if (rightMoved) {
            LaneKernels.move(words, wordOf(first), wordOf(half), width, origins[level - 1]);
        }
        LaneKernels.combineWords(words, wordOf(first), wordOf(half));
    }

    private int wordOf(int input) {
        return (input >>> 5) * width;
    }
}
