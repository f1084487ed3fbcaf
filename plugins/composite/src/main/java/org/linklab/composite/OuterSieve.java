package org.linklab.composite;

import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Encoder;
import org.linklab.api.ListOutput;
import org.linklab.api.Signal;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;

/** Looks for an outer codeword among an inner decoder's candidates, 64 words at a time. */
final class OuterSieve {
    private final ListOutput list;
    private final MessageReader reader;
    private final Encoder encoder;
    private final Bits words;
    private final Bits again;
    private final Bits found;
    private final byte[] word;
    private final byte[] message;

    OuterSieve(LinearCode outer, ListOutput list) {
        this.list = list;
        reader = outer.messageReader();
        encoder = outer.newEncoder();
        words = new Bits(outer.length());
        again = new Bits(outer.length());
        found = new Bits(outer.messageBits());
        word = new byte[outer.length()];
        message = new byte[outer.messageBits()];
    }

    /** Writes the message of each frame that has such a candidate, and returns the other frames. */
    long settle(Decisions inner, long frames, Bits messages) {
        long open = frames & (misfits(inner.messages(), messages) | inner.failures());
        for (long left = open; left != 0; left &= left - 1) {
            open ^= search(Long.numberOfTrailingZeros(left), messages) ? Long.lowestOneBit(left) : 0;
        }
        return open;
    }

    /** Reads the messages of some words, and returns those words that are no codewords. */
    private long misfits(Bits candidates, Bits messages) {
        reader.read(candidates, messages);
        encoder.encode(messages, again);
        long differing = 0;
        for (int i = 0; i < again.length(); i++) {
            differing |= again.words()[i] ^ candidates.words()[i];
        }
        return differing;
    }

    private boolean search(int frame, Bits messages) {
        int candidates = list.candidates(frame);
        for (int first = 0; first < candidates; first += Signal.FRAMES) {
            int count = Math.min(Signal.FRAMES, candidates - first);
            for (int lane = 0; lane < count; lane++) {
                list.candidate(frame, first + lane, word);
                words.write(lane, word);
            }
            long fitting = ~misfits(words, found) & Signal.firstFrames(count);
            if (fitting != 0) {
                found.read(Long.numberOfTrailingZeros(fitting), message);
                messages.write(frame, message);
                return true;
            }
        }
        return false;
    }
}
