package org.linklab.polar.engine.ml;

import org.linklab.polar.PolarTransform;
import org.linklab.polar.engine.Arithmetic;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.SinglePath;
import org.linklab.polar.engine.Tree;

/**
 * Exact ML by a depth-first search, in floating point. A path's min-sum metric never exceeds that of any word below it, so a path that is
 * no better than the best word so far can be left. Trying 0 before 1 gives the first of equally good words.
 */
final class TreeSearch {
    private final Tree tree;
    private final SinglePath path;
    private final double[] metrics;
    private final long[] inputs;

    /** The free inputs on the current path at which 1 is still to be tried. */
    private final int[] untried;

    /** The steps that the last run took. */
    long taken;

    TreeSearch(Tree tree) {
        this.tree = tree;
        path = new MinSumPath(tree);
        inputs = new long[tree.length];
        metrics = new double[tree.length + 1];
        untried = new int[tree.length];
    }

    /** Returns the metric of a codeword, rounded as the search will round it. */
    private double metricOf(int[] codeword) {
        for (int i = 0; i < tree.length; i++) {
            inputs[i] = (codeword[i >>> 5] >>> i) & 1L;
        }
        PolarTransform.apply(inputs, tree.length);
        double metric = 0;
        for (int input = 0; input < tree.length; input++) {
            path.reach(input);
            metric += path.cost(input, (int) inputs[input]);
            path.decide(input, (int) inputs[input]);
        }
        return metric;
    }

    /** Finds the best word, given a good one in the job. Returns false if that takes too many steps. */
    boolean run(ChannelLlrs channel, Job job, long steps) {
        taken = 0;
        if (steps < tree.length) {
            return false;
        }
        path.load(channel, job.frame);
        double bound = Math.nextUp(metricOf(job.codeword));
        int pending = 0;
        int input = 0;
        boolean retry = false;
        for (; taken < steps; taken++) {
            int bit = retry ? 1 : 0;
            if (!retry) {
                path.reach(input);
                if (!tree.code.isFree(input)) {
                    bit = path.frozenValue(input);
                } else if (metrics[input] + path.cost(input, 1) < bound) {
                    untried[pending++] = input;
                }
            }
            double metric = metrics[input] + path.cost(input, bit);
            if (metric < bound) {
                path.decide(input, bit);
                metrics[++input] = metric;
                if (input == tree.length) {
                    bound = metric;
                    path.writeTo(job.codeword);
                    job.valid = true;
                }
            }
            retry = metric >= bound;
            if (retry) {
                if (pending == 0) {
                    return true;
                }
                input = untried[--pending];
            }
        }
        return false;
    }

    private static final class MinSumPath extends SinglePath {
        MinSumPath(Tree tree) {
            super(tree);
        }

        @Override
        protected double ofLlr(float llr) {
            return Arithmetic.MIN_SUM.finite(llr);
        }

        @Override
        protected double checkNode(double a, double b) {
            return Arithmetic.MIN_SUM.checkNode(a, b);
        }

        @Override
        protected double bitNode(double a, double b, int bit) {
            return b + (1 - 2 * bit) * a;
        }

        @Override
        protected double charge(double llr, int bit) {
            return Arithmetic.MIN_SUM.cost((1 - 2 * bit) * llr);
        }
    }
}
