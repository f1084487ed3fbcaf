package org.linklab.polar.engine.list;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * List decoding of one frame, for a list of any size and either metric. Paths stay in lexicographic order. Their LLRs
 * are never copied: a node reports where its surviving paths came from, and its parent reads through that map.
 */
final class PathList {

    private final Tree tree;
    private final int size;
    private final int stride;
    private final PathLlrs llrs;
    private final Survivors survivors;

    /** Each path's codeword so far, by word and then path. A finished node has its own codeword in its inputs' place. */
    private final int[] words;

    /** By level: for each path after a node, its number before. */
    private final int[][] origins;

    private final int[] unmoved;
    private final int[] sums;
    private final int[] bits;
    private final int[] scratch;
    private final double[] metrics;
    private int paths;
    private int pattern;
    private double limit;

    /** If set, it picks the survivors at each free input. */
    @Nullable
    Steering steering;

    /** Takes the place of {@link Survivors#select}. */
    interface Steering {
        int select(int input, int paths, PathLlrs llrs, double[] metrics, Survivors survivors);
    }

    /** Makes a list for any frame, or if {@code whole}, a faster one for min-sum frames that are in fixed point. */
    PathList(Tree tree, int size, boolean whole) {
        this.tree = tree;
        this.size = size;
        stride = size;
        llrs = whole ? new MinSumLlrs(tree, stride) : new RealLlrs(tree, stride);
        survivors = new Survivors(size);
        words = new int[tree.code.words() * stride];
        origins = new int[tree.levels + 1][stride];
        unmoved = IntStream.range(0, stride).toArray();
        sums = new int[tree.sumWords * stride];
        bits = new int[size];
        scratch = new int[size];
        metrics = new double[size];
    }

    void run(ChannelLlrs channel, Job job) {
        walk(channel, job);
        job.dropped = survivors.dropped;
        job.choose(tree.code, metrics, 0, paths, words, stride);
    }

    /** Decodes a frame, and hands over every path that is left. */
    void run(ChannelLlrs channel, Job job, FinalPaths result) {
        walk(channel, job);
        result.take(metrics, paths, words, stride);
    }

    private void walk(ChannelLlrs channel, Job job) {
        llrs.load(channel, job.frame);
        paths = 1;
        metrics[0] = 0;
        pattern = job.pattern;
        limit = job.limit;
        survivors.dropped = Double.POSITIVE_INFINITY;
        for (int w = 0; w < tree.sumWords; w++) {
            sums[w * stride] = tree.initialSums[w];
        }
        node(tree.levels, 0);
    }

