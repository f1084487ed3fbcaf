package org.linklab.api.coding;

import org.linklab.api.BadInputException;
import org.linklab.api.Encoder;

/** A linear code of which only the generator is known. */
record GeneratedCode(BitMatrix generator) implements LinearCode {
    GeneratedCode {
        int rank = generator.reduced().rows();
        if (rank == 0 || rank < generator.rows()) {
            throw new BadInputException("the generator has " + generator.rows() + " rows but rank " + rank
                    + "; give independent rows, at least one");
        }
    }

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
}
