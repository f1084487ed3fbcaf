package org.linklab.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.coding.BitMatrix;

/**
 * Lists the light codewords after Brouwer and Zimmermann, whatever the order of the code's positions. Take disjoint sets
 * of independent positions, with quotas t_j whose t_j + 1 add up to more than W. A word of weight W or less has at most
 * t_j ones on some set j, so it is found by encoding the light patterns of that set. It is counted at the first such set.
 */
final class InformationSets {
    private static final int SHUFFLES = 8;
    private static final int MOST_SETS = 32;
    /** A set that is this many positions short of K is not worth its 2^defect completions. */
    private static final int LARGEST_DEFECT = 24;

    private static final int STEPS_PER_REPORT = 1 << 20;

    /**
     * A basis whose first {@code rank} rows each have a single one on the set, and whose others have none there.
     *
     * @param mask the set's positions
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Basis(long[][] rows, int rank, long[] mask) {}

    private final int length;
    private final int words;
    private final List<Basis> bases;
    private final Effort effort;
    private long[][] sums = new long[0][];
    private long[] counts = new long[0];
    private int[] quotas = new int[0];
    private long unreported;
    private double share;
    private double done;

    /** If set, it gets each word that is counted. */
    @Nullable
    Consumer<BitSet> listener;

    InformationSets(BitMatrix generator, Effort effort) {
        this.effort = effort;
        length = generator.columns();
        words = (length + 63) / 64;
        Random random = new Random(1);
        bases = Stream.generate(() -> partition(generator, random))
                .limit(length > 1024 ? 1 : SHUFFLES)
                .max(Comparator.comparingInt(
                        sets -> sets.stream().mapToInt(Basis::rank).sum()))
                .orElseThrow();
    }

    private List<Basis> partition(BitMatrix generator, Random random) {
        List<Integer> unused =
                new ArrayList<>(IntStream.range(0, length).boxed().toList());
        Collections.shuffle(unused, random);
        List<Basis> sets = new ArrayList<>();
        while (sets.size() < MOST_SETS) {
            Basis basis = eliminate(generator, unused);
            if (basis.rank() == 0 || generator.rows() - basis.rank() > LARGEST_DEFECT) {
                break;
            }
            sets.add(basis);
            unused.removeIf(BitSet.valueOf(basis.mask())::get);
        }
        return sets;
    }

    private Basis eliminate(BitMatrix generator, List<Integer> columns) {
        List<BitSet> rows = new ArrayList<>(
                IntStream.range(0, generator.rows()).mapToObj(generator::row).toList());
        BitSet mask = new BitSet();
        for (int column : columns) {
            int rank = mask.cardinality();
            IntStream.range(rank, rows.size())
                    .filter(r -> rows.get(r).get(column))
                    .findFirst()
                    .ifPresent(pivot -> {
                        Collections.swap(rows, rank, pivot);
                        IntStream.range(0, rows.size())
                                .filter(r -> r != rank && rows.get(r).get(column))
                                .forEach(r -> rows.get(r).xor(rows.get(rank)));
                        mask.set(column);
                    });
        }
        return new Basis(rows.stream().map(this::packed).toArray(long[][]::new), mask.cardinality(), packed(mask));
    }

    private long[] packed(BitSet bits) {
        return Arrays.copyOf(bits.toLongArray(), words);
    }

    /** Returns the steps that {@link #count} takes. */
    double cost(int maxWeight) {
        int[] chosen = quotas(maxWeight);
        return words
                * IntStream.range(0, chosen.length)
                        .mapToDouble(j -> patterns(bases.get(j), chosen[j]))
                        .sum();
    }

    /** Raises, one at a time, the quota that is then the cheapest. A quota of -1 leaves its set out. */
    private int[] quotas(int maxWeight) {
        int[] chosen = new int[bases.size()];
        Arrays.fill(chosen, -1);
        for (int covered = 0; covered <= maxWeight; covered++) {
            chosen[
                    IntStream.range(0, chosen.length)
                            .boxed()
                            .min(Comparator.comparingDouble(j -> patterns(bases.get(j), chosen[j] + 1)))
                            .orElseThrow()]++;
        }
        return chosen;
    }

    private static double patterns(Basis basis, int quota) {
        double sum = 0;
        double ofWeight = 1;
        for (int weight = 0; weight <= Math.min(quota, basis.rank()); weight++) {
            sum += ofWeight;
            ofWeight *= (basis.rank() - weight) / (weight + 1.0);
        }
        return Math.scalb(sum, basis.rows().length - basis.rank());
    }

    /** Counts the words up to a weight, unless the effort is stopped first. */
    Spectrum count(int maxWeight) {
        quotas = quotas(maxWeight);
        counts = new long[maxWeight + 1];
        sums = new long[maxWeight + 2][words];
        share = 1 / cost(maxWeight);
        done = 0;
        for (int set = 0; set < quotas.length; set++) {
            Basis basis = bases.get(set);
            long completions = quotas[set] < 0 ? 0 : 1L << (basis.rows().length - basis.rank());
            Arrays.fill(sums[0], 0);
            for (long step = 0; step < completions && !effort.stopped(); step++) {
                if (step > 0) {
                    add(sums[0], basis.rows()[basis.rank() + Long.numberOfTrailingZeros(step)], sums[0]);
                }
                tally(set, sums[0]);
                extend(set, 0, quotas[set] > 0 ? basis.rank() : 0);
            }
        }
        return Spectrum.of(length, counts, maxWeight, effort.stopped() ? 0 : maxWeight);
    }

    /** Adds each of the rows below {@code end} to a sum of {@code depth} rows, and goes on from there. */
    private void extend(int set, int depth, int end) {
        long[][] rows = bases.get(set).rows();
        long[] sum = sums[depth];
        boolean deeper = depth + 1 < quotas[set];
        for (int r = 0; r < end; r++) {
            boolean light = distance(sum, rows[r]) < counts.length;
            if (light || deeper) {
                add(sum, rows[r], sums[depth + 1]);
                if (light) {
                    tally(set, sums[depth + 1]);
                }
                if (deeper && !effort.stopped()) {
                    extend(set, depth + 1, r);
                }
            }
        }
        unreported += (long) words * Math.max(1, end);
        if (unreported >= STEPS_PER_REPORT) {
            done += share * unreported;
            effort.spend(
                    unreported, counts.length - 1, Arrays.stream(counts).skip(1).sum(), Math.min(1, done));
            unreported = 0;
        }
    }

    private void tally(int set, long[] word) {
        for (int earlier = 0; earlier < set; earlier++) {
            if (overlap(word, bases.get(earlier).mask()) <= quotas[earlier]) {
                return;
            }
        }
        int weight = overlap(word, word);
        if (weight < counts.length) {
            counts[weight]++;
            if (listener != null) {
                listener.accept(BitSet.valueOf(word));
            }
        }
    }

    private static int distance(long[] a, long[] b) {
        if (a.length == 2) {
            return Long.bitCount(a[0] ^ b[0]) + Long.bitCount(a[1] ^ b[1]);
        }
        int distance = 0;
        for (int w = 0; w < a.length; w++) {
            distance += Long.bitCount(a[w] ^ b[w]);
        }
        return distance;
    }

    private static int overlap(long[] a, long[] b) {
        int overlap = 0;
        for (int w = 0; w < a.length; w++) {
            overlap += Long.bitCount(a[w] & b[w]);
        }
        return overlap;
    }

    private static void add(long[] a, long[] b, long[] sum) {
        for (int w = 0; w < sum.length; w++) {
            sum[w] = a[w] ^ b[w];
        }
    }
}
