package org.linklab.spectrum;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linklab.api.coding.BitMatrix;

/**
 * Counts weights by listing every word of the code, or of its dual if that is smaller. The MacWilliams identity then
 * gives A_w = 2^-(N-K) times the sum over j of B_j K_w(j), with K_w the Krawtchouk polynomials.
 */
final class Enumeration {
    /** The words spanned by this many rows are tabulated; a Gray code runs through the cosets of that table. */
    private static final int TABULATED_ROWS = 10;

    private static final int COSETS_PER_REPORT = 1024;

    private Enumeration() {}

    /** Returns the steps that it takes. */
    static double cost(int n, int k) {
        int words = (n + 63) / 64;
        return Math.scalb(words / 4.0, Math.min(k, n - k));
    }

    static Spectrum count(BitMatrix generator, int maxWeight, Effort effort) {
        int n = generator.columns();
        boolean direct = 2 * generator.rows() <= n;
        long[] counts = list(direct ? generator : generator.dual(), maxWeight, effort);
        if (effort.stopped()) {
            return Spectrum.of(n, direct ? counts : new long[] {1}, maxWeight, 0);
        }
        return direct ? Spectrum.of(n, counts, maxWeight, maxWeight) : macWilliams(counts, generator.rows(), maxWeight);
    }

    private static long[] list(BitMatrix basis, int maxWeight, Effort effort) {
        int words = (basis.columns() + 63) / 64;
        int tabulated = Math.min(TABULATED_ROWS, basis.rows());
        long[][] rows =
                IntStream.range(0, basis.rows()).mapToObj(basis::packedRow).toArray(long[][]::new);
        long[][] table = new long[words][1 << tabulated];
        for (int w = 0; w < words; w++) {
            for (int i = 1; i < 1 << tabulated; i++) {
                table[w][i] = table[w][i & (i - 1)] ^ rows[Integer.numberOfTrailingZeros(i)][w];
            }
        }
        long[] counts = new long[basis.columns() + 1];
        long[] leader = new long[words];
        int[] weights = new int[1 << tabulated];
        long cosets = 1L << (basis.rows() - tabulated);
        for (long coset = 1; ; coset++) {
            countCoset(table, leader, weights, counts);
            long steps = (long) COSETS_PER_REPORT * words * weights.length / 4;
            if (coset == cosets
                    || (coset % COSETS_PER_REPORT == 0
                            && !effort.spend(steps, maxWeight, coset << tabulated, (double) coset / cosets))) {
                return counts;
            }
            long[] row = rows[tabulated + Long.numberOfTrailingZeros(coset)];
            for (int w = 0; w < words; w++) {
                leader[w] ^= row[w];
            }
        }
    }

    private static void countCoset(long[][] table, long[] leader, int[] weights, long[] counts) {
        for (int w = 1; w < leader.length; w++) {
            long[] column = table[w];
            long shift = leader[w];
            for (int i = 0; i < weights.length; i++) {
                weights[i] += Long.bitCount(column[i] ^ shift);
            }
        }
        long[] column = table[0];
        long shift = leader[0];
        for (int i = 0; i < weights.length; i++) {
            counts[weights[i] + Long.bitCount(column[i] ^ shift)]++;
            weights[i] = 0;
        }
    }

    private static Spectrum macWilliams(long[] dualCounts, int k, int maxWeight) {
        int n = dualCounts.length - 1;
        BigInteger[] sums = new BigInteger[maxWeight + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int j = 0; j <= n; j++) {
            BigInteger before = BigInteger.ZERO;
            BigInteger term = BigInteger.valueOf(dualCounts[j]);
            for (int w = 0; w <= maxWeight && dualCounts[j] != 0; w++) {
                sums[w] = sums[w].add(term);
                BigInteger next = term.multiply(BigInteger.valueOf(n - 2L * j))
                        .subtract(before.multiply(BigInteger.valueOf(n - w + 1L)))
                        .divide(BigInteger.valueOf(w + 1L));
                before = term;
                term = next;
            }
        }
        NavigableMap<Integer, BigInteger> counts = new TreeMap<>();
        for (int w = 0; w <= maxWeight; w++) {
            if (sums[w].signum() != 0) {
                counts.put(w, sums[w].shiftRight(n - k));
            }
        }
        return new Spectrum(n, counts, maxWeight, maxWeight);
    }
}
