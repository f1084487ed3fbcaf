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
    private final WholeNode whole;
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

    /** One bit of each path, as 0 or -1. */
    private final int[] bits;

    private final int[] frames;
    private final int[] failing;

    /** Whether paths branch at every leaf and stay in lexicographic order, so that ties go by the rule. */
    private boolean ordered;

    /** {@code stepsPerNat} is the scale for the exact metric, or 0 for min-sum. */
    LaneList(Tree tree, int size, float stepsPerNat) {
        this.tree = tree;
        paths = Paths.forList(size, tree.length);
        stride = paths.stride;
        whole = new WholeNode(stride);
        exact = stepsPerNat == 0 ? null : new ExactKernels(stepsPerNat, tree.length * stride);
        spread = new int[tree.length * (paths.group == stride ? LANES : stride) + LANES];
        llrs = new int[tree.levels + 1][];
        Arrays.setAll(llrs, level -> level == tree.levels ? spread : new int[stride << level]);
        words = new int[tree.code.words() * stride];
        origins = new int[tree.levels + 1][stride];
        sums = new int[tree.sumWords * stride];
        patterns = new int[stride];
        bits = new int[stride];
        frames = new int[stride];
        failing = new int[stride];
    }

    /** Unless it must {@code settleTies}, it takes the faster way, and marks the jobs in which a tie may have counted. */
    void run(ChannelLlrs channel, Job[] jobs, int from, int to, boolean settleTies) {
        ordered = settleTies;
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
        paths.start(jobs, first, count);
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

    /** Does what {@link Job#choose} does, for the paths from a lane on. */
    private void finish(Job job, int firstLane) {
        int winner = firstLane;
        int dropped = paths.dropped[firstLane];
        int tie = paths.ties[firstLane];
        int runnerUp = METRIC_LIMIT;
        for (int lane = firstLane + 1; lane < firstLane + Math.min(paths.group, paths.width); lane++) {
            int lead = rank(winner) - rank(lane);
            int loser = lane;
            if (lead > 0 || (lead == 0 && paths.place(lane) < paths.place(winner))) {
                loser = winner;
                winner = lane;
            }
            runnerUp = Math.min(runnerUp, paths.metrics[loser]);
            dropped = Math.min(dropped, paths.dropped[lane]);
            tie = Math.min(Math.min(tie, paths.ties[lane]), lead == 0 ? paths.metrics[lane] : METRIC_LIMIT);
        }
        job.metric = paths.metrics[winner];
        job.valid = failing[winner] == 0;
        job.dropped = job.slack > 0 ? Math.min(dropped, runnerUp) : dropped;
        // Paths above a valid word never displace it, nor any path below it.
        job.tied = !ordered && tie < (job.valid ? paths.metrics[winner] + 1 : METRIC_LIMIT);
        for (int w = 0; w < job.codeword.length; w++) {
            job.codeword[w] = words[w * stride + winner];
        }
    }

    /** Puts the paths that pass first, then those that fail, then the lanes with no path. */
    private int rank(int lane) {
        int metric = paths.metrics[lane];
        return metric < METRIC_LIMIT ? failing[lane] << METRIC_BITS | metric : Integer.MAX_VALUE;
    }

    /** Decodes a node. Returns whether paths changed lanes, in which case {@code origins[level]} says how. */
    private boolean node(int level, int first) {
        Tree.Kind kind = tree.kind(level, first);
        if (level == 0) {
            return leaf(kind, first);
        }
        if (!ordered && exact == null && tree.whole(level, first)) {
            return branch(level, first, tree.codewordFeeds);
        }
        int width = paths.width;
        // Only under min-sum do the costs of a node's own LLRs add up to those of its leaves.
        if (exact == null && kind == Tree.Kind.ZEROS) {
            LaneKernels.chargeZeros(llrs[level], width << level, width, paths.metrics);
            return false;
        }
        boolean leftMoved = leftThenRightLlrs(level, first, width);
        boolean rightMoved = node(level - 1, first + (1 << (level - 1)));
        combine(level, first, rightMoved);
        if (leftMoved && rightMoved) {
            paths.move(origins[level], 0, origins[level - 1]);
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
        boolean moved = node(level - 1, first);
        if (moved) {
            handUp(level);
        }
        // At the root, all the lanes of a list are alike.
        boolean inPlace = !moved || (level == tree.levels && paths.width == width);
        for (int row = 0; row < rows; row += Integer.SIZE) {
            int count = Math.min(rows, Integer.SIZE);
            int word = wordOf(first + row);
            if (inPlace) {
                LaneKernels.right(parent, rows * width, child, row * width, width, count, words, word, first & 31);
            } else {
                paths.right(parent, width, child, row, count, rows * width, words, word, first & 31, origins[level]);
            }
        }
        return moved;
    }

    private void handUp(int level) {
        int[] child = origins[level - 1];
        origins[level - 1] = origins[level];
        origins[level] = child;
    }

    private boolean leaf(Tree.Kind kind, int input) {
        int width = paths.width;
        if (exact != null) {
            exact.chargeDoubt(llrs[0], width, paths.metrics);
        }
        if (kind == Tree.Kind.FREE || kind == Tree.Kind.FEEDING) {
            return branch(0, input, tree.feeds);
        }
        if (kind == Tree.Kind.ZEROS) {
            LaneKernels.chargeZeros(llrs[0], width, width, paths.metrics);
            return false;
        }
        readGiven(input);
        LaneKernels.chargeGiven(llrs[0], bits, width, paths.metrics);
        LaneKernels.flip(words, wordOf(input), width, bits, 1 << input);
        feed(tree.feeds[input]);
        return false;
    }

    /** Puts the value of an input that the paths do not choose into {@code bits}. */
    private void readGiven(int input) {
        int slot = tree.slots[input];
        switch (tree.kind(0, input)) {
            case PARITY -> LaneKernels.readBit(sums, (slot >>> 5) * stride, slot & 31, paths.width, bits);
            case FORCED -> LaneKernels.readBit(patterns, 0, slot, paths.width, bits);
            default -> Arrays.fill(bits, 0, paths.width, 0);
        }
    }

    /** Decodes a free leaf or a whole node. {@code feeds} has the sums that each bit of its codeword feeds. */
    private boolean branch(int level, int first, int[][] feeds) {
        boolean checked = !tree.branches(first);
        if (checked) {
            readGiven(first);
            whole.openChecked(llrs[level], 1 << level, paths.width, paths.metrics, bits);
        } else {
            whole.openFree(llrs[level], 1 << level, paths.width, paths.metrics);
        }
        boolean moved = paths.branch(whole, origins[level], ordered);
        if (moved && (first & 31) != 0) {
            paths.move(words, wordOf(first), origins[level]);
        }
        for (int w = 0; moved && w < tree.sumWords; w++) {
            paths.move(sums, w * stride, origins[level]);
        }
        whole.close(paths.width, checked, words, wordOf(first), first & 31);
        for (int position = first; tree.sumWords > 0 && position < first + (1 << level); position++) {
            if (feeds[position].length > 0) {
                LaneKernels.readBit(words, wordOf(first), position & 31, paths.width, bits);
                feed(feeds[position]);
            }
        }
        return moved;
    }

    /** Flips some sums of the paths whose bit is set. */
    private void feed(int[] slots) {
        for (int w = 0; w < slots.length; w++) {
            if (slots[w] != 0) {
                LaneKernels.flip(sums, w * stride, paths.width, bits, slots[w]);
            }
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
                paths.move(words, word, origins[level - 1]);
            }
            LaneKernels.combineWords(words, word, paths.width, wordOf(half));
        }
    }

    private int wordOf(int input) {
        return (input >>> 5) * stride;
    }
}
