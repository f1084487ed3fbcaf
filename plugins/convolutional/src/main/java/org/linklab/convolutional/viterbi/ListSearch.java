package org.linklab.convolutional.viterbi;

import java.util.Arrays;
import org.linklab.api.Counter;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.Trellis;

/**
 * Serial list Viterbi decoding: takes paths in the order of their metrics, until one is a codeword that passes the CRC.
 *
 * <p>Read backwards, every path is a survivor, or else follows an earlier path up to some step, takes the losing branch
 * there, and then follows survivors. The queue holds only the next such detour of each path, so the memory is nine
 * words for each path that was taken.
 */
final class ListSearch implements Search {
    private static final int FIRST_CAPACITY = 256;
    private static final int NONE = -1;

    /** The fields of a path. Before step LEAVES it follows survivors, from state STATE. */
    private static final int PARENT = 0;

    private static final int LEAVES = 1;
    private static final int STATE = 2;
    private static final int SYNDROME = 3;
    private static final int END = 4;
    private static final int METRIC = 5;
    private static final int NEXT_DETOUR = 6;
    private static final int FIELDS = 7;

    private final Branches trellis;
    private final int limit;
    private final Counter taken;

    /** What an input of 1 in each step adds to the CRC's remainder. */
    private final int[] remainders;

    /** An entry is a metric, and then an end state, or the number of states plus the path whose detour it is. */
    private final LongHeap queue = new LongHeap();

    private int[] paths = new int[FIRST_CAPACITY * FIELDS];

    /** Of the path that was followed last, by step: the losing branch, how much it lost by, and the later remainder. */
    private final int[] losers;

    private final float[] margins;
    private final int[] syndromes;
    private boolean codeword;

    ListSearch(Branches trellis, Crc crc, int checkedBits, int limit, Counter taken) {
        this.trellis = trellis;
        this.limit = limit;
        this.taken = taken;
        remainders = new int[trellis.steps];
        long power = 1;
        for (int step = checkedBits - 1; step >= 0; step--) {
            power = Math.min(power, power ^ crc.polynomial());
            remainders[step] = (int) power;
            power <<= 1;
        }
        losers = new int[trellis.steps];
        margins = new float[trellis.steps];
        syndromes = new int[trellis.steps];
    }

    @Override
    public Outcome after(int pass, Survivors survivors, int lane, int frame, byte[] inputs) {
        queue.clear();
        queue.add(key(survivors.end(survivors.bestEnd(lane), lane), survivors.bestEnd(lane)));
        for (int path = 0; path < limit && !queue.isEmpty(); path++) {
            take(queue.removeLeast(), path, survivors, lane, inputs);
            taken.add(frame, 1);
            follow(path, survivors, lane, inputs);
            if (codeword) {
                spell(path, survivors, lane, inputs);
                return Outcome.FOUND;
            }
            offerDetour(path, NONE);
            // Most frames end with the first path, so the other end states join only now.
            for (int state = 0; path == 0 && state < survivors.ends(); state++) {
                if (state != paths[END] && survivors.end(state, lane) < Float.POSITIVE_INFINITY) {
                    queue.add(key(survivors.end(state, lane), state));
                }
            }
        }
        spell(0, survivors, lane, inputs);
        return Outcome.FAILED;
    }

    private static long key(float size, int number) {
        return (long) Float.floatToRawIntBits(size) << Integer.SIZE | number;
    }

    /** Makes a path from an entry of the queue. */
    private void take(long entry, int path, Survivors survivors, int lane, byte[] inputs) {
        if (path * FIELDS == paths.length) {
            paths = Arrays.copyOf(paths, Math.min(limit, 2 * path) * FIELDS);
        }
        int at = path * FIELDS;
        int parent = Math.max(NONE, (int) entry - trellis.states);
        paths[at + PARENT] = parent;
        paths[at + METRIC] = (int) (entry >>> Integer.SIZE);
        if (parent == NONE) {
            paths[at + LEAVES] = trellis.steps;
            paths[at + STATE] = (int) entry;
            paths[at + SYNDROME] = 0;
            paths[at + END] = (int) entry;
            return;
        }
        int step = paths[parent * FIELDS + NEXT_DETOUR];
        follow(parent, survivors, lane, inputs);
        paths[at + LEAVES] = step;
        paths[at + STATE] = trellis.from[losers[step]];
        paths[at + SYNDROME] = syndromes[step] ^ (remainders[step] & -trellis.input[losers[step]]);
        paths[at + END] = paths[parent * FIELDS + END];
        offerDetour(parent, step);
    }

    /** Walks the part of a path that follows survivors, and notes whether the whole is a codeword. */
    private void follow(int path, Survivors survivors, int lane, byte[] inputs) {
        int at = path * FIELDS;
        int state = paths[at + STATE];
        int syndrome = paths[at + SYNDROME];
        for (int step = paths[at + LEAVES] - 1; step >= 0; step--) {
            float lead = survivors.through(step, 2 * state + 1, lane) - survivors.through(step, 2 * state, lane);
            int branch = 2 * state + (Float.floatToRawIntBits(lead) >>> 31);
            losers[step] = branch ^ 1;
            margins[step] = Math.abs(lead);
            syndromes[step] = syndrome;
            inputs[step] = trellis.input[branch];
            syndrome ^= remainders[step] & -trellis.input[branch];
            state = trellis.from[branch];
        }
        codeword =
                syndrome == 0 && (trellis.termination != Trellis.Termination.TAIL_BITING || state == paths[at + END]);
    }

    /** Queues the cheapest detour of the path that was followed last, of those that come after a given one. */
    private void offerDetour(int path, int last) {
        long floor = last == NONE ? -1 : key(margins[last], last);
        long none = key(Float.POSITIVE_INFINITY, 0);
        long next = none;
        for (int step = 0; step < paths[path * FIELDS + LEAVES]; step++) {
            long detour = key(margins[step], step);
            next = detour > floor && detour < next ? detour : next;
        }
        if (next != none) {
            paths[path * FIELDS + NEXT_DETOUR] = (int) next;
            queue.add(key(
                    Float.intBitsToFloat(paths[path * FIELDS + METRIC]) + margins[(int) next], trellis.states + path));
        }
    }

    /** Writes all the inputs of a path. */
    private void spell(int path, Survivors survivors, int lane, byte[] inputs) {
        int parent = paths[path * FIELDS + PARENT];
        if (parent != NONE) {
            spell(parent, survivors, lane, inputs);
            int step = paths[path * FIELDS + LEAVES];
            inputs[step] = trellis.input[losers[step]];
        }
        follow(path, survivors, lane, inputs);
    }
}
