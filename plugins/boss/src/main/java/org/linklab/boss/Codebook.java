package org.linklab.boss;

import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/** The sparse vector of every message, in order. Messages in a row that share a block and a first entry make a run. */
final class Codebook {
    private static final int MAX_ENTRIES = 1 << 23;

    final short[] positions;
    final byte[] digits;
    /** The first message of each run, and then the number of messages. */
    final int[] runs;
    /** The first run of each block, and then the number of runs. */
    final int[] blocks;

    Codebook(BossCode code) {
        Labelling labelling = code.labelling;
        int entries = labelling.owners.length;
        int mostBits = 31 - Integer.numberOfLeadingZeros(MAX_ENTRIES / entries);
        if (code.messageBits() > mostBits) {
            throw new BadInputException("it would tabulate 2^" + code.messageBits() + " BOSS words, and the limit is 2^"
                    + mostBits + "; use boss-list, which nears ML as its list grows");
        }
        int messages = 1 << code.messageBits();
        positions = new short[messages * entries];
        digits = new byte[messages * entries];
        blocks = new int[code.dictionary.blocks() + 1];
        IntStream.Builder starts = IntStream.builder();
        SparseVector pattern = labelling.newVector();
        int previous = -1;
        for (int message = 0; message < messages; message++) {
            long word = code.word(message);
            labelling.unpack(word, pattern);
            int at = message * entries;
            for (int e = 0; e < entries; e++) {
                positions[at + e] = (short) pattern.positions[e];
                digits[at + e] = (byte) pattern.digits[e];
            }
            int block = labelling.block(word);
            if (block != previous || positions[at] != positions[at - entries] || digits[at] != digits[at - entries]) {
                starts.add(message);
                blocks[block + 1]++;
            }
            previous = block;
        }
        runs = starts.add(messages).build().toArray();
        for (int block = 1; block < blocks.length; block++) {
            blocks[block] += blocks[block - 1];
        }
    }
}
