package org.linklab.hardware;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linklab.polar.PolarStructure;

/** The specification of the circuit. Each path owns copies of all that it knows. {@link FastSearch} is the twin. */
final class PlainSearch implements Search {
    private final PolarStructure code;
    private final Circuit circuit;
    private List<Path> paths = List.of();

    private static final class Path {
        /** By the length of a node on the way to the current one: its LLRs. */
        final Map<Integer, int[]> llrs = new HashMap<>();

        /** The codeword of each finished node, in the place of its inputs. */
        final BitSet word = new BitSet();

        final BitSet inputs = new BitSet();
        int metric;

        Path copy() {
            Path copy = new Path();
            copy.llrs.putAll(llrs);
            copy.word.or(word);
            copy.inputs.or(inputs);
            copy.metric = metric;
            return copy;
        }

        int[] llrs(int length) {
            return Objects.requireNonNull(llrs.get(length));
        }
    }

    PlainSearch(PolarStructure code, Circuit circuit) {
        this.code = code;
        this.circuit = circuit;
    }

    @Override
    public List<BitSet> run(int[] llrs) {
        paths = List.of(new Path());
        paths.get(0).llrs.put(llrs.length, llrs);
        decode(0, llrs.length);
        return paths.stream()
                .sorted(Comparator.comparingInt(path -> path.metric))
                .map(path -> path.inputs)
                .toList();
    }

    private void decode(int first, int length) {
        Node kind = Node.of(code, circuit.nodes(), first, length);
        if (kind == Node.SPLIT) {
            decodeHalves(first, length / 2);
            return;
        }
        if (kind == Node.RATE_0 || kind == Node.REPETITION) {
            choose(path -> IntStream.range(0, kind == Node.RATE_0 ? 1 : 2)
                    .mapToObj(last -> take(path, first, length, givenWord(path, first, length, last)))
                    .toList());
        } else {
            decodeBySigns(kind, first, length);
        }
        paths.forEach(path -> path.inputs.or(shifted(transform(path.word.get(first, first + length), length), first)));
    }

    private void decodeHalves(int first, int half) {
        for (Path path : paths) {
            int[] llrs = path.llrs(2 * half);
            path.llrs.put(
                    half,
                    IntStream.range(0, half)
                            .map(i -> Circuit.f(llrs[i], llrs[half + i]))
                            .toArray());
        }
        decode(first, half);
        for (Path path : paths) {
            int[] llrs = path.llrs(2 * half);
            path.llrs.put(
                    half,
                    IntStream.range(0, half)
                            .map(i -> circuit.g(llrs[i], llrs[half + i], path.word.get(first + i) ? 1 : 0))
                            .toArray());
        }
        decode(first + half, half);
        paths.forEach(path -> path.word.xor(shifted(path.word.get(first + half, first + 2 * half), first)));
    }

    private boolean frozenValue(Path path, int input) {
        return (code.constant(input)
                                + Arrays.stream(code.parents(input))
                                        .filter(path.inputs::get)
                                        .count())
                        % 2
                == 1;
    }

    /** Returns a node's codeword if its only free input, where it has one, has a value. */
    private BitSet givenWord(Path path, int first, int length, int last) {
        BitSet inputs = new BitSet();
        IntStream.range(0, length)
                .forEach(i -> inputs.set(i, code.isFree(first + i) ? last == 1 : frozenValue(path, first + i)));
        return transform(inputs, length);
    }

    /** Returns a copy of a path that has taken a codeword, and paid for each bit that contradicts its LLR. */
    private Path take(Path parent, int first, int length, BitSet word) {
        int[] llrs = parent.llrs(length);
        Path path = parent.copy();
        path.word.or(shifted(word, first));
        path.metric = circuit.pay(
                path.metric,
                IntStream.range(0, length)
                        .filter(i -> word.get(i) != (llrs[i] < 0))
                        .mapToLong(i -> Math.abs(llrs[i]))
                        .sum());
        return path;
    }

    /** Each path starts from its signs, and may then flip one position after the other. The weakest keeps a parity node's parity. */
    private void decodeBySigns(Node kind, int first, int length) {
        boolean checked = kind == Node.PARITY;
        choose(path -> {
            BitSet signs = new BitSet();
            IntStream.range(0, length).forEach(i -> signs.set(i, path.llrs(length)[i] < 0));
            if (checked && (signs.cardinality() % 2 == 1) != frozenValue(path, first)) {
                signs.flip(weakest(path, length, 0));
            }
            return List.of(take(path, first, length, signs));
        });
        for (int split = 0; split < circuit.splits(kind, length); split++) {
            int rank = checked ? split + 1 : split;
            choose(path -> {
                Path flipped = path.copy();
                long cost = flip(flipped, first, length, rank) + (checked ? flip(flipped, first, length, 0) : 0);
                flipped.metric = circuit.pay(path.metric, cost);
                return List.of(path, flipped);
            });
        }
    }

    /** Flips the position of some rank, and returns by how much that raises the cost. */
    private static long flip(Path path, int first, int length, int rank) {
        int position = weakest(path, length, rank);
        path.word.flip(first + position);
        return path.word.get(first + position) ? path.llrs(length)[position] : -path.llrs(length)[position];
    }

    /** Of equal LLRs, the lower position counts as the weaker. */
    private static int weakest(Path path, int length, int rank) {
        return IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.abs(path.llrs(length)[i])))
                .toList()
                .get(rank);
    }

    /** Keeps the candidates of least metric, in their order. On a tie, the earlier candidate wins. */
    private void choose(Function<Path, List<Path>> children) {
        List<Path> candidates =
                paths.stream().flatMap(path -> children.apply(path).stream()).toList();
        List<Path> best = candidates.stream()
                .sorted(Comparator.comparingInt(path -> path.metric))
                .limit(circuit.list())
                .toList();
        paths = candidates.stream().filter(best::contains).toList();
        int least = circuit.normalises() ? best.get(0).metric : 0;
        paths.forEach(path -> path.metric -= least);
    }

    /** Returns the polar transform, which is its own inverse. */
    private static BitSet transform(BitSet bits, int length) {
        BitSet result = new BitSet();
        bits.stream()
                .forEach(i ->
                        IntStream.range(0, length).filter(j -> (j & ~i) == 0).forEach(result::flip));
        return result;
    }

    private static BitSet shifted(BitSet bits, int by) {
        return bits.stream().map(i -> i + by).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
