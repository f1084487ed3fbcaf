package org.linklab.uncoded;

import org.linklab.api.Encoder;
import org.linklab.api.coding.LinearCode;

/** The code whose codeword is the message. */
record Uncoded(int length) implements LinearCode {
    @Override
    public int messageBits() {
        return length;
    }

    @Override
    public Encoder newEncoder() {
        return (messages, codewords) ->
                System.arraycopy(messages.words(), 0, codewords.bits().words(), 0, length);
    }

    @Override
    public String defaultDecoder() {
        return "hard";
    }
}
