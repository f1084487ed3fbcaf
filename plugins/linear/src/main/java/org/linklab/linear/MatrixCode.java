package org.linklab.linear;

import java.util.Map;
import java.util.Optional;
import org.linklab.api.Encoder;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;

/**
 * A linear code given by its generator, whose rows are independent.
 *
 * @param checks the parity checks as the user gave them, if the code came from those
 */
record MatrixCode(BitMatrix generator, Map<String, String> properties, Optional<ParityChecks> checks)
        implements LinearCode {
    MatrixCode(BitMatrix generator, Map<String, String> properties) {
        this(generator, properties, Optional.empty());
    }

    @Override
    public <T> Optional<T> view(Class<T> type) {
        return LinearCode.super
                .view(type)
                .or(() -> checks.filter(type::isInstance).map(type::cast));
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

    @Override
    public String defaultDecoder() {
        return "osd";
    }
}
