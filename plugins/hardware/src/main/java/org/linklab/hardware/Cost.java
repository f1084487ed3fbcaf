package org.linklab.hardware;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linklab.polar.PolarStructure;

/** The time steps and the operations of a frame, which do not depend on its LLRs. docs/hardware.md has the rules. */
final class Cost {
    private final PolarStructure code;
    private final Circuit circuit;
    private long paths = 1;
    private long steps;
    private long additions;
    private long comparisons;
    private long xors;

    private Cost(PolarStructure code, Circuit circuit) {
        this.code = code;
        this.circuit = circuit;
    }

    /** Returns the value of each counter. */
    static Map<String, Long> of(PolarStructure code, Circuit circuit) {
        Cost cost = new Cost(code, circuit);
        cost.visit(0, code.matching().length());
        return new TreeMap<>(Map.of(
                "steps", cost.steps, "additions", cost.additions, "comparisons", cost.comparisons, "xors", cost.xors));
    }

    private void visit(int first, int length) {
        Node kind = Node.of(code, circuit.nodes(), first, length);
        if (kind == Node.SPLIT) {
            int half = length / 2;
            steps += 2L * ((half - 1) / circuit.elements() + 1);
            comparisons += paths * half;
            visit(first, half);
            additions += paths * half;
            visit(first + half, half);
            xors += paths * half;
            return;
        }
        xors += paths
                * IntStream.range(first, first + length)
                        .map(input -> code.parents(input).length)
                        .sum();
        if (circuit.list() == 1) {
            visitWithoutList(kind, length);
        } else if (kind == Node.RATE_0 || kind == Node.REPETITION) {
            steps += (length > 1 ? 1 : 0) + (kind == Node.REPETITION ? 1 : 0);
            additions += paths * length;
            if (kind == Node.REPETITION) {
                split();
            }
        } else {
            visitBySigns(kind, length);
        }
    }

    private void visitWithoutList(Node kind, int length) {
        steps += length > 1 && (kind == Node.REPETITION || kind == Node.PARITY) ? 1 : 0;
        additions += kind == Node.REPETITION ? length - 1 : 0;
        comparisons += kind == Node.PARITY ? length - 1 : 0;
        xors += kind == Node.PARITY ? length - 1 : 0;
    }

    private void visitBySigns(Node kind, int length) {
        int checked = kind == Node.PARITY ? 1 : 0;
        int splits = circuit.splits(kind, length);
        steps += splits + 2L * checked;
        comparisons += paths
                * IntStream.range(0, splits + checked)
                        .map(rank -> length - 1 - rank)
                        .sum();
        xors += paths * checked * (length - 1);
        additions += paths * checked;
        for (int i = 0; i < splits; i++) {
            additions += paths * (1 + checked);
            split();
        }
    }

    /** A full sorter compares every pair of candidates. */
    private void split() {
        comparisons += 2 * paths > circuit.list() ? paths * (2 * paths - 1) : 0;
        paths = Math.min(circuit.list(), 2 * paths);
    }
}
