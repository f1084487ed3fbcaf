package org.linklab.linear;

import java.util.Map;
import org.linklab.api.Encoder;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** A linear code given by its generator, whose rows are independent. */
record MatrixCode(BitMatrix generator, Map<String, String> properties) implements LinearCode {
    @Override
    public int messageBits() {
        return generator.rows();
    }

    @Override
    public int length() {
        return generator.columns();
    }

    @Override
    public Encoder newEncoder() {
        return (messages, codewords) ->
                generator.multiply(messages.words(), codewords.bits().words());
    }

    @Override
    public String defaultDecoder() {
        return "osd";
    }
}
