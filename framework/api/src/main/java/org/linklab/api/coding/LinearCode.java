package org.linklab.api.coding;

import org.linklab.api.Code;
import org.osgi.annotation.versioning.ConsumerType;

/** The view of a binary linear code. It is all that list, ML and OSD decoding and the weight spectrum need. */
@ConsumerType
public interface LinearCode extends Code {
    /** Makes a whole code from its generator, whose rows must be independent. */
    static LinearCode of(BitMatrix generator) {
        return new GeneratedCode(generator);
    }

    /** Returns G, K rows by N columns, such that the codeword of m is m G. A CRC is part of it. */
    default BitMatrix generator() {
        return BitMatrix.generatorOf(this);
    }

    /** Makes the inverse of the encoder. That takes an elimination of the generator, so a decoder keeps the result. */
    default MessageReader messageReader() {
        return MessageReader.of(generator());
    }
}
