package org.linklab.rare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.linklab.api.RandomSource;

/** The messages of a linear code's lightest codewords, in classes of one weight. Immutable. */
final class LightMessages {
    static final LightMessages NONE = new LightMessages(List.of());

    private final long[][][] classes;

    /** Sorted. With 64 bits, two messages practically never share one. */
    private final long[] hashes;

    LightMessages(List<List<BitSet>> byWeight) {
        classes = byWeight.stream()
                .map(messages -> messages.stream().map(BitSet::toLongArray).toArray(long[][]::new))
                .toArray(long[][][]::new);
        hashes = Arrays.stream(classes)
                .flatMap(Arrays::stream)
                .mapToLong(LightMessages::hash)
                .sorted()
                .toArray();
    }

    private static long hash(long[] words) {
        long hash = 0;
        for (long word : words) {
            hash = new SplittableRandom(hash ^ word).nextLong();
        }
        return hash;
    }

    int size() {
        return hashes.length;
    }

    int classes() {
        return classes.length;
    }

    int size(int weightClass) {
        return classes[weightClass].length;
    }

    BitSet pick(int weightClass, RandomSource random) {
        return BitSet.valueOf(classes[weightClass][(int) (random.nextDouble() * size(weightClass))]);
    }

    boolean contains(BitSet message) {
        return Arrays.binarySearch(hashes, hash(message.toLongArray())) >= 0;
    }
}
