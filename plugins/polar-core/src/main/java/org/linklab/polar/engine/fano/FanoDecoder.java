package org.linklab.polar.engine.fano;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Counter;
import org.linklab.api.CountsWork;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.WorkLimit;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Codewords;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.ExactMetric;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * Sequential decoding by Fano's algorithm. Input i adds 1 - log2(1 + e^-x) - b_i to a path's metric, where x is its
 * exact LLR signed by the decision, and the bias b_i is the cutoff rate of its bit channel. The biases come from the
 * Gaussian approximation at the Es/N0 that the frame's own LLRs suggest, so the decoder needs no design point.
 * That Es/N0 is never taken so low that the biases add up to less than the number of free inputs. Wrong paths would then
 * gain on average, and the search would end on one.
 *
 * <p>Work is the number of moves forward. At the limit the decoder finishes its path greedily and reports a failure.
 */
public final class FanoDecoder implements Decoder, CountsWork, NamedCounters {
    private static final double BITS_PER_NAT = 1 / StrictMath.log(2);
    private static final int LEVELS_PER_DB = 4;
    private static final int MAX_DB = 30;
    private static final int MOVES_PER_CHARGE = 1 << 20;
    private static final double STEPS_PER_MOVE = 50;

    private final Tree tree;
    private final DoubleFunction<double[]> meanLlrs;
    private final double step;
    private final long limit;
    private final int lowestLevel;
    private final ChannelLlrs channel;
    private final Codewords codewords;
    private final RatioPath path;
    private final double[] @Nullable [] biases = new double[2 * MAX_DB * LEVELS_PER_DB + 1][];
    private final double[] metrics;
    private final boolean[] tookWorse;

    /** For each input on the path, its better value, and what that costs. */
    private final byte[] betterBits;

    private final double[] costs;
    private final WorkLimit workLimit = new WorkLimit();
    private final long[] work = new long[Signal.FRAMES];
    private final Counter updates = new Counter(Counter.UPDATES);

    /** Makes the decoder. {@code meanLlrs} gives each input's mean LLR at an Es/N0, which is a ratio. */
    public FanoDecoder(Constraints code, DoubleFunction<double[]> meanLlrs, double step, long limit) {
        tree = new Tree(code);
        this.meanLlrs = meanLlrs;
        this.step = step;
        this.limit = limit;
        channel = new ChannelLlrs(code, true);
        codewords = new Codewords(code);
        path = new RatioPath(tree);
        betterBits = new byte[code.length];
        costs = new double[code.length];
        metrics = new double[code.length + 1];
        tookWorse = new boolean[code.length + 1];
        lowestLevel = lowestLevel();
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        channel.load(received);
        workLimit.begin(frames);
        for (long left = frames; left != 0; left &= left - 1) {
            Job job = codewords.jobs[Long.numberOfTrailingZeros(left)];
            path.load(channel, job.frame);
            int reached = search(bias(received, job.frame), job.frame);
            for (int input = reached; input < tree.length; input++) {
                reach(input);
                path.decide(input, betterBits[input]);
            }
            path.writeTo(job.codeword);

            job.valid = reached == tree.length && tree.code.passes(job.codeword, 0, 1);
        }
        codewords.writeTo(decisions);
    }

    @Override
    public long work(int frame) {
        return work[frame];
    }

    @Override
    public List<Counter> namedCounters() {
        return List.of(updates);
    }

    /** An LLR of mean m has the mean square m^2 + 2m, and m is 4 Es/N0. */
    private double[] bias(Samples received, int frame) {
        double power = 0;
        for (int row = 0; row < received.length(); row++) {
            double llr = received.get(frame, row);
            power += llr * llr;
        }
        power /= received.length();
        double decibels = 10 * StrictMath.log10((Math.sqrt(1 + power) - 1) / 4);
        int level = (int) Math.round((Math.max(-MAX_DB, Math.min(MAX_DB, decibels)) + MAX_DB) * LEVELS_PER_DB);
        return biasAt(Math.max(level, lowestLevel));
    }

    private double[] biasAt(int level) {
        double[] bias = biases[level];
        if (bias == null) {
            double esN0 = StrictMath.pow(10, ((double) level / LEVELS_PER_DB - MAX_DB) / 10);
            bias = Arrays.stream(meanLlrs.apply(esN0))
                    .map(mean -> 1 - BITS_PER_NAT * ExactMetric.cost(mean / 4))
                    .toArray();
            biases[level] = bias;
        }
        return bias;
    }

    /** Returns the least level at which the biases add up to the number of free inputs. */
    private int lowestLevel() {
        int dataBits = tree.code.freeInputs().length;
        int low = 0;
        int high = biases.length - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (Arrays.stream(biasAt(middle), 0, tree.length).sum() >= dataBits) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Finds the better value of an input, and what it costs. */
    private void reach(int input) {
        double ratio = path.reach(input);
        int better;
        if (!tree.branches(input)) {
            better = path.frozenValue(input);
        } else if (tree.revealed[input].length == 0) {
            better = RatioPath.likelier(ratio);
        } else {
            better = path.cost(input, 1) < path.cost(input, 0) ? 1 : 0;
        }
        betterBits[input] = (byte) better;
        costs[input] = path.cost(input, better);
    }

    /** Returns the number of inputs decided: N, unless the limit was reached. */
    private int search(double[] bias, int frame) {
        double threshold = 0;
        int input = 0;
        long moves = 0;
        long computed = 0;
        reach(0);
        // What was computed up to this input holds for as long as the search retraces its last path.
        int reached = 0;
        tookWorse[0] = false;
        while (input < tree.length && moves < limit) {
            int worse = tookWorse[input] ? 1 : 0;
            int bit = betterBits[input] ^ worse;
            double ahead = metrics[input] + 1 - (worse == 0 ? costs[input] : path.cost(input, bit)) - bias[input];
            if (ahead >= threshold) {
                if (metrics[input] < threshold + step) {
                    // The first visit to this node: raise the threshold as far as it goes.
                    threshold = Math.max(threshold, Math.floor(ahead / step) * step);
                }
                boolean retraces = input < reached && path.decision(input) == bit;
                path.decide(input, bit);
                computed += tree.code.updatesAt(input);
                metrics[++input] = ahead;
                tookWorse[input] = false;
                if ((++moves & (MOVES_PER_CHARGE - 1)) == 0) {
                    workLimit.spend(frame, STEPS_PER_MOVE * MOVES_PER_CHARGE, "take limit=1000000, or a higher SNR");
                }
                if (!retraces && input < tree.length) {
                    reach(input);
                    reached = input;
                }
                continue;
            }
            boolean sibling = false;
            while (!sibling && input > 0 && metrics[input - 1] >= threshold) {
                input--;
                sibling = tree.branches(input) && !tookWorse[input];
            }
            tookWorse[input] = sibling;
            if (!sibling) {
                threshold -= step;
            }
        }
        work[frame] = moves;
        updates.set(frame, computed);
        return input;
    }
}
