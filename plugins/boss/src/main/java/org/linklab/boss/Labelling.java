package org.linklab.boss;

import java.util.Collections;
import java.util.List;

/**
 * The map between words of B bits and sparse vectors. From its highest bit, a word holds the block's number, and for
 * each layer the lexicographic rank of its positions among the free ones, then its amplitudes.
 */
final class Labelling {
    static final long UNUSED = -1;
    static final int MAX_BITS = 62;

    final Layer[] layers;
    /** The layer of each entry. */
    final Layer[] owners;
    /** The bits below the block's number. */
    final int bits;

    private final long[][] binomials;

    Labelling(List<Layer> list, int length) {
        layers = list.toArray(Layer[]::new);
        owners = list.stream()
                .flatMap(layer -> Collections.nCopies(layer.entries, layer).stream())
                .toArray(Layer[]::new);
        bits = list.stream().mapToInt(Layer::bits).sum();
        binomials = new long[length + 1][owners.length + 1];
        for (int n = 0; n <= length; n++) {
            binomials[n][0] = 1;
            // An entry that overflows is never read, as no layer has 2^63 subsets.
            for (int k = 1; n > 0 && k <= owners.length; k++) {
                binomials[n][k] = binomials[n - 1][k - 1] + binomials[n - 1][k];
            }
        }
    }

    SparseVector newVector() {
        return new SparseVector(owners.length);
    }

    int block(long word) {
        return (int) (word >>> bits);
    }

    void unpack(long word, SparseVector pattern) {
        int below = bits;
        for (Layer layer : layers) {
            below -= layer.positionBits;
            long rank = field(word, below, layer.positionBits);
            below -= layer.entries * layer.digitBits;
            int index = 0;
            for (int e = 0; e < layer.entries; e++, index++) {
                int after = layer.entries - 1 - e;
                for (; after > 0 && rank >= binomials[layer.free - 1 - index][after]; index++) {
                    rank -= binomials[layer.free - 1 - index][after];
                }
                index += after == 0 ? (int) rank : 0;
                pattern.positions[layer.first + e] = pattern.freePosition(index, layer.first);
                pattern.digits[layer.first + e] = (int) field(word, below + e * layer.digitBits, layer.digitBits);
            }
        }
    }

    /** Returns the word of a pattern, which it sorts, or {@link #UNUSED} if a rank does not fit in its field. */
    long pack(int block, SparseVector pattern) {
        long word = block;
        for (Layer layer : layers) {
            pattern.sort(layer.first, layer.first + layer.entries);
            long rank = binomials[layer.free][layer.entries] - 1;
            long digits = 0;
            for (int e = 0; e < layer.entries; e++) {
                int position = pattern.positions[layer.first + e];
                int index = position - pattern.takenThrough(position, layer.first);
                rank -= binomials[layer.free - 1 - index][layer.entries - e];
                digits |= (long) pattern.digits[layer.first + e] << (e * layer.digitBits);
            }
            if (rank >>> layer.positionBits != 0) {
                return UNUSED;
            }
            word = (((word << layer.positionBits) | rank) << (layer.entries * layer.digitBits)) | digits;
        }
        return word;
    }

    private static long field(long word, int below, int width) {
        return (word >>> below) & ((1L << width) - 1);
    }
}
