package org.linklab.ldpc.bp;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;
import org.linklab.api.coding.ParityChecks;

/** Turns hard decisions on the columns of H into messages, and says which frames are known to be wrong. */
final class Verdict {
    private final int[] sentColumns;
    private final int[] messageColumns;
    private final int[] columnsRead;
    private final @Nullable MessageReader reader;
    private final @Nullable OuterCrc crc;

    /** For a code with a CRC in unknown columns: a solution of H is a codeword only if its message encodes to it. */
    private final @Nullable Encoder encoder;

    private final Bits word;

    Verdict(Code code, ParityChecks view) {
        sentColumns = view.sentColumns();
        messageColumns = view.messageColumns().orElse(new int[0]);
        reader = messageColumns.length > 0
                ? null
                : code.view(LinearCode.class).orElseThrow().messageReader();
        crc = code.view(OuterCrc.class).orElse(null);
        encoder = crc == null && code.checkBits() > 0 ? code.newEncoder() : null;
        word = new Bits(code.length());
        columnsRead = reader == null && code.checkBits() == 0
                ? messageColumns
                : IntStream.range(0, view.checkMatrix().columns()).toArray();
    }

    /** Returns the columns whose decisions {@link #read} needs. */
    int[] columnsRead() {
        return columnsRead;
    }

    /** Overwrites the messages and returns the failed frames, given those that did not satisfy H. */
    long read(long[] columns, long unsolved, Bits messages) {
        if (reader == null) {
            pick(columns, messageColumns, messages.words());
        } else {
            pick(columns, sentColumns, word.words());
            reader.read(word, messages);
        }
        if (crc != null) {
            // A frame of which nothing is known reads as zeros, and zeros pass a CRC.
            long ones = 0;
            for (long bits : messages.words()) {
                ones |= bits;
            }
            return crc.crcFailures(columns) | (unsolved & ~ones);
        }
        long failures = unsolved;
        if (encoder != null) {
            encoder.encode(messages, word);
            for (int i = 0; i < sentColumns.length; i++) {
                failures |= word.words()[i] ^ columns[sentColumns[i]];
            }
        }
        return failures;
    }

    private static void pick(long[] columns, int[] wanted, long[] out) {
        for (int i = 0; i < wanted.length; i++) {
            out[i] = columns[wanted[i]];
        }
    }
}
