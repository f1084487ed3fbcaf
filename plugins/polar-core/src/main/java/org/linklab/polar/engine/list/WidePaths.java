package org.linklab.polar.engine.list;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.polar.engine.ChannelLlrs.METRIC_LIMIT;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import org.linklab.polar.engine.Job;

/**
 * One list that spans several vectors. It takes only as many as it has paths, so a limit that prunes it also saves time.
 *
 * <p>Survivors are found without sorting: a bisection counts the children below a cut until they fill the list, and one
 * pass packs those in their order. Origins so increase, and neighbouring paths find theirs within a vector or two.
 */
final class WidePaths extends Paths {
    /** Up to this many rows, finding the windows costs more than gathering one entry at a time. */
    private static final int FEW_ROWS = 2;

    private final int size;

    /** The metrics of the children that decide 0, and after {@code width} of them, of those that decide 1. */
    private final int[] children;

    private final int[] chosen;
    private final int[] scratch;

    /** All ones in the lanes that a full list uses. */
    private final int[] used;

    private int count;
    private int limit;

    WidePaths(int size) {
        super(whole(size + 1), whole(size + 1));
        this.size = size;
        children = new int[2 * stride];
        chosen = new int[stride];
        scratch = new int[stride];
        used = IntStream.range(0, stride).map(lane -> lane < size ? -1 : 0).toArray();
    }

    private static int whole(int lanes) {
        return (lanes + LANES - 1) & -LANES;
    }

    @Override
    void start(Job job, int lists) {
        Arrays.fill(metrics, METRIC_LIMIT);
        Arrays.fill(dropped, METRIC_LIMIT);
        metrics[0] = 0;
        count = 1;
        width = LANES;
        limit = (int) Math.min(job.limit, METRIC_LIMIT - 1);
    }

    /** Returns the metric that a child may have at most: the limit, or that of the worst path of a full list. */
    private int ceiling() {
        if (count < size) {
            return limit;
        }
        IntVector worst = IntVector.zero(INTS);
        for (int lane = 0; lane < width; lane += LANES) {
            worst = worst.max(IntVector.fromArray(INTS, metrics, lane).and(IntVector.fromArray(INTS, used, lane)));
        }
        return Math.min(limit, worst.reduceLanes(VectorOperators.MAX));
    }

    private int least(int[] values) {
        IntVector least = IntVector.fromArray(INTS, values, 0);
        for (int lane = LANES; lane < width; lane += LANES) {
            least = least.min(IntVector.fromArray(INTS, values, lane));
        }
        return least.reduceLanes(VectorOperators.MIN);
    }

    @Override
    boolean flipsLose(int[] flips) {
        return least(flips) > ceiling();
    }

    @Override
    void select(int[] llrs, int[] origins) {
        int cheapestFlip = branch(llrs);
        // The best path stays even above the limit, so the list is never empty.
        int cut = limit < METRIC_LIMIT - 1 ? Math.max(ceiling(), least(metrics)) : ceiling();
        if (2 * count > size) {
            cut = lower(cut, Math.min(cheapestFlip, cut) - 1);
        }
        noteDropped(cut);
        pack(cut);
        unpack(origins);
    }

