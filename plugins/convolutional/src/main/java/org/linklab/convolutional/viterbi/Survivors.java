package org.linklab.convolutional.viterbi;

import java.util.Arrays;
import org.linklab.api.coding.Trellis;
import org.linklab.lanes.MotherLlrs;

/**
 * Passes of the Viterbi algorithm over a few frames, one per lane. A path's metric is the sum of |LLR| over the bits in
 * which it differs from the hard decisions, in single precision. No term is negative, so a good path's metric is
 * precise however large the other LLRs are. Of two equal paths into a state, the one on the lower branch survives.
 */
class Survivors {
    /** What a pass keeps besides its decisions and its first and last metrics. */
    enum Keeps {
        NO_MORE,
        /** The state in which each survivor started. */
        ORIGINS,
        /** The metrics of every step. */
        METRICS
    }

    /** An infinite LLR costs this, so that only a path from a forbidden state has an infinite metric. */
    private static final float GREATEST_COST = 1e30f;

    final Branches trellis;
    final int lanes;

    /** By step, label and lane. */
    final float[] costs;

    /** By level, state and lane. */
    final float[] metrics;

    final int[] origins;

    /** By step, group of 32 states and lane: a bit for each state, which says which branch survives. */
    final int[] decisions;

    final int groups;
    private final Keeps keeps;

    Survivors(Branches trellis, Keeps keeps, int lanes) {
        this.trellis = trellis;
        this.keeps = keeps;
        this.lanes = lanes;
        groups = (trellis.states + Integer.SIZE - 1) / Integer.SIZE;
        costs = new float[trellis.steps * trellis.patterns.length * lanes];
        metrics = new float[(keeps == Keeps.METRICS ? trellis.steps + 1 : 3) * trellis.states * lanes];
        origins = new int[keeps == Keeps.ORIGINS ? metrics.length : 0];
        Arrays.setAll(origins, at -> at / lanes);
        decisions = new int[trellis.steps * groups * lanes];
    }

    /** Returns about how many bytes a lane takes. */
    static long bytesPerLane(Branches trellis, Keeps keeps) {
        long perStep = (long) trellis.patterns.length
                + (keeps == Keeps.METRICS ? trellis.states : 0)
                + trellis.states / Integer.SIZE;
        return Float.BYTES * (perStep * trellis.steps + 7L * trellis.states);
    }

    /** Puts a frame into a lane. */
    final void load(MotherLlrs llrs, int frame, int lane) {
        int[] patterns = trellis.patterns;
        for (int step = 0; step < trellis.steps; step++) {
            int first = step * patterns.length * lanes + lane;
            for (int j = 0; j < trellis.outputsPerStep; j++) {
                int bits = Float.floatToRawIntBits(llrs.get(frame, step * trellis.outputsPerStep + j));
                int size = Math.min(bits & Integer.MAX_VALUE, Float.floatToRawIntBits(GREATEST_COST));
                for (int label = 0; label < patterns.length; label++) {
                    float cost = Float.intBitsToFloat(size & ((bits ^ (patterns[label] >> j << 31)) >> 31));
                    costs[first + label * lanes] = j == 0 ? cost : costs[first + label * lanes] + cost;
                }
            }
        }
    }

    /** Lets the next pass start wherever the termination allows. */
    final void startFreely(int lane) {
        boolean anywhere = trellis.termination == Trellis.Termination.TAIL_BITING;
        for (int state = 0; state < trellis.states; state++) {
            setStart(state, lane, anywhere || state == 0 ? 0 : Float.POSITIVE_INFINITY);
        }
    }

    final void setStart(int state, int lane, float metric) {
        metrics[state * lanes + lane] = metric;
    }

    final float start(int state, int lane) {
        return metrics[state * lanes + lane];
    }

    final float end(int state, int lane) {
        return metrics[level(trellis.steps) + state * lanes + lane];
    }

    final int origin(int state, int lane) {
        return origins[level(trellis.steps) + state * lanes + lane];
    }

    /** Returns the allowed end state of least metric. */
    final int bestEnd(int lane) {
        int best = 0;
        for (int state = 1; state < ends(); state++) {
            best = end(state, lane) < end(best, lane) ? state : best;
        }
        return best;
    }

    /** Returns the number of states, counted from 0, in which a path may end. */
    final int ends() {
        return trellis.termination == Trellis.Termination.ZERO ? 1 : trellis.states;
    }

    /** Returns the metric of the best path that takes a branch in a step. It needs {@link Keeps#METRICS}. */
    final float through(int step, int branch, int lane) {
        return metrics[(step * trellis.states + trellis.from[branch]) * lanes + lane]
                + costs[(step * trellis.patterns.length + trellis.label[branch]) * lanes + lane];
    }

    /** Writes the inputs of the survivor that ends in a state, and returns the state in which it started. */
    final int trace(int end, int lane, byte[] inputs) {
        int state = end;
        for (int step = trellis.steps - 1; step >= 0; step--) {
            int branch = 2 * state + ((decisions[(step * groups + (state >> 5)) * lanes + lane] >> state) & 1);
            inputs[step] = trellis.input[branch];
            state = trellis.from[branch];
        }
        return state;
    }

    /** Returns where the metrics before a step are. Unless all are kept, two levels take turns after the first. */
    private int level(int step) {
        return (keeps == Keeps.METRICS || step == 0 ? step : 1 + step % 2) * trellis.states * lanes;
    }

    final void pass() {
        for (int step = 0; step < trellis.steps; step++) {
            for (int group = 0; group < groups; group++) {
                int first = group * Integer.SIZE;
                int end = Math.min(trellis.states, first + Integer.SIZE);
                int decided = (step * groups + group) * lanes;
                select(first, end, level(step), level(step + 1), step * trellis.patterns.length * lanes, decided);
                if (keeps == Keeps.ORIGINS) {
                    inherit(first, end, level(step), level(step + 1), decided);
                }
            }
        }
    }

    /** Adds, compares and selects for some states. The other arguments say where this step lies in the arrays. */
    void select(int first, int end, int before, int after, int costed, int decided) {
        int choices = 0;
        for (int state = end - 1; state >= first; state--) {
            int low = Float.floatToRawIntBits(
                    metrics[before + trellis.from[2 * state]] + costs[costed + trellis.label[2 * state]]);
            int high = Float.floatToRawIntBits(
                    metrics[before + trellis.from[2 * state + 1]] + costs[costed + trellis.label[2 * state + 1]]);
            // Floats that are not negative have the order of their bits, and this way takes no jump.
            metrics[after + state] = Float.intBitsToFloat(Math.min(low, high));
            choices = choices << 1 | (high - low) >>> 31;
        }
        decisions[decided] = choices;
    }

    void inherit(int first, int end, int before, int after, int decided) {
        for (int state = first; state < end; state++) {
            origins[after + state] = origins[before + trellis.from[2 * state + ((decisions[decided] >> state) & 1)]];
        }
    }
}
