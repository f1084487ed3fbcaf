package org.linklab.ensemble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.linklab.polar.PolarStructure;

/**
 * The permutations of positions that keep a polar code, after Geiselhart, Elkelesh, Ebada, Cammerer and ten Brink. If the
 * set of data inputs is closed upwards, the bits of an index fall into runs within which they can be exchanged. Position
 * j may then go to A j, for any matrix A with an invertible block for each run.
 */
final class Symmetries {
    private final int length;

    /** The number of bits in each run, from the lowest bit up. */
    private final List<Integer> runs = new ArrayList<>();

    private Symmetries(PolarStructure code) {
        length = code.matching().length();
        runs.add(1);
        for (int bit = 1; 1 << bit < length; bit++) {
            int low = 1 << (bit - 1);
            if (keeps(code, i -> (i & 3 * low) == 2 * low ? i - low : i)) {
                runs.add(runs.remove(runs.size() - 1) + 1);
            } else {
                runs.add(1);
            }
        }
    }

    /** Returns the symmetries of a plain polar code of full length whose data inputs are closed upwards. */
    static Optional<Symmetries> of(PolarStructure code) {
        int length = code.matching().length();
        boolean plain = code.sent() == length
                && code.matching().sent() == length
                && IntStream.range(0, length)
                        .allMatch(i -> code.matching().source(i) == i
                                && (code.isFree(i) || (code.parents(i).length == 0 && code.constant(i) == 0)));
        boolean closed = plain
                && keeps(code, i -> i | 1)
                && IntStream.iterate(1, low -> 2 * low < length, low -> 2 * low)
                        .allMatch(low -> keeps(code, i -> (i & 3 * low) == low ? i + low : i));
        return closed ? Optional.of(new Symmetries(code)) : Optional.empty();
    }

    private static boolean keeps(PolarStructure code, IntUnaryOperator move) {
        return IntStream.range(0, code.matching().length())
                .filter(code::isFree)
                .map(move)
                .allMatch(code::isFree);
    }

    /** Returns whether any permutation changes what SC decides. */
    boolean useful() {
        return runs.stream().anyMatch(run -> run > 1);
    }

    /**
     * Draws permutations, the identity first. SC decides alike on two that differ by a triangular matrix, so those are
     * drawn once: there are fewer than {@code count} if the code has no more.
     */
    List<int[]> draw(int count, Random random) {
        Map<List<Integer>, int[]> byClass = new LinkedHashMap<>();
        int[] identity =
                IntStream.iterate(1, bit -> bit < length, bit -> 2 * bit).toArray();
        for (int tries = 0; byClass.size() < count && tries < 100 * count; tries++) {
            int[] columns = tries == 0 ? identity : drawColumns(random);
            byClass.computeIfAbsent(classOf(columns), key -> permutation(columns));
        }
        return List.copyOf(byClass.values());
    }

    private int[] drawColumns(Random random) {
        IntStream.Builder columns = IntStream.builder();
        int shift = 0;
        for (int run : runs) {
            int[] block;
            do {
                block = random.ints(run, 0, 1 << run).toArray();
            } while (classOf(block).contains(0));
            for (int column : block) {
                columns.add(column << shift);
            }
            shift += run;
        }
        return columns.build().toArray();
    }

    /** Reduces each column by those after it, which leaves one matrix of each class, and a 0 if it is singular. */
    private static List<Integer> classOf(int[] columns) {
        List<Integer> reduced = new ArrayList<>();
        for (int c = columns.length - 1; c >= 0; c--) {
            int column = columns[c];
            for (int other : reduced) {
                column ^= (column & Integer.highestOneBit(other)) != 0 ? other : 0;
            }
            reduced.add(column);
        }
        return reduced;
    }

    private int[] permutation(int[] columns) {
        int[] sources = new int[length];
        for (int j = 1; j < length; j++) {
            sources[j] = sources[j & (j - 1)] ^ columns[Integer.numberOfTrailingZeros(j)];
        }
        return sources;
    }
}
