package org.linklab.convolutional;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The rate matching of LTE (3GPP TS 36.212, 5.1.4). The mother codeword is three streams, bit by bit in turn. Each is
 * padded in front with dummies to whole rows of 32, and read by columns in bit-reversed order.
 */
public final class CircularBuffer {
    private static final int COLUMNS = 32;
    private static final int STREAMS = 3;

    private CircularBuffer() {}

    /** Returns the mother bits that the convolutional code sends. Its buffer is the streams one after another. */
    static int[] convolutional(int streamLength, int count) {
        int size = rows(streamLength) * COLUMNS;
        return read(0, count, at -> bit(streamLength, at / size % STREAMS, at % size, COLUMNS / 2, 0));
    }

    /** Returns those that the turbo code sends. Its buffer is the first stream, and then the other two in turn. */
    public static int[] turbo(int streamLength, int version, int count) {
        int size = rows(streamLength) * COLUMNS;
        return read(rows(streamLength) * (24 * version + 2), count, at -> {
            int parity = at % (STREAMS * size) - size;
            return parity < 0
                    ? bit(streamLength, 0, parity + size, 0, 0)
                    : bit(streamLength, 1 + parity % 2, parity / 2, 0, parity % 2);
        });
    }

    private static int[] read(int start, int count, IntUnaryOperator buffer) {
        return IntStream.iterate(start, at -> at + 1)
                .map(buffer)
                .filter(bit -> bit >= 0)
                .limit(count)
                .toArray();
    }

    private static int rows(int streamLength) {
        return (streamLength + COLUMNS - 1) / COLUMNS;
    }

    /** Returns the mother bit at a place of an interleaved stream, or a negative number for a dummy. */
    private static int bit(int streamLength, int stream, int place, int rotation, int shift) {
        int rows = rows(streamLength);
        int column = Integer.reverse((place / rows + rotation) % COLUMNS) >>> 27;
        int padded = (column + COLUMNS * (place % rows) + shift) % (rows * COLUMNS);
        return STREAMS * (padded - (rows * COLUMNS - streamLength)) + stream;
    }
}
