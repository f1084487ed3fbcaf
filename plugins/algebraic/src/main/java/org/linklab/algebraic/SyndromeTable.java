package org.linklab.algebraic;

import java.util.Arrays;
import org.linklab.api.Code;
import org.linklab.api.coding.BitMatrix;

/**
 * Corrects any linear code with few parity bits, from a table of the error patterns that have a syndrome of their own.
 * Patterns join by weight until two share a syndrome, which shows t.
 */
final class SyndromeTable implements Corrector {
    static final int MAX_CHECKS = 20;
    static final int MAX_LENGTH = 4096;
    private static final byte UNKNOWN = Byte.MAX_VALUE;

    /** The syndrome of an error in each position. */
    private final int[] columns;

    /** By syndrome: the weight of its pattern, and the pattern's last position. */
    private final byte[] weights;

    private final short[] lastErrors;
    private final int radius;
    private int syndrome;

    SyndromeTable(BitMatrix generator) {
        BitMatrix checks = generator.dual();
        columns = new int[checks.columns()];
        for (int row = 0; row < checks.rows(); row++) {
            int bit = 1 << row;
            checks.row(row).stream().forEach(column -> columns[column] |= bit);
        }
        weights = new byte[1 << checks.rows()];
        lastErrors = new short[weights.length];
        Arrays.fill(weights, 1, weights.length, UNKNOWN);
        lastErrors[0] = -1;
        int complete = 0;
        while (extend(complete)) {
            complete++;
        }
        radius = complete;
    }

    static boolean fits(Code code) {
        return code.length() - code.messageBits() <= MAX_CHECKS && code.length() <= MAX_LENGTH;
    }

    /** Adds a later position to every pattern of a weight. Returns whether all the new syndromes were free. */
    private boolean extend(int weight) {
        for (int known = 0; known < weights.length; known++) {
            for (int position = lastErrors[known] + 1;
                    weights[known] == weight && position < columns.length;
                    position++) {
                int next = known ^ columns[position];
                if (weights[next] != UNKNOWN) {
                    return false;
                }
                weights[next] = (byte) (weight + 1);
                lastErrors[next] = (short) position;
            }
        }
        return true;
    }

    @Override
    public int radius() {
        return radius;
    }

    @Override
    public double steps() {
        return radius;
    }

    @Override
    public void clear() {
        syndrome = 0;
    }

    @Override
    public void flip(int position) {
        syndrome ^= columns[position];
    }

    @Override
    public int locate(int[] errors) {
        if (weights[syndrome] > radius) {
            return FAILED;
        }
        int count = 0;
        for (int rest = syndrome; rest != 0; rest ^= columns[lastErrors[rest]]) {
            errors[count++] = lastErrors[rest];
        }
        return count;
    }
}
