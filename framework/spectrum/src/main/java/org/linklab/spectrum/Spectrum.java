package org.linklab.spectrum;

import java.math.BigInteger;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * How many codewords have each weight.
 *
 * @param length N
 * @param counts by weight, for the weights that occur; weight 0 is among them
 * @param maxWeight the greatest weight that was sought
 * @param exactThrough the counts up to this weight are exact; any above it are lower bounds, as the search was stopped
 */
public record Spectrum(int length, NavigableMap<Integer, BigInteger> counts, int maxWeight, int exactThrough) {
    /** Copies the counts. */
    public Spectrum {
        counts = Collections.unmodifiableNavigableMap(new TreeMap<>(counts));
    }

    static Spectrum of(int length, long[] counts, int maxWeight, int exactThrough) {
        NavigableMap<Integer, BigInteger> occurring = new TreeMap<>();
        for (int weight = 0; weight < counts.length && weight <= maxWeight; weight++) {
            if (counts[weight] > 0) {
                occurring.put(weight, BigInteger.valueOf(counts[weight]));
            }
        }
        return new Spectrum(length, occurring, maxWeight, exactThrough);
    }

    /** Returns whether every count that was sought is exact. */
    public boolean exact() {
        return exactThrough >= maxWeight;
    }

    /** Returns the number of codewords found of one weight. */
    public BigInteger count(int weight) {
        return counts.getOrDefault(weight, BigInteger.ZERO);
    }

    /** Returns the least weight above 0 that was found. It is the minimum distance if the counts are exact. */
    public OptionalInt minimumDistance() {
        Integer weight = counts.higherKey(0);
        return weight == null ? OptionalInt.empty() : OptionalInt.of(weight);
    }

    /** Returns these lower bounds, raised where another count found more. */
    Spectrum atLeast(Spectrum other) {
        NavigableMap<Integer, BigInteger> most = new TreeMap<>(counts);
        other.counts.headMap(maxWeight, true).forEach((weight, count) -> most.merge(weight, count, BigInteger::max));
        return new Spectrum(length, most, maxWeight, exactThrough);
    }

    /** Returns the part up to a weight. */
    public Spectrum upTo(int weight) {
        int top = Math.min(weight, maxWeight);
        return new Spectrum(length, counts.headMap(top, true), top, Math.min(top, exactThrough));
    }
}
