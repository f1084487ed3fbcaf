package org.linklab.polar.engine.list;

import java.util.Arrays;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.ExactMetric;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/** The engine behind {@link org.linklab.polar.SteeredList}: a list in floating point that notes what it does. */
public final class SteeredPaths {
    private final PathList list;
    private final ChannelLlrs channel;
    private final Samples block;
    private final Job job;
    private final FinalPaths result;
    private final int size;
    private final boolean[] flipped;
    private final boolean[] survives;
    private final double[] decisionLlrs;
    private final double[] kept;
    private final double[] dropped;

    public SteeredPaths(Constraints code, int size, boolean exact) {
        ListPass.requireRoom(code.length, size);
        this.size = size;
        list = new PathList(new Tree(code), size, false);
        list.steering = this::select;
        channel = new ChannelLlrs(code, exact);
        block = new Samples(SignalKind.LLR, code.matching.sent() + code.extraBits);
        job = new Job(code);
        job.limit = Double.POSITIVE_INFINITY;
        result = new FinalPaths(code, size);
        flipped = new boolean[code.length];
        survives = new boolean[2 * size];
        decisionLlrs = new double[code.length];
        kept = new double[code.length];
        dropped = new double[code.length];
        Arrays.fill(kept, Double.POSITIVE_INFINITY);
        Arrays.fill(dropped, Double.POSITIVE_INFINITY);
    }

    public void load(float[] llrs) {
        block.write(0, llrs);
        channel.load(block);
    }

    public FinalPaths run(int[] flips) {
        Arrays.fill(flipped, false);
        for (int input : flips) {
            flipped[input] = true;
        }
        list.run(channel, job, result);
        return result;
    }

    private int select(int input, int paths, PathLlrs llrs, double[] metrics, Survivors survivors) {
        int best = 0;
        for (int path = 1; path < paths; path++) {
            best = metrics[path] < metrics[best] ? path : best;
        }
        decisionLlrs[input] = llrs.get(0, 0, best);
        int count = survivors.select(paths, Double.POSITIVE_INFINITY);
        boolean flip = flipped[input] && 2 * paths > size;
        Arrays.fill(survives, 0, 2 * paths, flip);
        for (int i = 0; i < count; i++) {
            survives[survivors.chosen[i]] = !flip;
        }
        kept[input] = Double.POSITIVE_INFINITY;
        dropped[input] = Double.POSITIVE_INFINITY;
        count = 0;
        for (int child = 0; child < 2 * paths; child++) {
            double[] sums = survives[child] ? kept : dropped;
            sums[input] = together(sums[input], survivors.candidates[child]);
            if (survives[child]) {
                survivors.chosen[count++] = child;
            }
        }
        return count;
    }

    /** Returns -ln(e^-a + e^-b). */
    private static double together(double a, double b) {
        return a == Double.POSITIVE_INFINITY ? b : Math.min(a, b) - ExactMetric.cost(Math.abs(a - b));
    }

    public double decisionLlr(int input) {
        return decisionLlrs[input];
    }

    public double kept(int input) {
        return kept[input];
    }

    public double dropped(int input) {
        return dropped[input];
    }
}