    /** Writes the children, and returns the least metric of any that goes against its LLR. */
    private int branch(int[] llrs) {
        IntVector cheapest = IntVector.broadcast(INTS, METRIC_LIMIT);
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector llr = IntVector.fromArray(INTS, llrs, lane);
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            metric.sub(llr.min(0)).intoArray(children, lane);
            metric.add(llr.max(0)).intoArray(children, width + lane);
            cheapest = cheapest.min(metric.add(llr.abs()));
        }
        return cheapest.reduceLanes(VectorOperators.MIN);
    }

    private int countUpTo(int cut) {
        IntVector below = IntVector.zero(INTS);
        for (int i = 0; i < 2 * width; i += LANES) {
            below = below.sub(
                    IntVector.fromArray(INTS, children, i).sub(cut + 1).lanewise(ASHR, 31));
        }
        return below.reduceLanes(VectorOperators.ADD);
    }

    /** Lowers a cut until the children up to it fit in the list. Those up to {@code fitting} are known to fit. */
    private int lower(int cut, int fitting) {
        int low = fitting;
        int high = cut;
        for (int trial = cut; ; trial = (low + high) >> 1) {
            int excess = countUpTo(trial) - size;
            if (excess == 0 || (excess < 0 && trial == cut)) {
                return trial;
            }
            // A branch here would be a coin toss.
            int fits = excess >> 31;
            low += (trial - low) & fits;
            high += (trial - high) & ~fits;
            if (high - low <= 1) {
                settleTies(high, size - countUpTo(low));
                return high;
            }
        }
    }

    /** Of the children at the cut, the first that there is room for stay, and the others are raised above it. */
    private void settleTies(int cut, int room) {
        int left = room;
        for (int child = 0; child < 2 * count; child++) {
            int at = (child & 1) * width + (child >>> 1);
            if (children[at] == cut && left-- <= 0) {
                children[at]++;
            }
        }
        dropped[0] = Math.min(dropped[0], cut);
    }

    private void noteDropped(int cut) {
        IntVector least = IntVector.fromArray(INTS, dropped, 0);
        for (int i = 0; i < 2 * width; i += LANES) {
            IntVector child = IntVector.fromArray(INTS, children, i);
            least = least.min(child.or(child.sub(cut + 1).lanewise(ASHR, 31).and(METRIC_LIMIT)));
        }
        least.intoArray(dropped, 0);
    }

    /** Every child is written, and the next one overwrites it unless it survives. */
    private void pack(int cut) {
        int[] all = children;
        int[] kept = metrics;
        int[] numbers = chosen;
        int ones = width;
        int survivors = 0;
        for (int path = 0, paths = count; path < paths; path++) {
            int zero = all[path];
            int one = all[ones + path];
            kept[survivors] = zero;
            numbers[survivors] = 2 * path;
            survivors += (zero - cut - 1) >>> 31;
            kept[survivors] = one;
            numbers[survivors] = 2 * path + 1;
            survivors += (one - cut - 1) >>> 31;
        }
        width = whole(survivors);
        for (int lane = survivors; lane < Math.max(width, Math.max(count, survivors + 1)); lane++) {
            kept[lane] = METRIC_LIMIT;
            numbers[lane] = numbers[survivors - 1];
        }
        count = survivors;
    }

    private void unpack(int[] origins) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector number = IntVector.fromArray(INTS, chosen, lane);
            number.lanewise(LSHR, 1).intoArray(origins, lane);
            number.lanewise(LSHL, 31).lanewise(ASHR, 31).intoArray(bits, lane);
        }
    }

    @Override
    void moveAndFlip(int[] rows, int at, int[] origins, int mask) {
        int[] moved = scratch;
        for (int lane = 0, lanes = width; lane < lanes; lane++) {
            moved[lane] = rows[at + origins[lane]];
        }
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector.fromArray(INTS, moved, lane)
                    .lanewise(XOR, IntVector.fromArray(INTS, bits, lane).and(mask))
                    .intoArray(rows, at + lane);
        }
    }

    @Override
    void right(int[] parent, int parentWidth, int[] child, int rows, int[] words, int first, int[] origins) {
        int half = rows * parentWidth;
        if (rows <= FEW_ROWS) {
            for (int row = 0; row < rows; row++) {
                gatherRow(parent, row * parentWidth, half, child, row * width, words, first + row, origins);
            }
            return;
        }
        for (int row = 0; row < rows; row += Integer.SIZE) {
            for (int lane = 0; lane < width; ) {
                int vector = lane & -LANES;
                int source = Math.min(origins[lane], parentWidth - LANES);
                window(
                        parent,
                        row * parentWidth + source,
                        parentWidth,
                        half,
                        child,
                        row * width + vector,
                        Math.min(rows, Integer.SIZE),
                        words,
                        first + row,
                        origins,
                        vector,
                        source);
                lane = vector + LANES;
                while (origins[lane - 1] >= source + LANES) {
                    lane--;
                }
            }
        }
    }

    private void gatherRow(
            int[] parent, int from, int half, int[] child, int to, int[] words, int input, int[] origins) {
        int word = (input >>> 5) * stride;
        for (int lane = 0, lanes = width; lane < lanes; lane++) {
            int sign = (words[word + lane] << ~input) >> 31;
            int at = from + origins[lane];
            child[to + lane] = parent[at + half] + ((parent[at] ^ sign) - sign);
        }
    }

    /** Computes up to 32 rows of one vector of the child, in the lanes whose origins are {@code source} or later. */
    private void window(
            int[] parent,
            int from,
            int parentWidth,
            int half,
            int[] child,
            int to,
            int rows,
            int[] words,
            int input,
            int[] origins,
            int vector,
            int source) {
        IntVector codeword = IntVector.fromArray(INTS, words, (input >>> 5) * stride + vector);
        IntVector offset = IntVector.fromArray(INTS, origins, vector).sub(source);
        IntVector done = offset.lanewise(ASHR, 31);
        VectorShuffle<Integer> shuffle = offset.and(LANES - 1).toShuffle();
        codeword = codeword.lanewise(LSHR, input & 31);
        for (int i = from, j = to, lanes = width, end = to + rows * lanes; j < end; i += parentWidth, j += lanes) {
            IntVector sign = codeword.lanewise(LSHL, 31).lanewise(ASHR, 31);
            codeword = codeword.lanewise(LSHR, 1);
            IntVector a = IntVector.fromArray(INTS, parent, i).rearrange(shuffle);
            IntVector llr = IntVector.fromArray(INTS, parent, half + i)
                    .rearrange(shuffle)
                    .add(a.lanewise(XOR, sign).sub(sign));
            IntVector.fromArray(INTS, child, j)
                    .lanewise(XOR, llr)
                    .and(done)
                    .lanewise(XOR, llr)
                    .intoArray(child, j);
        }
    }
}
