package org.linklab.boss;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds messages that share a codeword, as happens where many short blocks crowd together. Each codeword is reduced to its
 * product with a random vector modulo 2^64, which takes one transform for each block.
 */
final class Collisions {
    private static final int MOST_BITS = 20;
    private static final double AMPLITUDE_SCALE = 1e6;

    private Collisions() {}

    /** Returns how many of the first 2^20 messages repeat another's codeword. */
    static int count(BossCode code) {
        return count(code, code.messageBits(), code::word);
    }

    /** Returns the same for all words, also those that fail the CRC. */
    static int countIgnoringCrc(BossCode code) {
        return count(code, code.messageBits() + code.checkBits(), word -> word);
    }

    private static int count(BossCode code, int bits, LongUnaryOperator words) {
        if (code.dictionary.blocks() == 1) {
            return 0;
        }
        Labelling labelling = code.labelling;
        SparseVector vector = labelling.newVector();
        long[] probe = new SplittableRandom(1).longs(code.length()).toArray();
        long[] columns = new long[code.length()];
        long[] products = new long[1 << Math.min(bits, MOST_BITS)];
        int block = -1;
        for (int message = 0; message < products.length; message++) {
            long word = words.applyAsLong(message);
            if (labelling.block(word) != block) {
                block = labelling.block(word);
                project(probe, code.dictionary.rows(block), code.dictionary.signs(block), columns);
            }
            labelling.unpack(word, vector);
            for (int e = 0; e < labelling.owners.length; e++) {
                double amplitude = labelling.owners[e].alphabet[vector.digits[e]];
                products[message] += Math.round(AMPLITUDE_SCALE * amplitude) * columns[vector.positions[e]];
            }
        }
        Arrays.sort(products);
        return (int) IntStream.range(1, products.length)
                .filter(i -> products[i] == products[i - 1])
                .count();
    }

    private static void project(long[] probe, int[] rows, float[] signs, long[] columns) {
        for (int n = 0; n < probe.length; n++) {
            columns[rows[n]] = signs[n] < 0 ? -probe[n] : probe[n];
        }
        for (int span = 1; span < columns.length; span *= 2) {
            for (int pair = 0; pair < columns.length / 2; pair++) {
                int low = pair + (pair & -span);
                long other = columns[low + span];
                columns[low + span] = columns[low] - other;
                columns[low] += other;
            }
        }
    }
}
