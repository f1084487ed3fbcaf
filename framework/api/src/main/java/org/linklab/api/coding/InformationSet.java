package org.linklab.api.coding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;

/** Reducing [G | I] gives [A G | A]. The bits of a codeword at the pivots of A G, times A, are its message. */
final class InformationSet implements MessageReader {
    private final int[] pivots;
    private final int[][] messageBitsOf;

    InformationSet(BitMatrix generator) {
        int length = generator.columns();
        List<BitSet> rows = new ArrayList<>();
        for (int r = 0; r < generator.rows(); r++) {
            rows.add(generator.row(r));
            rows.get(r).set(length + r);
        }
        BitMatrix echelon = BitMatrix.of(length + rows.size(), rows).reduced();
        pivots = new int[rows.size()];
        messageBitsOf = new int[rows.size()][];
        for (int r = 0; r < pivots.length; r++) {
            BitSet row = echelon.row(r);
            pivots[r] = row.nextSetBit(0);
            if (pivots[r] >= length) {
                throw new BadInputException("two messages have the same codeword; send more bits, or lower k");
            }
            messageBitsOf[r] = row.get(length, echelon.columns()).stream().toArray();
        }
    }

    @Override
    public void read(Bits codewords, Bits messages) {
        long[] message = messages.words();
        Arrays.fill(message, 0);
        for (int r = 0; r < pivots.length; r++) {
            long word = codewords.words()[pivots[r]];
            for (int bit : messageBitsOf[r]) {
                message[bit] ^= word;
            }
        }
    }

    @Override
    public void read(byte[] codeword, byte[] message) {
        Arrays.fill(message, (byte) 0);
        for (int r = 0; r < pivots.length; r++) {
            if (codeword[pivots[r]] != 0) {
                for (int bit : messageBitsOf[r]) {
                    message[bit] ^= 1;
                }
            }
        }
    }
}
