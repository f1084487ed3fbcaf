package org.linklab.hardware;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.polar.PolarStructure;

/**
 * Does what {@link PlainSearch} does, without copying LLRs. A node leaves, for each surviving path, the place that it had
 * when the node began, and its parent reads through that map. Arrays are by path, and then by position in the node.
 */
final class FastSearch implements Search {
    private final Circuit circuit;
    private final int levels;

    /** By node, counted from the root at 1. */
    private final Node[] kinds;

    /** For each frozen input, its constant, and a mask of its parents; empty if it has none. */
    private final byte[] constants;

    private final long[][] parents;

    /** By level: the LLRs of the node under way, its codewords and origins once it is done, and those of its left child. */
    private final int[][] llrs;

    private final byte[][] words;
    private final byte[][] leftWords;
    private final int[][] origins;
    private final int[][] leftOrigins;

    private final int inputWords;
    private long[] inputs;
    private long[] spareInputs;
    private final byte[] spareWords;
    private final byte[] scratch;
    private final int[] spareOrigins;

    /** For each path at the start of a node, its weakest positions, {@code list} of them. */
    private final int[] weakest;

    private final int[] metrics;

    /** The metrics of each path's two children, and then the candidates that survive. */
    private final int[] candidates;

    private final int[] sorted;
    private final int[] survivors;
    private int paths;

    FastSearch(PolarStructure code, Circuit circuit) {
        this.circuit = circuit;
        int length = code.matching().length();
        int list = circuit.list();
        levels = Integer.numberOfTrailingZeros(length);
        kinds = new Node[2 * length];
        Arrays.setAll(kinds, node -> {
            int size = length / Integer.highestOneBit(Math.max(1, node));
            return Node.of(code, circuit.nodes(), node * size % length, size);
        });
        constants = new byte[length];
        parents = new long[length][];
        for (int i = 0; i < length; i++) {
            constants[i] = (byte) (code.isFree(i) ? 0 : code.constant(i));
            parents[i] = Arrays.stream(code.parents(i))
                    .collect(BitSet::new, BitSet::set, BitSet::or)
                    .toLongArray();
        }
        llrs = IntStream.rangeClosed(0, levels)
                .mapToObj(level -> new int[list << level])
                .toArray(int[][]::new);
        words = IntStream.rangeClosed(0, levels)
                .mapToObj(level -> new byte[list << level])
                .toArray(byte[][]::new);
        leftWords = Arrays.stream(words).map(byte[]::clone).toArray(byte[][]::new);
        origins = new int[levels + 1][list];
        leftOrigins = new int[levels + 1][list];
        inputWords = (length + Long.SIZE - 1) / Long.SIZE;
        inputs = new long[list * inputWords];
        spareInputs = inputs.clone();
        spareWords = new byte[list * length];
        scratch = new byte[length];
        spareOrigins = new int[list];
        weakest = new int[list * list];
        metrics = new int[list];
        candidates = new int[2 * list];
        sorted = new int[2 * list];
        survivors = new int[list];
    }

    @Override
    public List<BitSet> run(int[] channel) {
        paths = 1;
        metrics[0] = 0;
        Arrays.fill(inputs, 0);
        System.arraycopy(channel, 0, llrs[levels], 0, channel.length);
        decode(levels, 0);
        return IntStream.range(0, paths)
                .boxed()
                .sorted(Comparator.comparingInt(path -> metrics[path]))
                .map(path -> BitSet.valueOf(LongBuffer.wrap(inputs, path * inputWords, inputWords)))
                .toList();
    }

    private void decode(int level, int first) {
        Node kind = kinds[((1 << levels) + first) >>> level];
        if (kind == Node.SPLIT) {
            decodeHalves(level, first);
            return;
        }
        for (int path = 0; path < paths; path++) {
            origins[level][path] = path;
        }
        if (kind == Node.RATE_0 || kind == Node.REPETITION) {
            decodeGiven(kind, level, first);
        } else {
            decodeBySigns(kind, level, first);
        }
        if (kind != Node.RATE_0) {
            recordInputs(level, first);
        }
    }