    /** Decodes a node. Returns whether the paths changed, in which case {@code origins[level]} says how. */
    private boolean node(int level, int first) {
        if ((first & 31) == 0) {
            Arrays.fill(words, wordOf(first), wordOf(first) + paths, 0);
        }
        Tree.Kind kind = tree.kind(level, first);
        if (kind == Tree.Kind.ZEROS && (level == 0 || llrs.additive())) {
            chargeZeros(level, first);
            return false;
        }
        if (kind == Tree.Kind.FREE && llrs.additive() && followSigns(level, first)) {
            return false;
        }
        if (level == 0) {
            return kind == Tree.Kind.PARITY ? parity(first) : branch(first, kind == Tree.Kind.FORCED);
        }
        llrs.left(level, paths);
        boolean leftMoved = node(level - 1, first);
        if (paths == 0) {
            return true;
        }
        if (leftMoved) {
            handUp(level);
        }
        llrs.right(level, paths, leftMoved ? origins[level] : unmoved, words, first);
        boolean rightMoved = node(level - 1, first + (1 << (level - 1)));
        combine(level, first, rightMoved);
        if (leftMoved && rightMoved) {
            move(origins[level], 0, origins[level - 1]);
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

    private void chargeZeros(int level, int first) {
        for (int row = 0; row < 1 << level; row++) {
            if (row > 0 && (row & 31) == 0) {
                Arrays.fill(words, wordOf(first + row), wordOf(first + row) + paths, 0);
            }
            for (int path = 0; path < paths; path++) {
                metrics[path] += llrs.cost(llrs.get(level, row, path));
            }
        }
    }

    /**
     * Takes the signs as a free node's codeword, if no flipped child could survive. Under min-sum the signs cost nothing, and
     * any other path through the node costs at least its weakest LLR, from the leaf at which it turns away.
     */
    private boolean followSigns(int level, int first) {
        double cut = paths < size ? limit : Math.min(limit, worstMetric());
        double cheapest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < 1 << level; row++) {
            for (int path = 0; path < paths; path++) {
                double flip = metrics[path] + Math.abs(llrs.get(level, row, path));
                if (flip < cheapest) {
                    if (flip <= cut) {
                        return false;
                    }
                    cheapest = flip;
                }
            }
        }
        survivors.dropped = Math.min(survivors.dropped, cheapest);
        for (int row = 0; row < 1 << level; row++) {
            int word = wordOf(first + row);
            int earlier = (1 << (first + row)) - 1;
            for (int path = 0; path < paths; path++) {
                int sign = (int) (Double.doubleToRawLongBits(llrs.get(level, row, path)) >>> 63);
                words[word + path] = (words[word + path] & earlier) | (sign << (first + row));
            }
        }
        return true;
    }

    private double worstMetric() {
        double worst = 0;
        for (int path = 0; path < paths; path++) {
            if (metrics[path] > worst) {
                worst = metrics[path];
            }
        }
        return worst;
    }

    private boolean parity(int input) {
        for (int path = 0; path < paths; path++) {
            int bit = sum(input, path);
            metrics[path] += llrs.cost((1 - 2 * bit) * llrs.get(0, 0, path));
            words[wordOf(input) + path] |= bit << input;
        }
        return false;
    }

    private int sum(int input, int path) {
        int slot = tree.slots[input];
        return (sums[(slot >>> 5) * stride + path] >>> slot) & 1;
    }

    private boolean branch(int input, boolean forced) {
        double[] candidates = survivors.candidates;
        for (int path = 0; path < paths; path++) {
            double llr = llrs.get(0, 0, path);
            candidates[2 * path] = metrics[path] + llrs.cost(llr);
            candidates[2 * path + 1] = metrics[path] + llrs.cost(-llr);
        }
        for (int extra : tree.revealed[input]) {
            for (int path = 0; path < paths; path++) {
                double llr = (1 - 2 * sum(extra, path)) * llrs.extra(extra);
                candidates[2 * path] += llrs.cost(llr);
                candidates[2 * path + 1] += llrs.cost(-llr);
            }
        }
        if (forced) {
            for (int path = 0; path < paths; path++) {
                survivors.chosen[path] = 2 * path + ((pattern >>> tree.slots[input]) & 1);
            }
        } else {
            paths = steering == null
                    ? survivors.select(paths, limit)
                    : steering.select(input, paths, llrs, metrics, survivors);
        }
        for (int path = 0; path < paths; path++) {
            int candidate = survivors.chosen[path];
            metrics[path] = candidates[candidate];
            origins[0][path] = candidate >>> 1;
            bits[path] = -(candidate & 1);
        }
        moveAndFlip(words, wordOf(input), 1 << input);
        int[] feeds = tree.feeds[input];
        for (int w = 0; w < tree.sumWords; w++) {
            moveAndFlip(sums, w * stride, feeds.length == 0 ? 0 : feeds[w]);
        }
        return true;
    }

    private void moveAndFlip(int[] rows, int at, int mask) {
        int[] from = origins[0];
        for (int path = 0; path < paths; path++) {
            scratch[path] = rows[at + from[path]] ^ (bits[path] & mask);
        }
        System.arraycopy(scratch, 0, rows, at, paths);
    }

    private void move(int[] rows, int at, int[] from) {
        for (int path = 0; path < paths; path++) {
            scratch[path] = rows[at + from[path]];
        }
        System.arraycopy(scratch, 0, rows, at, paths);
    }

    /** Only the word under way moves with its path at a leaf; finished words catch up here. */
    private void combine(int level, int first, boolean rightMoved) {
        int half = 1 << (level - 1);
        int start = wordOf(first);
        if (level <= Tree.WORD_LEVEL) {
            int leftBits = Tree.leftBits(level, first);
            for (int i = start; i < start + paths; i++) {
                words[i] ^= (words[i] >>> half) & leftBits;
            }
            return;
        }
        int distance = wordOf(half);
        for (int word = start; word < start + distance; word += stride) {
            if (rightMoved) {
                move(words, word, origins[level - 1]);
            }
            for (int i = word; i < word + paths; i++) {
                words[i] ^= words[distance + i];
            }
        }
    }

    private int wordOf(int input) {
        return (input >>> 5) * stride;
    }
}
