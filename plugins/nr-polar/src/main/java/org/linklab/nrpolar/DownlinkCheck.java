package org.linklab.nrpolar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.Signal;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;

/**
 * CRC24C over some ones, the payload and its padding, with the RNTI added to its last 16 bits. That is a constant plus a
 * linear function of the payload, so both are tabulated.
 */
final class DownlinkCheck implements OuterCheck {
    static final Crc CRC = Crc.parse("crc24c");

    private final long[] constant = new long[CRC.bits()];
    /** For each payload bit, the check bits that it flips. */
    private final int[][] flips;

    DownlinkCheck(int leadingOnes, int payload, int padded, int rnti) {
        long[] data = new long[leadingOnes + padded];
        long[] checks = new long[CRC.bits()];
        flips = new int[payload][];
        for (int bit = 0; bit < payload; bit++) {
            data[leadingOnes + bit] = 1;
            CRC.compute(data, 0, data.length, checks, 0);
            data[leadingOnes + bit] = 0;
            flips[bit] = IntStream.range(0, checks.length)
                    .filter(c -> checks[c] != 0)
                    .toArray();
        }
        Arrays.fill(data, 0, leadingOnes, Signal.ALL_FRAMES);
        CRC.compute(data, 0, data.length, constant, 0);
        for (int c = 0; c < constant.length; c++) {
            constant[c] ^= -(long) ((rnti >> (constant.length - 1 - c)) & 1);
        }
    }

    @Override
    public int bits() {
        return constant.length;
    }

    @Override
    public void append(long[] data, int messageBits) {
        System.arraycopy(constant, 0, data, messageBits, constant.length);
        for (int bit = 0; bit < flips.length; bit++) {
            for (int check : flips[bit]) {
                data[messageBits + check] ^= data[bit];
            }
        }
    }
}