    private void decodeHalves(int level, int first) {
        int half = 1 << (level - 1);
        int[] parent = llrs[level];
        int[] child = llrs[level - 1];
        for (int path = 0; path < paths; path++) {
            for (int i = 0, at = path << level; i < half; i++, at++) {
                child[path * half + i] = Circuit.f(parent[at], parent[at + half]);
            }
        }
        decode(level - 1, first);
        byte[] left = leftWords[level - 1];
        int[] leftOrigin = leftOrigins[level - 1];
        System.arraycopy(words[level - 1], 0, left, 0, paths * half);
        System.arraycopy(origins[level - 1], 0, leftOrigin, 0, paths);
        int limit = circuit.internal().limit();
        for (int path = 0; path < paths; path++) {
            for (int to = path * half, at = leftOrigin[path] << level; to < (path + 1) * half; to++, at++) {
                child[to] = Math.max(-limit, Math.min(limit, parent[at + half] + (1 - 2 * left[to]) * parent[at]));
            }
        }
        decode(level - 1, first + half);
        byte[] right = words[level - 1];
        for (int path = 0; path < paths; path++) {
            int middle = origins[level - 1][path];
            origins[level][path] = leftOrigin[middle];
            for (int i = 0, to = path << level; i < half; i++, to++) {
                words[level][to] = (byte) (left[middle * half + i] ^ right[path * half + i]);
                words[level][to + half] = right[path * half + i];
            }
        }
    }

    private int frozenValue(int path, int input) {
        long sum = constants[input];
        for (int w = 0; w < parents[input].length; w++) {
            sum ^= parents[input][w] & inputs[path * inputWords + w];
        }
        return Long.bitCount(sum) & 1;
    }

    private void decodeGiven(Node kind, int level, int first) {
        int length = 1 << level;
        byte[] word = words[level];
        for (int path = 0; path < paths; path++) {
            int start = path << level;
            for (int i = 0; i < length; i++) {
                word[start + i] = (byte) frozenValue(path, first + i);
            }
            transform(word, start, length);
            long against = 0;
            long with = 0;
            for (int at = start; at < start + length; at++) {
                int agreement = (1 - 2 * word[at]) * llrs[level][at];
                against += Math.max(0, -agreement);
                with += Math.max(0, agreement);
            }
            candidates[2 * path + 1] = circuit.pay(metrics[path], with);
            metrics[path] = circuit.pay(metrics[path], against);
        }
        if (kind == Node.RATE_0) {
            normalise();
            return;
        }
        choose(level);
        for (int at = 0; at < paths << level; at++) {
            word[at] ^= (byte) (survivors[at >>> level] & 1);
        }
    }

    private void decodeBySigns(Node kind, int level, int first) {
        int checked = kind == Node.PARITY ? 1 : 0;
        int ranks = circuit.splits(kind, 1 << level) + checked;
        byte[] word = words[level];
        for (int path = 0; path < paths; path++) {
            int parity = frozenValue(path, first);
            for (int at = path << level; at < (path + 1) << level; at++) {
                word[at] = (byte) (llrs[level][at] >>> 31);
                parity ^= word[at];
            }
            rank(level, path, ranks);
            if ((parity & checked) == 1) {
                metrics[path] = circuit.pay(metrics[path], flipCost(level, path, 0));
                flip(level, path, 0);
            }
        }
        normalise();
        for (int rank = checked; rank < ranks; rank++) {
            for (int path = 0; path < paths; path++) {
                candidates[2 * path + 1] =
                        circuit.pay(metrics[path], flipCost(level, path, rank) + checked * flipCost(level, path, 0));
            }
            choose(level);
            for (int path = 0; path < paths; path++) {
                if ((survivors[path] & 1) == 1) {
                    flip(level, path, rank);
                    if (checked == 1) {
                        flip(level, path, 0);
                    }
                }
            }
        }
    }

