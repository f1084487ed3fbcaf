package org.linklab.kernel.program;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;

/** A program's codes. One that is given by a matrix is encoded here, and gets every decoder of linear codes. */
final class ProgramCodes extends ProgramFactory implements CodeFactory {
    private static final int MAX_LENGTH = 1 << 16;

    ProgramCodes(Declaration declaration, Peers peers) {
        super(declaration, peers);
    }

    @Override
    public Code create(Arguments arguments) {
        Peers.Setup setup = setup(arguments);
        Message answer = peers.create(setup);
        Map<String, String> properties = new LinkedHashMap<>();
        answer.text("properties")
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(pair -> properties.put(pair[0], pair.length > 1 ? pair[1] : ""));
        String decoder = answer.has("decoder") ? answer.text("decoder") : "osd";
        if (!answer.has("generator") && !answer.has("parity")) {
            return new Encoded(
                    answer.whole("k", 1, MAX_LENGTH),
                    answer.whole("n", 1, MAX_LENGTH),
                    signal(answer, SignalKind.BITS, SignalKind.REAL, SignalKind.COMPLEX),
                    decoder,
                    properties,
                    (messages, codewords) -> peers.call(
                                    setup,
                                    Message.to("encode").with(Field.of("messages", messages, Signal.ALL_FRAMES)),
                                    null)
                            .field("codewords")
                            .getBlock(codewords));
        }
        peers.release(setup);
        Optional<BitMatrix> parity =
                answer.has("parity") ? Optional.of(answer.field("parity").bitMatrix()) : Optional.empty();
        BitMatrix generator = answer.has("generator")
                ? answer.field("generator").bitMatrix()
                : parity.orElseThrow().dual();
        parity.ifPresent(checks -> requireSameCode(generator, checks));
        return new Linear(LinearCode.of(generator), parity.map(SparseMatrix::of), decoder, properties);
    }

    private static void requireSameCode(BitMatrix generator, BitMatrix parity) {
        if (parity.columns() != generator.columns() || !parity.dual().reduced().equals(generator.reduced())) {
            throw new ProgramFailure("its generator and its parity checks are those of different codes");
        }
    }

    private record Encoded(
            int messageBits,
            int length,
            SignalKind kind,
            String defaultDecoder,
            Map<String, String> properties,
            Encoder newEncoder)
            implements Code {}

    private record Linear(
            LinearCode plain, Optional<SparseMatrix> checks, String defaultDecoder, Map<String, String> properties)
            implements LinearCode {
        @Override
        public int messageBits() {
            return plain.messageBits();
        }

        @Override
        public int length() {
            return plain.length();
        }

        @Override
        public BitMatrix generator() {
            return plain.generator();
        }

        @Override
        public Encoder newEncoder() {
            return plain.newEncoder();
        }

        @Override
        public <V> Optional<V> view(Class<V> type) {
            return type == ParityChecks.class
                    ? checks.map(ParityChecks::of).map(type::cast)
                    : LinearCode.super.view(type);
        }
    }
}
