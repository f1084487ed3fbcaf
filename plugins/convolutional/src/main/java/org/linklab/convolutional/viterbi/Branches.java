package org.linklab.convolutional.viterbi;

import java.util.LinkedHashMap;
import java.util.Map;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Trellis;

/** A trellis as tables, read backwards: the two branches into state s are those numbered 2s and 2s + 1. */
final class Branches {
    final int states;
    final int steps;
    final int outputsPerStep;
    final Trellis.Termination termination;
    final int[] from;
    final byte[] input;

    /** For each branch, the index of its outputs in {@link #patterns}, which holds each distinct value once. */
    final int[] label;

    final int[] patterns;

    Branches(Trellis trellis) {
        states = trellis.states();
        steps = trellis.steps();
        outputsPerStep = trellis.outputsPerStep();
        termination = trellis.termination();
        from = new int[2 * states];
        input = new byte[from.length];
        label = new int[from.length];
        int[] arrived = new int[states];
        Map<Integer, Integer> labels = new LinkedHashMap<>();
        for (int state = 0; state < states; state++) {
            for (int bit = 0; bit < 2; bit++) {
                int next = trellis.next(state, bit);
                if (arrived[next] == 2) {
                    throw new BadInputException("more than two branches of this code's trellis lead to state " + next
                            + "; this decoder needs exactly two, as a shift register has");
                }
                int branch = 2 * next + arrived[next]++;
                from[branch] = state;
                input[branch] = (byte) bit;
                labels.putIfAbsent(trellis.outputs(state, bit), labels.size());
                label[branch] = labels.getOrDefault(trellis.outputs(state, bit), 0);
            }
        }
        patterns = labels.keySet().stream().mapToInt(Integer::intValue).toArray();
    }
}