    /** Finds some of a path's weakest positions, by insertion. */
    private void rank(int level, int path, int ranks) {
        int start = path << level;
        int base = path * circuit.list();
        for (int i = 0; i < 1 << level && ranks > 0; i++) {
            int place = Math.min(i, ranks);
            for (;
                    place > 0
                            && Math.abs(llrs[level][start + weakest[base + place - 1]])
                                    > Math.abs(llrs[level][start + i]);
                    place--) {
                if (place < ranks) {
                    weakest[base + place] = weakest[base + place - 1];
                }
            }
            if (place < ranks) {
                weakest[base + place] = i;
            }
        }
    }

    private long flipCost(int level, int path, int rank) {
        int origin = origins[level][path];
        int position = weakest[origin * circuit.list() + rank];
        return (1L - 2 * words[level][(path << level) + position]) * llrs[level][(origin << level) + position];
    }

    private void flip(int level, int path, int rank) {
        words[level][(path << level) + weakest[origins[level][path] * circuit.list() + rank]] ^= 1;
    }

    /** Chooses among the paths as they are and their second children, whose metrics are in place, and moves the survivors. */
    private void choose(int level) {
        int count = 2 * paths;
        for (int path = 0; path < paths; path++) {
            candidates[2 * path] = metrics[path];
        }
        System.arraycopy(candidates, 0, sorted, 0, count);
        Arrays.sort(sorted, 0, count);
        int kept = Math.min(count, circuit.list());
        int cut = sorted[kept - 1];
        int atTheCut = 0;
        while (atTheCut < kept && sorted[kept - 1 - atTheCut] == cut) {
            atTheCut++;
        }
        boolean moved = false;
        paths = 0;
        for (int candidate = 0; candidate < count; candidate++) {
            if (candidates[candidate] < cut || (candidates[candidate] == cut && atTheCut-- > 0)) {
                moved |= candidate / 2 != paths;
                metrics[paths] = candidates[candidate];
                survivors[paths++] = candidate;
            }
        }
        if (moved) {
            move(level);
        }
        normalise();
    }

    private void move(int level) {
        for (int path = 0; path < paths; path++) {
            int parent = survivors[path] / 2;
            spareOrigins[path] = origins[level][parent];
            System.arraycopy(words[level], parent << level, spareWords, path << level, 1 << level);
            System.arraycopy(inputs, parent * inputWords, spareInputs, path * inputWords, inputWords);
        }
        System.arraycopy(spareOrigins, 0, origins[level], 0, paths);
        System.arraycopy(spareWords, 0, words[level], 0, paths << level);
        long[] old = inputs;
        inputs = spareInputs;
        spareInputs = old;
    }

    private void normalise() {
        int least = circuit.normalises() ? metrics[0] : 0;
        for (int path = 1; path < paths; path++) {
            least = Math.min(least, metrics[path]);
        }
        for (int path = 0; path < paths; path++) {
            metrics[path] -= least;
        }
    }

    /** Frozen inputs of a Rate-0 node are not recorded, since only free ones are read. */
    private void recordInputs(int level, int first) {
        for (int path = 0; path < paths; path++) {
            System.arraycopy(words[level], path << level, scratch, 0, 1 << level);
            transform(scratch, 0, 1 << level);
            for (int i = 0; i < 1 << level; i++) {
                inputs[path * inputWords + ((first + i) >>> 6)] |= (long) scratch[i] << (first + i);
            }
        }
    }

    private static void transform(byte[] bits, int start, int length) {
        for (int span = 1; span < length; span *= 2) {
            for (int high = span; high < length; high = (high + 1) | span) {
                bits[start + high - span] ^= bits[start + high];
            }
        }
    }
}
