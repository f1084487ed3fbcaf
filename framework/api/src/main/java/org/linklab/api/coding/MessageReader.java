package org.linklab.api.coding;

import org.linklab.api.Bits;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives the messages of codewords, for a decoder that works on codewords. Any number of threads may share one. */
@ConsumerType
public interface MessageReader {
    /** Returns a reader that inverts a generator on its first independent columns. */
    static MessageReader of(BitMatrix generator) {
        return new InformationSet(generator);
    }

    /** Overwrites the messages of a block. A word that is no codeword gets the message of some codeword. */
    void read(Bits codewords, Bits messages);

    /** Does the same for one frame, a bit per byte. */
    default void read(byte[] codeword, byte[] message) {
        Bits codewords = new Bits(codeword.length);
        Bits messages = new Bits(message.length);
        codewords.write(0, codeword);
        read(codewords, messages);
        messages.read(0, message);
    }
}
